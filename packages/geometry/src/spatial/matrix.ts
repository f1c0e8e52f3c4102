/** Column-major, in double precision. */
export type Matrix = Float64Array;

export const identity = (): Matrix => new Float64Array(16).map((_, i) => Number(i % 5 === 0));

export const IDENTITY: Matrix = identity();

/** `out` may not be `a`. */
export function multiply(out: Matrix, a: Matrix, b: Matrix): void {
  for (let column = 0; column < 16; column += 4) transform(out, column, a, b, column);
}

/** Transforms the homogeneous point at `from` into `out` at `to`. The two may be the same. */
export function transform(out: Float64Array, to: number, m: Matrix, point: Float64Array, from: number): void {
  const x = point[from];
  const y = point[from + 1];
  const z = point[from + 2];
  const w = point[from + 3];
  for (let k = 0; k < 4; k++) out[to + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k] * w;
}

/** The same for the x, y and z of a mesh's vertex. */
export function placeVertex(
  out: Float32Array | Float64Array,
  to: number,
  m: Matrix,
  f32: Float32Array,
  from: number,
): void {
  const x = f32[from];
  const y = f32[from + 1];
  const z = f32[from + 2];
  for (let k = 0; k < 4; k++) out[to + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k];
}

/** Laid out as a matrix's axes are. Each is the cross product of the other two axes. */
const cofactors = new Float64Array(12);

function findCofactors(m: Matrix): void {
  for (let axis = 0; axis < 12; axis += 4) cross(cofactors, axis, m, (axis + 4) % 12, m, (axis + 8) % 12);
}

/** Inverts an affine matrix. Returns the sign of its determinant; at 0, `out` means nothing. */
export function invertAffine(out: Matrix, m: Matrix): number {
  findCofactors(m);
  const scale = 1 / (m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2]);
  for (let k = 0; k < 3; k++) {
    for (let i = 0; i < 3; i++) out[4 * i + k] = cofactors[4 * k + i] * scale;
    out[12 + k] = -(out[k] * m[12] + out[4 + k] * m[13] + out[8 + k] * m[14]);
  }
  return Number.isFinite(scale) ? (scale > 0 ? 1 : -1) : 0;
}

/** As a share of the other two scales. */
const LEAST_SCALE = 1e-10;

/**
 * Gives a matrix that squashes space into a plane a hair's thickness, so that it has an inverse. The cofactors of such
 * a matrix take the lost direction to the plane's normal. Any other is left as it is.
 */
export function thicken(m: Matrix): void {
  findCofactors(m);
  const determinant = m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2];
  let squared = 0;
  for (let i = 0; i < 12; i++) squared += cofactors[i] ** 2;
  // The cofactors' length is about the product of the two scales that are left. Adding `share` times the cofactors
  // therefore adds `LEAST_SCALE` times the geometric mean of those two to the third scale.
  const share = (determinant < 0 ? -LEAST_SCALE : LEAST_SCALE) / Math.sqrt(Math.sqrt(squared));
  const isThinner = determinant / share < squared;
  for (let i = 0; isThinner && i < 12; i++) m[i] += share * cofactors[i];
}

const adjugate = new Float64Array(16);

/** Inverts any matrix by cofactors, and returns the sign of its determinant. It is slow, and small. */
export function invert(out: Matrix, m: Matrix): number {
  for (let i = 0; i < 16; i++) {
    // The minor leaves out column `i & 3` and row `i >> 2` of `m`, and takes the other three of each in cyclic order.
    let minor = 0;
    for (let k = 0; k < 3; k++) {
      const a = 4 * (((i & 3) + 1 + k) & 3);
      const b = 4 * (((i & 3) + 1 + ((k + 1) % 3)) & 3);
      const c = 4 * (((i & 3) + 1 + ((k + 2) % 3)) & 3);
      const y = ((i >> 2) + 2) & 3;
      const z = ((i >> 2) + 3) & 3;
      minor += m[a + (((i >> 2) + 1) & 3)] * (m[b + y] * m[c + z] - m[b + z] * m[c + y]);
    }
    adjugate[i] = (i + (i >> 2)) & 1 ? -minor : minor;
  }
  const scale = 1 / (m[0] * adjugate[0] + m[1] * adjugate[4] + m[2] * adjugate[8] + m[3] * adjugate[12]);
  for (let i = 0; i < 16; i++) out[i] = adjugate[i] * scale;
  return Number.isFinite(scale) ? (scale > 0 ? 1 : -1) : 0;
}

/**
 * Writes `m` followed by the projection from a homogeneous light onto a plane.
 * Points ahead of the light get w > 0 when plane . light > 0.
 */
export function projectFromLight(out: Matrix, light: Float64Array, plane: Float64Array, m: Matrix): void {
  const along = plane[0] * light[0] + plane[1] * light[1] + plane[2] * light[2] + plane[3] * light[3];
  for (let c = 0; c < 16; c += 4) {
    const height = plane[0] * m[c] + plane[1] * m[c + 1] + plane[2] * m[c + 2] + plane[3] * m[c + 3];
    out[c] = along * m[c] - light[0] * height;
    out[c + 1] = along * m[c + 1] - light[1] * height;
    out[c + 2] = along * m[c + 2] - light[2] * height;
    out[c + 3] = along * m[c + 3] - light[3] * height;
  }
}

export function cross(out: Float64Array, to: number, a: Float64Array, i: number, b: Float64Array, j: number): void {
  const x = a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1];
  const y = a[i + 2] * b[j] - a[i] * b[j + 2];
  out[to + 2] = a[i] * b[j + 1] - a[i + 1] * b[j];
  out[to] = x;
  out[to + 1] = y;
}

/** Scales `count` numbers so that the first three have unit length. Returns false, leaving them, if those are zero. */
export function normalize(values: Float64Array, at: number, count: number): boolean {
  const length = Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);
  for (let k = 0; k < count && length > 0; k++) values[at + k] /= length;
  return length > 0;
}

/** Completes the direction in 0 to 2 with two more, in 3 to 8, to a right-handed frame of unit vectors. */
export function completeFrame(frame: Float64Array): void {
  if (!normalize(frame, 0, 3)) frame[0] = 1;
  frame.fill(0, 6, 9);
  frame[Math.abs(frame[1]) < 0.7 ? 7 : 6] = 1;
  cross(frame, 3, frame, 6, frame, 0);
  normalize(frame, 3, 3);
  cross(frame, 6, frame, 0, frame, 3);
}
