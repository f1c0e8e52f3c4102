import { PART_PLANE, PART_RECTANGLE, PART_STRIDE, type VertexBuffer } from '@splitplane/volumes';

/** Three polygons of up to six corners. */
export const MOST_SURFACE_VERTICES = 36;

/** The depths that `appendFan` takes. */
const NEAR = -1;
const FAR = 1;
const ON_PLANE = 0;

// Corners as x, y and the plane's equation there at z = 0.
const rectangle = new Float64Array(12);
const cut = new Float64Array(18);
const polygon = new Float64Array(18);
/** The plane's z coefficient. */
const depthScale = new Float64Array(1);

/** Keeps the corners where `side * equation + offset * depthScale` is not negative, and returns how many. */
function clip(from: Float64Array, count: number, side: number, offset: number, to: Float64Array): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const a = 3 * i;
    const b = 3 * ((i + 1) % count);
    const here = side * from[a + 2] + offset * depthScale[0];
    const next = side * from[b + 2] + offset * depthScale[0];
    if (here >= 0) {
      for (let k = 0; k < 3; k++) to[3 * kept + k] = from[a + k];
      kept++;
    }
    if ((here > 0 && next < 0) || (here < 0 && next > 0)) {
      for (let k = 0; k < 3; k++) to[3 * kept + k] = from[a + k] + ((from[b + k] - from[a + k]) * here) / (here - next);
      kept++;
    }
  }
  return kept;
}

/** Appends `polygon` as a fan, on the near plane, the far plane or the split plane (Equation 7). */
function appendFan(out: VertexBuffer, count: number, z: number): void {
  for (let i = 0; i < 3 * (count - 2); i++) {
    const corner = i % 3 === 0 ? 0 : 3 * (Math.floor(i / 3) + (i % 3));
    const at = 4 * out.vertexCount++;
    out.positions[at] = polygon[corner];
    out.positions[at + 1] = polygon[corner + 1];
    out.positions[at + 2] = z || Math.min(Math.max(-polygon[corner + 2] / depthScale[0], -1), 1);
    out.positions[at + 3] = 1;
  }
}

/**
 * Appends triangles that cover a part's rectangle at the depth of its split plane. Where the plane leaves the depth
 * range they bend to lie on the near or far plane, so no clipping leaves a hole and no depth clamp is needed.
 * `out` must have room for `MOST_SURFACE_VERTICES` more.
 */
export function appendSplitSurface(
  out: VertexBuffer,
  parts: Float32Array,
  part: number,
  viewport: { width: number; height: number },
): void {
  const plane = part * PART_STRIDE + PART_PLANE;
  const box = part * PART_STRIDE + PART_RECTANGLE;
  const sign = parts[plane + 2] < 0 ? -1 : 1;
  depthScale[0] = sign * parts[plane + 2];
  for (let i = 0; i < 4; i++) {
    const x = (2 * parts[box + (i === 1 || i === 2 ? 2 : 0)]) / viewport.width - 1;
    const y = (2 * parts[box + (i < 2 ? 1 : 3)]) / viewport.height - 1;
    rectangle[3 * i] = x;
    rectangle[3 * i + 1] = y;
    rectangle[3 * i + 2] = sign * (parts[plane] * x + parts[plane + 1] * y + parts[plane + 3]);
  }
  // The plane's z is -equation / depthScale. The three polygons are where that is below -1, above 1, and between.
  appendFan(out, clip(rectangle, 4, 1, -1, polygon), NEAR);
  appendFan(out, clip(rectangle, 4, -1, -1, polygon), FAR);
  if (depthScale[0] > 0) appendFan(out, clip(cut, clip(rectangle, 4, 1, 1, cut), -1, 1, polygon), ON_PLANE);
}
