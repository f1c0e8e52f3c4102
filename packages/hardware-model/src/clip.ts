// Homogeneous clipping (Sutherland and Hodgman), and the snap to the sub-pixel grid.

/** Steps of the fixed-point grid in one pixel. */
export const SUBPIXELS = 256;
/** With `GUARD_BAND` and `SUBPIXELS`, this keeps every edge function an exact integer in a double. */
export const MAX_SIDE = 8192;
/** How many times wider than the viewport a triangle may be before its sides are clipped. */
const GUARD_BAND = 8;
/** A triangle gains at most one corner a plane; the rest is room for rounding to have dented it. */
const MAX_CORNERS = 32;

const SIDE_PLANES = 4;
const ALL_PLANES = 6;

const corners = new Float64Array(4 * MAX_CORNERS);
const spare = new Float64Array(4 * MAX_CORNERS);

/** What `clipTriangle` last left: per corner, x and y in sub-pixels and z in device space. */
export const polygon: Float64Array = new Float64Array(3 * MAX_CORNERS);

/** Planes 0 to 5 are left, right, bottom, top, near and far. Positive inside. */
function distance(points: Float64Array, at: number, plane: number): number {
  const limit = plane < SIDE_PLANES ? GUARD_BAND * points[at + 3] : points[at + 3];
  const value = points[at + (plane >> 1)];
  return plane & 1 ? limit - value : limit + value;
}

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

function clipToPlane(from: Float64Array, count: number, plane: number, to: Float64Array): number {
  let end = 0;
  let previous = 4 * (count - 1);
  let before = distance(from, previous, plane);
  for (let at = 0; at < 4 * count; at += 4) {
    const after = distance(from, at, plane);
    if (before >= 0 !== after >= 0) {
      // Always from the inside out, so that two triangles cut the edge they share at the very same point.
      const inside = after >= 0 ? at : previous;
      const outside = after >= 0 ? previous : at;
      const t = after >= 0 ? after / (after - before) : before / (before - after);
      for (let k = 0; k < 4; k++) to[end++] = from[inside + k] + t * (from[outside + k] - from[inside + k]);
    }
    if (after >= 0) for (let k = 0; k < 4; k++) to[end++] = from[at + k];
    previous = at;
    before = after;
  }
  return end / 4;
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
    corners[k] = points[a + k];
    corners[4 + k] = points[b + k];
    corners[8 + k] = points[c + k];
  }
  let count = 3;
  if ((outcode(points, a, GUARD_BAND) | outcode(points, b, GUARD_BAND) | outcode(points, c, GUARD_BAND)) & planes) {
    for (let plane = 0; plane < planeCount; plane += 2) {
      count = clipToPlane(corners, count, plane, spare);
      if (count > 0) count = clipToPlane(spare, count, plane + 1, corners);
      if (count === 0) return 0;
    }
  }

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
