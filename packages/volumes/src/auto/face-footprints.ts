// Where triangles look large, cutting a caster's shadow out of each face costs less than filling its volume's sides.

import { isDrawn } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { pixelsOfPieces } from './apparent-size.ts';
import { writeShares } from './face-shares.ts';
import { fillGrid } from './light-grid.ts';
import { findFaces, type Receivers } from './receivers.ts';

/** It pays from this many of the caster's pixels for each triangle, of its own and of the receivers in its shadow. */
const PIXELS_PER_TRIANGLE = 8;
/** A decomposed mesh has tighter boxes around the same surface, and more pieces to open windows for. */
const PIXELS_PER_TRIANGLE_IN_PARTS = 4;

/** Writes the job's body's footprints on the faces of the receivers found, if that pays, and leaves the others found. */
export function writeFaceFootprints(job: Job, receivers: Receivers): void {
  const { found, foundCount, placed, faces } = receivers;
  let triangles = 0;
  for (let i = 0; i < foundCount; i++) {
    const { isScreen, patch } = placed[found[i]];
    if (!isScreen) triangles += patch.triangles.length;
  }
  if (triangles === 0) return;
  const { prepared } = job.body.shape.mesh;
  triangles += prepared.triangles.length / 3;
  const price = prepared.parts.length > 1 ? PIXELS_PER_TRIANGLE_IN_PARTS : PIXELS_PER_TRIANGLE;
  const pixels = pixelsOfPieces(job);
  if (pixels < price * triangles || receivers.allowance < triangles || !fillGrid(job)) return;
  receivers.allowance -= triangles;
  // Layers upon layers make too many pairs of triangles, so the body gets one for each of its pixels and no more.
  const least = Math.max(0, receivers.allowance - pixels);
  receivers.foundCount = 0;
  for (let i = 0; i < foundCount; i++) {
    const receiver = placed[found[i]];
    let served = !receiver.isScreen && isDrawn(receiver.body) && findFaces(job, receivers, receiver);
    for (let face = receiver.firstFace; served && face < receiver.endFace; face++) {
      const pairs = receivers.allowance < least ? -1 : writeShares(job, faces.points, 12 * face);
      served = pairs >= 0;
      receivers.allowance -= pairs + 1;
    }
    if (!served) found[receivers.foundCount++] = found[i];
  }
}
