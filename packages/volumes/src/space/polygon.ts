import type { Region } from '@splitplane/geometry/internal';

const MOST_CORNERS = 64;

/** A convex polygon of homogeneous points. */
export interface Polygon {
  points: Float64Array;
  spare: Float64Array;
  count: number;
}

export const createPolygon = (): Polygon => ({
  points: new Float64Array(4 * MOST_CORNERS),
  spare: new Float64Array(4 * MOST_CORNERS),
  count: 0,
});

const heights = new Float64Array(MOST_CORNERS);

/**
 * Keeps what lies on the plane's positive side (`side` 1) or negative side (-1). A new corner is worked out from
 * the edge's positive end, so polygons that share an edge, and both halves of one, get the very same point.
 */
export function clipPolygon(polygon: Polygon, planes: Float64Array, p: number, side: number): void {
  const { points, spare, count } = polygon;
  const x = planes[p];
  const y = planes[p + 1];
  const z = planes[p + 2];
  const w = planes[p + 3];
  let inside = 0;
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    const height = x * points[at] + y * points[at + 1] + z * points[at + 2] + w * points[at + 3];
    heights[i] = height;
    if (height >= 0) inside++;
  }
  if (side < 0) inside = count - inside;
  if (inside === count) return;
  let to = 0;
  for (let i = 0, before = count - 1; inside > 0 && i < count && to < spare.length - 4; before = i++) {
    const positive = heights[i] >= 0;
    if (positive !== heights[before] >= 0) {
      const from = positive ? i : before;
      const share = heights[from] / (heights[from] - heights[i + before - from]);
      const a = 4 * from;
      const b = 4 * (i + before - from);
      spare[to++] = points[a] + share * (points[b] - points[a]);
      spare[to++] = points[a + 1] + share * (points[b + 1] - points[a + 1]);
      spare[to++] = points[a + 2] + share * (points[b + 2] - points[a + 2]);
      spare[to++] = points[a + 3] + share * (points[b + 3] - points[a + 3]);
    }
    if (positive !== side > 0) continue;
    spare[to++] = points[4 * i];
    spare[to++] = points[4 * i + 1];
    spare[to++] = points[4 * i + 2];
    spare[to++] = points[4 * i + 3];
  }
  polygon.points = spare;
  polygon.spare = points;
  polygon.count = to >> 2;
}

export function clipToRegion(polygon: Polygon, { planes, planeCount }: Region): void {
  for (let p = 0; p < 4 * planeCount && polygon.count > 0; p += 4) clipPolygon(polygon, planes, p, 1);
}

/** In clip space: left, right, bottom, top and near. */
export const VIEWPORT: Region = {
  planes: Float64Array.of(1, 0, 0, 1, -1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 1),
  planeCount: 5,
};

/** Grows device-space bounds by what the viewport shows of a clip-space polygon, at any distance. Clips the polygon. */
export function growByVisiblePart(bounds: Float64Array, polygon: Polygon): void {
  let inView = true;
  for (let at = 0, p = polygon.points; at < 4 * polygon.count; at += 4) {
    if (Math.abs(p[at]) > p[at + 3] || Math.abs(p[at + 1]) > p[at + 3] || p[at + 2] < -p[at + 3]) inView = false;
  }
  if (!inView) clipToRegion(polygon, VIEWPORT);
  const { points } = polygon;
  for (let at = 0; at < 4 * polygon.count; at += 4) {
    for (let k = 0; k < 3; k++) {
      const value = points[at + k] / points[at + 3];
      if (value < bounds[k]) bounds[k] = value;
      if (value > bounds[k + 3]) bounds[k + 3] = value;
    }
  }
}
