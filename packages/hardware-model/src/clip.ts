// Clipping, and the snap to the sub-pixel grid.
import { ABOVE, clipPolygon, createPolygon, MOST_POLYGON_CORNERS } from '@splitplane/geometry/internal';

/** Steps of the fixed-point grid in one pixel. */
export const SUBPIXELS = 256;
/** With `GUARD_BAND` and `SUBPIXELS`, this keeps every edge function an exact integer in a double. */
export const MAX_SIDE = 8192;
/** How many times wider than the viewport a triangle may be before its sides are clipped. */
const GUARD_BAND = 8;

const SIDE_PLANES = 4;
const ALL_PLANES = 6;
/** Left, right, bottom and top, at the edge of the guard band; then near and far. */
const PLANES = Float64Array.from(
  [
    [1, 0, 0, GUARD_BAND],
    [-1, 0, 0, GUARD_BAND],
    [0, 1, 0, GUARD_BAND],
    [0, -1, 0, GUARD_BAND],
    [0, 0, 1, 1],
    [0, 0, -1, 1],
  ].flat(),
);

const clipped = createPolygon();

/** What `clipTriangle` last left: per corner, x and y in sub-pixels and z in device space. */
export const polygon: Float64Array = new Float64Array(3 * MOST_POLYGON_CORNERS);

/** A bit for each plane that the point is outside, in the order of `PLANES`. The sides are at `margin` times the viewport's. */
function outcode(points: Float64Array, at: number, margin: number): number {
  const x = points[at];
  const y = points[at + 1];
  const z = points[at + 2];
  const w = points[at + 3];
  const side = margin * w;
  return (
    (x < -side ? 1 : 0) |
    (x > side ? 2 : 0) |
    (y < -side ? 4 : 0) |
    (y > side ? 8 : 0) |
    (z < -w ? 16 : 0) |
    (z > w ? 32 : 0)
  );
}

/**
 * Clips the triangle whose clip-space corners start at `a`, `b` and `c` in `points`, and projects what is left
 * into `polygon`. Returns the number of corners. With `depthClamp` the near and far planes do not clip.
 */
export function clipTriangle(
  points: Float64Array,
  a: number,
  b: number,
  c: number,
  depthClamp: boolean,
  width: number,
  height: number,
): number {
  const planeCount = depthClamp ? SIDE_PLANES : ALL_PLANES;
  const planes = (1 << planeCount) - 1;
  if (outcode(points, a, 1) & outcode(points, b, 1) & outcode(points, c, 1) & planes) return 0;

  for (let k = 0; k < 4; k++) {
    clipped.points[k] = points[a + k];
    clipped.points[4 + k] = points[b + k];
    clipped.points[8 + k] = points[c + k];
  }
  clipped.count = 3;
  if ((outcode(points, a, GUARD_BAND) | outcode(points, b, GUARD_BAND) | outcode(points, c, GUARD_BAND)) & planes) {
    for (let plane = 0; plane < planeCount; plane++) clipPolygon(clipped, PLANES, 4 * plane, ABOVE);
  }

  const { points: corners, count } = clipped;
  for (let corner = 0; corner < count; corner++) {
    const w = corners[4 * corner + 3];
    // Only the eye is left with w = 0, and a triangle through the eye is seen edge on. NaN ends here too.
    if (!(w > 0)) return 0;
    polygon[3 * corner] = snap(corners[4 * corner] / w, width);
    polygon[3 * corner + 1] = snap(corners[4 * corner + 1] / w, height);
    polygon[3 * corner + 2] = corners[4 * corner + 2] / w;
  }
  return count;
}

function snap(device: number, side: number): number {
  const held = Math.max(-GUARD_BAND, Math.min(GUARD_BAND, device));
  return Math.round((held + 1) * side * (SUBPIXELS / 2));
}
