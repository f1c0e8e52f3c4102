// A triangle that reaches behind a lamp's face, or far beyond any face, cannot be projected as it is. It is cut to the
// window first (Sutherland and Hodgman), in double precision.
import type { Rectangle } from '../light/box-on-face.ts';
import type { Slack } from '../light/faces.ts';

/** Each of the window's four sides adds at most one corner. */
export const MOST_CORNERS = 7;

/** Corners of four numbers: x, y and depth, each times w, and w. */
export interface Polygon {
  corners: Float64Array;
  spare: Float64Array;
  count: number;
}

export const createPolygon = (): Polygon => ({
  corners: new Float64Array(4 * (MOST_CORNERS + 1)),
  spare: new Float64Array(4 * (MOST_CORNERS + 1)),
  count: 0,
});

/** Keeps all that the slack could bring into the window. */
export function clipToWindow(polygon: Polygon, window: Rectangle, slack: Slack): void {
  let pad = 0;
  for (let i = 0; i < polygon.count; i++) pad = Math.max(pad, slack.padPerDepth * Math.abs(polygon.corners[4 * i + 2]));
  for (let side = 0; side < 4; side++) {
    const { corners: from, spare: to, count } = polygon;
    const axis = side & 1;
    const inwards = side < 2 ? 1 : -1;
    const edge = window[side] - inwards * slack.pad;
    polygon.count = 0;
    for (let i = 0; i < count && polygon.count < MOST_CORNERS; i++) {
      const a = 4 * i;
      const b = 4 * ((i + 1) % count);
      const insideA = inwards * (from[a + axis] - edge * from[a + 3]) + pad;
      const insideB = inwards * (from[b + axis] - edge * from[b + 3]) + pad;
      if (insideA >= 0) {
        for (let k = 0; k < 4; k++) to[4 * polygon.count + k] = from[a + k];
        polygon.count++;
      }
      if (insideA >= 0 === insideB >= 0) continue;
      const share = insideA / (insideA - insideB);
      for (let k = 0; k < 4; k++) to[4 * polygon.count + k] = from[a + k] + share * (from[b + k] - from[a + k]);
      polygon.count++;
    }
    polygon.corners = to;
    polygon.spare = from;
  }
}
