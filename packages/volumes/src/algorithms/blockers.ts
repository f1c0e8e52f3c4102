// Usta et al., "A Practical and Efficient Approach for Correct Z-Pass Stencil Shadow Volumes": Z-pass is exact
// from the eye itself, given the number of casting triangles between the light and the eye.
import { BOX, completeFrame } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { reserve, type Stream } from '../build/stream.ts';
import {
  emptyScratch,
  fallBackToZFail,
  loadViewSpace,
  writeSides,
  writeTriangles,
  writeVolume,
} from '../build/volume.ts';
import { pieceShadowsNearBox } from '../build/walk.ts';

/**
 * With the eye on a volume's boundary, some rays start inside and some outside, and no one count is right.
 * "On" means within this share of the piece's distance and size, which is ample for 32-bit clipping.
 */
const TOO_NEAR = 1e-3;
export const UNCERTAIN = -1;

/** The direction from the eye to the light, then two across it. */
const frame = new Float64Array(9);
/** The distance from the eye to the light, and the margin for the piece. */
const lengths = new Float64Array(2);

/** Rewrites the scratch vertices as two coordinates across the segment from the eye to the light and one along it. */
function lookAlongSegment({ heap: { f32 }, scratch, view: { eye } }: Job): void {
  for (let at = scratch.address >> 2, end = at + 4 * scratch.count; at < end; at += 4) {
    const x = f32[at] - eye[0];
    const y = f32[at + 1] - eye[1];
    const z = f32[at + 2] - eye[2];
    // In this order, a triangle that the segment crosses while turned from the light runs counter-clockwise.
    f32[at] = x * frame[6] + y * frame[7] + z * frame[8];
    f32[at + 1] = x * frame[3] + y * frame[4] + z * frame[5];
    f32[at + 2] = x * frame[0] + y * frame[1] + z * frame[2];
  }
}

function silhouetteGrazesSegment(job: Job): boolean {
  writeSides(job, emptyScratch(job));
  lookAlongSegment(job);
  const { f32, u32 } = job.heap;
  const margin = lengths[1];
  for (let i = 0; i < job.silhouette.edgeCount; i++) {
    const a = (job.scratch.address >> 2) + 16 * i;
    const b = a + ((u32[(job.silhouette.codes >> 2) + i] ^ job.body.mirrored) & 1 ? 12 : 4);
    if (Math.max(f32[a + 2], f32[b + 2]) < -margin || Math.min(f32[a + 2], f32[b + 2]) > lengths[0] + margin) continue;
    const dx = f32[b] - f32[a];
    const dy = f32[b + 1] - f32[a + 1];
    const share = Math.min(1, Math.max(0, -(f32[a] * dx + f32[a + 1] * dy) / (dx * dx + dy * dy) || 0));
    if ((f32[a] + share * dx) ** 2 + (f32[a + 1] + share * dy) ** 2 < margin * margin) return true;
  }
  return false;
}

/**
 * Which side of the edge the segment passes. Products of 32-bit numbers are exact, and a tie goes as if the
 * segment were nudged, so no crossing is lost or counted twice (after Woop, Benthin and Wald).
 */
function passesLeftOf(f32: Float32Array, a: number, b: number): boolean {
  return (f32[a] * f32[b + 1] - f32[a + 1] * f32[b] || f32[a + 1] - f32[b + 1] || f32[b] - f32[a]) > 0;
}

/** The piece's blockers, or `UNCERTAIN`. Leaves its casting triangles in the scratch stream, seen along the segment. */
export function countBlockers(job: Job): number {
  const { eye, light, depthClamp } = job.view;
  if (!depthClamp || eye[3] === 0) return UNCERTAIN;
  for (let k = 0; k < 3; k++) frame[k] = light[k] - eye[k] * light[3];
  let size = 0;
  for (let i = 0; i < BOX; i++) size += Math.abs(i < 3 ? job.pieceBox[i] - eye[i] : job.pieceBox[i]);
  lengths[0] = light[3] === 0 ? 2 * size : Math.sqrt(frame[0] ** 2 + frame[1] ** 2 + frame[2] ** 2);
  lengths[1] = TOO_NEAR * size;
  completeFrame(frame);
  loadViewSpace(job);
  if (silhouetteGrazesSegment(job)) return UNCERTAIN;

  writeTriangles(job, emptyScratch(job), 0);
  lookAlongSegment(job);
  const { f32 } = job.heap;
  let count = 0;
  for (let a = job.scratch.address >> 2, end = a + 4 * job.scratch.count; a < end; a += 12) {
    const b = a + 4;
    const c = a + 8;
    const left = passesLeftOf(f32, a, b);
    if (left !== passesLeftOf(f32, b, c) || left !== passesLeftOf(f32, c, a)) continue;
    const wa = f32[b] * f32[c + 1] - f32[b + 1] * f32[c];
    const wb = f32[c] * f32[a + 1] - f32[c + 1] * f32[a];
    const wc = f32[a] * f32[b + 1] - f32[a + 1] * f32[b];
    if (wa + wb + wc === 0) continue;
    const height = (wa * f32[a + 2] + wb * f32[b + 2] + wc * f32[c + 2]) / (wa + wb + wc);
    if (Math.abs(height) < lengths[1] || Math.abs(height - lengths[0]) < lengths[1]) return UNCERTAIN;
    if (height > 0 && height < lengths[0]) count += left ? 1 : -1;
  }
  return count < 0 ? UNCERTAIN : count;
}

/** ++ZP: an orthographic view along the segment, one pixel of the margin's width, clipped at the eye and the light. */
function writeProbe({ heap, scratch }: Job, probe: Stream): void {
  if (lengths[0] === 0) return;
  const to = reserve(heap, probe, scratch.count) >> 2;
  const from = scratch.address >> 2;
  const { f32 } = heap;
  for (let i = 0; i < 4 * scratch.count; i += 4) {
    f32[to + i] = f32[from + i] / lengths[1];
    f32[to + i + 1] = f32[from + i + 1] / lengths[1];
    f32[to + i + 2] = (2 * f32[from + i + 2]) / lengths[0] - 1;
    f32[to + i + 3] = 1;
  }
  probe.count += scratch.count;
}

/**
 * Writes the piece for Z-pass from the eye. Its blockers go into the pass's base count (AtomicZP), or its triangles
 * into `probe` for the back end to count (++ZP). Returns whether it has any.
 */
export function writeCorrectedZPass(job: Job, probe: Stream | null): boolean {
  const { routes } = job;
  if (!pieceShadowsNearBox(job)) {
    writeVolume(job, routes.zPass);
    return false;
  }
  const count = countBlockers(job);
  if (count === UNCERTAIN) {
    fallBackToZFail(job);
    return false;
  }
  if (probe) writeProbe(job, probe);
  else job.pass.baseCount += count;
  writeVolume(job, routes.zPassFromEye);
  return count > 0;
}
