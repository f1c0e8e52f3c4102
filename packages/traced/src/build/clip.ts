// A triangle that reaches behind a lamp's face, or far beyond any face, cannot be projected as it is. It is cut to the
// window first, in double precision.
import { ABOVE, cutPolygon, type Polygon } from '@splitplane/geometry/internal';
import type { Rectangle } from '../light/box-on-face.ts';
import type { Slack } from '../light/faces.ts';

/** Keeps all that the slack could bring into the window. The points are x, y and depth, each times w, and w. */
export function clipToWindow(polygon: Polygon, window: Rectangle, slack: Slack): void {
  let pad = 0;
  for (let i = 0; i < polygon.count; i++) pad = Math.max(pad, slack.padPerDepth * Math.abs(polygon.points[4 * i + 2]));
  for (let side = 0; side < 4; side++) {
    const { points, heights, count } = polygon;
    const inwards = side < 2 ? 1 : -1;
    const edge = window[side] - inwards * slack.pad;
    for (let i = 0; i < count; i++)
      heights[i] = inwards * (points[4 * i + (side & 1)] - edge * points[4 * i + 3]) + pad;
    cutPolygon(polygon, ABOVE);
  }
}
