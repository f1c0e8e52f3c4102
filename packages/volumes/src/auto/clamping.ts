// After Lloyd et al., "CC Shadow Volumes": a volume matters only where it holds a receiver that the camera sees.
import { BOX, boxContains, boxMeets, createRegion } from '@splitplane/geometry/internal';
import { countBlockers, UNCERTAIN } from '../algorithms/blockers.ts';
import type { Job } from '../build/job.ts';
import { boundVolume } from '../build/volume-bounds.ts';
import { pieceShadowsNearBox } from '../build/walk.ts';
import { AWAY_FROM_LIGHT, regionOfBox, SWEPT_PLANES, sweepRegion } from '../space/regions.ts';
import { writeFaceFootprints } from './face-footprints.ts';
import { type Screen, suitsFootprint, writeFootprint } from './footprints.ts';
import { findReceivers, type Receivers, sphereMeets } from './receivers.ts';
import { writeInWindows } from './window-volume.ts';
import { closeWindows, openWindow, windowArea, windows } from './windows.ts';

/** Past this many pixels and this share of the volume's own rectangle, windows save too little to pay. */
const SMALL_AREA = 8192;
const MOST_SHARE = 0.5;

const bounds = new Float64Array(6);
const screens: Screen[] = [];
const boxPlanes = createRegion(6);
const shadow = createRegion(SWEPT_PLANES);

function findShadowOf(job: Job, box: Float64Array): void {
  regionOfBox(boxPlanes, box, 0);
  sweepRegion(shadow, boxPlanes, job.view.light, AWAY_FROM_LIGHT);
}

function mostAreaFor(job: Job): number {
  boundVolume(bounds, job, false);
  return (MOST_SHARE * (bounds[3] - bounds[0]) * (bounds[4] - bounds[1]) * job.view.width * job.view.height) >> 2;
}

/** Finds the receivers that the job's body may shadow. Those it cannot serve face by face are left for `clampPiece`. */
export function clampBody(job: Job, receivers: Receivers): void {
  findShadowOf(job, job.bodyBox);
  findReceivers(job, receivers, shadow);
  writeFaceFootprints(job, receivers);
}

/** Writes the job's piece, whose silhouette is found, as footprints and windows. Returns false if it must go whole. */
export function clampPiece(job: Job, receivers: Receivers): boolean {
  const { body, piece } = job;
  if (boxContains(body.shape.boxes, BOX * piece.index, job.light)) return false;
  const { found, foundCount, placed, spheres } = receivers;
  findShadowOf(job, job.pieceBox);
  closeWindows(job.silhouette.edgeCount);
  let screenCount = 0;
  let mostArea = -1;
  for (let i = 0; i < foundCount; i++) {
    if (!sphereMeets(shadow, spheres, found[i])) continue;
    const receiver = placed[found[i]];
    if (!receiver.isScreen || !suitsFootprint(job, receiver.screen as Screen)) {
      openWindow(job.view, shadow, receiver);
      const area = windowArea();
      if (area > SMALL_AREA && mostArea < 0) mostArea = mostAreaFor(job);
      if (area > SMALL_AREA && area > mostArea) return false;
    } else if (boxMeets(shadow, receiver.box, 0)) {
      screens[screenCount++] = receiver.screen as Screen;
    }
  }
  const fromEye = windows.count > 0 && pieceShadowsNearBox(job);
  const blockers = fromEye ? countBlockers(job) : 0;
  if (blockers === UNCERTAIN) return false;
  for (let i = 0; i < screenCount; i++) writeFootprint(job, screens[i]);
  if (windows.count > 0)
    writeInWindows(job, fromEye ? job.routes.zPassFromEyeInWindows : job.routes.zPassInWindows, blockers);
  job.pass.stats.piecesClamped++;
  return true;
}
