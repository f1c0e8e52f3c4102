// The footprint on one face of a receiver: the share of each casting triangle that lies between it and the light.
// Shares are cut out in the face's own coordinates, which are the weights of its corners and the gap to it in q.
import type { Job } from '../build/job.ts';
import { FOOTPRINT_OFFSET } from '../build/routes.ts';
import { addPolygon } from '../build/stream.ts';
import { IDENTITY } from '../space/matrix.ts';
import { clipPolygon, createPolygon } from '../space/polygon.ts';
import { findNear, grid, project } from './light-grid.ts';

/** An overlap of less than this share of a face's width is rounding: the two triangles only touch. */
const TOUCH = 1e-9;
const face = new Float64Array(12);
const polygon = createPolygon();

/** Writes `polygon`, which has the face's coordinates, in clip space and wound as the face is. */
function writeShare({ heap, routes }: Job, faces: Float64Array, at: number): void {
  const { points, spare } = polygon;
  const end = 4 * polygon.count;
  let area = 0;
  for (let a = end - 4, b = 0; b < end; a = b, b += 4) area += points[a] * points[b + 1] - points[a + 1] * points[b];
  if (Math.abs(area) < 1e-3 * TOUCH) return;
  for (let i = 0; i < end; i += 4) {
    const a = points[i] * face[3];
    const b = points[i + 1] * face[7];
    const c = points[i + 2] * face[11];
    const scale = 1 / (a + b + c);
    const to = area > 0 ? i : end - 4 - i;
    for (let k = 0; k < 4; k++) {
      spare[to + k] = (a * faces[at + k] + b * faces[at + 4 + k] + c * faces[at + 8 + k]) * scale;
    }
  }
  polygon.points = spare;
  polygon.spare = points;
  addPolygon(heap, routes.footprints, polygon);
}

/**
 * Writes the shadow of the body in the grid on the clip-space triangle at `at`. Returns how many casting triangles
 * that took a look at, or -1, having written nothing, if the face reaches around the light.
 */
export function writeShares(job: Job, faces: Float64Array, at: number): number {
  const { points, triangles, leans, near, fromClip: m } = grid;
  for (let i = 0; i < 12; i += 4) if (!project(face, i, m, faces, at + i)) return -1;
  const u = face[0];
  const v = face[1];
  const scale = 1 / ((face[4] - u) * (face[9] - v) - (face[5] - v) * (face[8] - u));
  const count = Number.isFinite(scale) ? findNear(face) : 0;
  if (count === 0) return 0;
  // How the second corner's weight, the third's and the face's own q change with u and v.
  const bu = (face[9] - v) * scale;
  const bv = (u - face[8]) * scale;
  const cu = (v - face[5]) * scale;
  const cv = (face[4] - u) * scale;
  const qu = bu * (face[6] - face[2]) + cu * (face[10] - face[2]);
  const qv = bv * (face[6] - face[2]) + cv * (face[10] - face[2]);
  const q = face[2] - qu * u - qv * v;
  // How far in device z the depth offset lifts a footprint, and from that, in clip z at each corner.
  const { view } = job;
  const { offsetFactor, offsetUnits } = FOOTPRINT_OFFSET;
  const rate = Math.abs(qu * m[8] + qv * m[9] - m[10] + q * m[11]);
  const slope = Math.max(
    Math.abs(qu * m[0] + qv * m[1] - m[2] + q * m[3]) / view.width,
    Math.abs(qu * m[4] + qv * m[5] - m[6] + q * m[7]) / view.height,
  );
  const lift = -2 * ((offsetFactor * view.offsetScale * slope) / rate + offsetUnits * 2 ** -24);
  const liftA = lift * faces[at + 3] * face[3];
  const liftB = lift * faces[at + 7] * face[7];
  const liftC = lift * faces[at + 11] * face[11];

  for (let i = 0; i < count; i++) {
    const t = near[i];
    const corners = polygon.points;
    let some = 0;
    let all = 15;
    for (let k = 0; k < 3; k++) {
      const vertex = triangles[t + k];
      const x = points[vertex] - u;
      const y = points[vertex + 1] - v;
      const b = bu * x + bv * y;
      const c = cu * x + cv * y;
      const a = 1 - b - c;
      const gap = face[2] + qu * x + qv * y - points[vertex + 2];
      const lifted = a * liftA + b * liftB + c * liftC;
      const inside = +(a > TOUCH) | (+(b > TOUCH) << 1) | (+(c > TOUCH) << 2) | (+(gap > lifted * rate) << 3);
      some |= inside;
      all &= inside;
      corners[4 * k] = a;
      corners[4 * k + 1] = b;
      corners[4 * k + 2] = c;
      corners[4 * k + 3] = gap - lifted * leans[t];
    }
    if (some < 15) continue;
    polygon.count = 3;
    for (let k = 0; k < 4; k++) if (!((all >> k) & 1)) clipPolygon(polygon, IDENTITY, 4 * k, 1);
    writeShare(job, faces, at);
  }
  return count;
}
