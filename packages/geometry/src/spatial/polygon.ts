// Clipping a convex polygon, one plane at a time (Sutherland and Hodgman).
import type { Region } from './region.ts';

/** A polygon gains at most one corner a plane; the rest is room for rounding to have dented it. */
export const MOST_POLYGON_CORNERS = 32;

/** A convex polygon of homogeneous points, with the room to clip it. */
export interface Polygon {
  points: Float64Array;
  count: number;
  spare: Float64Array;
  /** Of each corner, above the plane that is to cut it. */
  readonly heights: Float64Array;
}

export const createPolygon = (): Polygon => ({
  points: new Float64Array(4 * MOST_POLYGON_CORNERS),
  count: 0,
  spare: new Float64Array(4 * MOST_POLYGON_CORNERS),
  heights: new Float64Array(MOST_POLYGON_CORNERS),
});

/** Which side of a plane to keep. */
export const ABOVE = 1;
export const BELOW = -1;

/**
 * Cuts where `heights` change sign. A new corner is worked out from its edge's upper end, so polygons that share an
 * edge, and both halves of one, get the very same point.
 */
export function cutPolygon(polygon: Polygon, keep: number): void {
  const { points, spare, heights, count } = polygon;
  let to = 0;
  for (let i = 0, before = count - 1; i < count && to < spare.length - 4; before = i++) {
    const isAbove = heights[i] >= 0;
    if (isAbove !== heights[before] >= 0) {
      const upper = isAbove ? i : before;
      const lower = isAbove ? before : i;
      const along = heights[upper] / (heights[upper] - heights[lower]);
      for (let k = 0; k < 4; k++) {
        spare[to++] = points[4 * upper + k] + along * (points[4 * lower + k] - points[4 * upper + k]);
      }
    }
    if (isAbove === (keep === ABOVE)) for (let k = 0; k < 4; k++) spare[to++] = points[4 * i + k];
  }
  polygon.points = spare;
  polygon.spare = points;
  polygon.count = to >> 2;
}

/** Clips by the plane at `p`, and returns whether that took anything away. */
export function clipPolygon(polygon: Polygon, planes: Float64Array, p: number, keep: number): boolean {
  const { points, heights, count } = polygon;
  let above = 0;
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    heights[i] =
      planes[p] * points[at] +
      planes[p + 1] * points[at + 1] +
      planes[p + 2] * points[at + 2] +
      planes[p + 3] * points[at + 3];
    if (heights[i] >= 0) above++;
  }
  if (above === (keep === ABOVE ? count : 0)) return false;
  cutPolygon(polygon, keep);
  return true;
}

export function clipToRegion(polygon: Polygon, { planes, planeCount }: Region): void {
  for (let p = 0; p < 4 * planeCount && polygon.count > 0; p += 4) clipPolygon(polygon, planes, p, ABOVE);
}
