// After Lloyd et al., "CC Shadow Volumes": a volume matters only where it holds a receiver that the camera sees.
import { BOX, boxContains, boxMeets, createRegion, FAR_HALF } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { findPieceSilhouette, pieceShadowsNearBox } from '../build/walk.ts';
import { AWAY_FROM_LIGHT, regionOfBox, SWEPT_PLANES, sweepRegion } from '../space/regions.ts';
import { darkenFarFaces, type Screen, suitsFootprint, writeFootprint } from './footprints.ts';
import { findReceivers, type Receivers, sphereMeets } from './receivers.ts';
import { closeWindows, hasWindows, openWindow, writeInWindows } from './windows.ts';

const boxPlanes = createRegion(6);
const shadow = createRegion(SWEPT_PLANES);

function shadowOf(job: Job, box: Float64Array): void {
  regionOfBox(boxPlanes, box, 0);
  sweepRegion(shadow, boxPlanes, job.view.light, AWAY_FROM_LIGHT);
}

/** Finds the receivers that the job's body may shadow, for `clampPiece` to choose from. */
export function clampBody(job: Job, receivers: Receivers): void {
  shadowOf(job, job.bodyBox);
  findReceivers(job, receivers, shadow);
}

/** Writes the job's piece as footprints and windows. Returns false, writing nothing, if it must be drawn whole. */
export function clampPiece(job: Job, receivers: Receivers): boolean {
  const { body, piece } = job;
  if (pieceShadowsNearBox(job) || boxContains(body.shape.boxes, BOX * piece.index, job.light)) return false;
  const { found, foundCount, placed, spheres } = receivers;
  const knowsItself = piece.convex && !body.shape.deformed && job.halves === FAR_HALF && job.seenThrough === 'none';
  let hasSilhouette = knowsItself;
  if (knowsItself) {
    findPieceSilhouette(job);
    darkenFarFaces(job);
  }
  shadowOf(job, job.pieceBox);
  closeWindows();
  for (let i = 0; i < foundCount; i++) {
    if (!sphereMeets(shadow, spheres, found[i])) continue;
    const receiver = placed[found[i]];
    if (knowsItself && receiver.body === body.id && receiver.piece === piece.index) continue;
    if (!receiver.isScreen || !suitsFootprint(job, receiver.screen as Screen)) openWindow(job.view, shadow, receiver);
    else if (boxMeets(shadow, receiver.box, 0)) {
      if (!hasSilhouette) findPieceSilhouette(job);
      hasSilhouette = true;
      writeFootprint(job, receiver.screen as Screen);
    }
  }
  if (hasWindows()) {
    if (!hasSilhouette) findPieceSilhouette(job);
    writeInWindows(job);
  }
  job.pass.stats.piecesClamped++;
  return true;
}
