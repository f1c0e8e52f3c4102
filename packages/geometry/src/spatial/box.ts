/**
 * A box is 12 numbers: its centre, then three half-axes. Fitted boxes have perpendicular half-axes, and
 * none of zero length; under a transform they become any parallelepiped.
 */
export const BOX = 12;

/** Padding, as a share of the box's size and distance from the origin, that covers 32-bit rounding. */
export const PADDING = 1e-6;

/** The box with the bounds at `from`: least x, y, z, then greatest. */
export function boxFromBounds(out: Float64Array, at: number, bounds: Float64Array, from = 0): void {
  let size = 0;
  for (let k = 0; k < 6; k++) size = Math.max(size, Math.abs(bounds[from + k]));
  for (let i = 3; i < BOX; i++) out[at + i] = 0;
  for (let k = 0; k < 3; k++) {
    out[at + k] = (bounds[from + k] + bounds[from + k + 3]) / 2;
    out[at + 3 + 4 * k] = (bounds[from + k + 3] - bounds[from + k]) / 2 + PADDING * size + 1e-30;
  }
}

export function boundsOfBox(out: Float64Array, box: Float64Array, at: number): void {
  for (let k = 0; k < 3; k++) {
    const reach = Math.abs(box[at + 3 + k]) + Math.abs(box[at + 6 + k]) + Math.abs(box[at + 9 + k]);
    out[k] = box[at + k] - reach;
    out[k + 3] = box[at + k] + reach;
  }
}

export function emptyBounds(bounds: Float64Array): void {
  for (let k = 0; k < 3; k++) {
    bounds[k] = Infinity;
    bounds[k + 3] = -Infinity;
  }
}

/** The bounds of the listed vertices, or all zeros for none. `stride` is the numbers per vertex. */
export function boundsOfCorners(positions: ArrayLike<number>, corners: ArrayLike<number>, stride = 3): Float64Array {
  const bounds = new Float64Array(6);
  if (corners.length > 0) emptyBounds(bounds);
  for (let i = 0; i < corners.length; i++) {
    for (let k = 0; k < 3; k++) {
      bounds[k] = Math.min(bounds[k], positions[stride * corners[i] + k]);
      bounds[k + 3] = Math.max(bounds[k + 3], positions[stride * corners[i] + k]);
    }
  }
  return bounds;
}

/** Writes a box around at least one vertex. */
export type FitBox = (
  positions: ArrayLike<number>,
  vertices: ArrayLike<number>,
  out: Float64Array,
  at: number,
  stride: number,
) => void;

export const fitUprightBox: FitBox = (positions, vertices, out, at, stride) =>
  boxFromBounds(out, at, boundsOfCorners(positions, vertices, stride));

export function growBounds(bounds: Float64Array, other: Float64Array, at = 0): void {
  for (let k = 0; k < 3; k++) {
    if (other[at + k] < bounds[k]) bounds[k] = other[at + k];
    if (other[at + k + 3] > bounds[k + 3]) bounds[k + 3] = other[at + k + 3];
  }
}

/** Applies an affine matrix. */
export function transformBox(out: Float64Array, to: number, m: Float64Array, box: Float64Array, from: number): void {
  for (let i = 0; i < BOX; i += 3) {
    const x = box[from + i];
    const y = box[from + i + 1];
    const z = box[from + i + 2];
    out[to + i] = m[0] * x + m[4] * y + m[8] * z;
    out[to + i + 1] = m[1] * x + m[5] * y + m[9] * z;
    out[to + i + 2] = m[2] * x + m[6] * y + m[10] * z;
  }
  out[to] += m[12];
  out[to + 1] += m[13];
  out[to + 2] += m[14];
}
