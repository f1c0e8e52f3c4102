import { ABOVE, createPolygon, cutPolygon } from '@splitplane/geometry/internal';
import { PART_PLANE, PART_RECTANGLE, PART_STRIDE, type VertexBuffer } from '@splitplane/volumes';

/** Three polygons of up to six corners. */
export const MOST_SURFACE_VERTICES = 36;

/** Where the plane may lie. The first and the last are also the depths at which it is drawn there. */
const NEAR = -1;
const BETWEEN = 0;
const FAR = 1;

/** Its corners are x, y and the plane's equation there at z = 0. */
const polygon = createPolygon();
/** The plane's z coefficient, so that its z is -equation / depthScale. */
const depthScale = new Float64Array(1);

/** Keeps where the plane is beyond that end of the depth range or, with `beyond` -1, short of it. */
function clipAt(end: number, beyond: number): void {
  const { points, heights, count } = polygon;
  for (let i = 0; i < count; i++) heights[i] = -beyond * (end * points[4 * i + 2] + depthScale[0]);
  cutPolygon(polygon, ABOVE);
}

/** Appends `polygon` as a fan, on the near plane, the far plane or the split plane (Equation 7). */
function appendFan(out: VertexBuffer, where: number): void {
  const { points, count } = polygon;
  for (let i = 0; i < 3 * (count - 2); i++) {
    const corner = i % 3 === 0 ? 0 : 4 * (Math.floor(i / 3) + (i % 3));
    const at = 4 * out.vertexCount++;
    out.positions[at] = points[corner];
    out.positions[at + 1] = points[corner + 1];
    out.positions[at + 2] = where || Math.min(Math.max(-points[corner + 2] / depthScale[0], -1), 1);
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
  for (let where = NEAR; where <= FAR; where++) {
    polygon.count = 4;
    for (let i = 0; i < 4; i++) {
      const x = (2 * parts[box + (i === 1 || i === 2 ? 2 : 0)]) / viewport.width - 1;
      const y = (2 * parts[box + (i < 2 ? 1 : 3)]) / viewport.height - 1;
      polygon.points[4 * i] = x;
      polygon.points[4 * i + 1] = y;
      polygon.points[4 * i + 2] = sign * (parts[plane] * x + parts[plane + 1] * y + parts[plane + 3]);
    }
    clipAt(NEAR, where === NEAR ? 1 : -1);
    clipAt(FAR, where === FAR ? 1 : -1);
    if (where !== BETWEEN || depthScale[0] > 0) appendFan(out, where);
  }
}
