// The footprint on one face of a receiver: the share of each casting triangle that lies between it and the light.
// Shares are cut out in the face's own coordinates, which are the weights of its corners and the gap to it in q.
import type { Job } from '../build/job.ts';
import { FOOTPRINT_OFFSET } from '../build/routes.ts';
import { reserve } from '../build/stream.ts';
import { findNear, grid, project } from './light-grid.ts';

/** An overlap of less than this share of the terms that sum to it is 32-bit rounding: the two triangles only touch. */
const TOUCH = 1e-6;
const face = new Float64Array(12);

/**
 * Writes the shadow of the body in the grid on the clip-space triangle at `at`. Returns how many casting triangles
 * that took a look at, or -1, having written nothing, if the face reaches around the light.
 */
export function writeShares(job: Job, faces: Float64Array, at: number): number {
  const { bounds, near, fromClip: m } = grid;
  for (let i = 0; i < 12; i += 4) if (!project(face, i, m, faces, at + i)) return -1;
  const u = face[0];
  const v = face[1];
  const scale = 1 / ((face[4] - u) * (face[9] - v) - (face[5] - v) * (face[8] - u));
  const count = Number.isFinite(scale) ? findNear(job, face) : 0;
  if (count === 0) return 0;
  // How the second corner's weight, the third's and the face's own q change with u and v.
  const bu = (face[9] - v) * scale;
  const bv = (u - face[8]) * scale;
  const cu = (v - face[5]) * scale;
  const cv = (face[4] - u) * scale;
  const qu = bu * (face[6] - face[2]) + cu * (face[10] - face[2]);
  const qv = bv * (face[6] - face[2]) + cv * (face[10] - face[2]);
  const q = face[2] - qu * u - qv * v;
  // How far the depth offset lifts a footprint, as a gap for each unit of clip w.
  const { heap, view, routes, scratch } = job;
  const { offsetFactor, offsetUnits } = FOOTPRINT_OFFSET;
  const rate = Math.abs(qu * m[8] + qv * m[9] - m[10] + q * m[11]);
  const slope = Math.max(
    Math.abs(qu * m[0] + qv * m[1] - m[2] + q * m[3]) / view.width,
    Math.abs(qu * m[4] + qv * m[5] - m[6] + q * m[7]) / view.height,
  );
  if (rate === 0) return 0;
  const lift = -2 * (offsetFactor * view.offsetScale * slope + offsetUnits * 2 ** -24 * rate);

  const out = reserve(heap, routes.footprints, 18 * count);
  const { f32 } = heap;
  const matrices = scratch.address >> 2;
  for (let i = 0; i < 12; i++) f32[matrices + 32 + i] = faces[at + i] * face[i | 3];
  f32[matrices + 51] = 1 / rate;
  for (let k = 0, to = matrices; k < 4; k++, to += 4) {
    // A step along u, v or q, or the corner of the bounds, from which the casting triangles are measured.
    const x = k < 3 ? +(k === 0) : bounds[0] - u;
    const y = k < 3 ? +(k === 1) : bounds[1] - v;
    const b = bu * x + bv * y;
    const c = cu * x + cv * y;
    const a = +(k === 3) - b - c;
    f32[to] = a;
    f32[to + 1] = b;
    f32[to + 2] = c;
    f32[to + 3] = qu * x + qv * y - (k < 3 ? +(k === 2) : bounds[2] - face[2]);
    for (let i = to; i < to + 4; i++) f32[i + 16] = TOUCH * Math.abs(f32[i]);
    f32[to + 19] += lift * (a * f32[matrices + 35] + b * f32[matrices + 39] + c * f32[matrices + 43]);
  }
  const end = heap.kernels.cutShares(near, near + 4 * count, +(scale < 0), scratch.address, out);
  routes.footprints.count += (end - out) >> 4;
  return count;
}
