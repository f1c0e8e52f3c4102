// After Lloyd et al., "CC Shadow Volumes": a volume matters only where it holds a receiver that the camera sees.
import { BOX, boxContains, boxMeets, createRegion, FAR_HALF } from '@splitplane/geometry/internal';
import { countBlockers, UNCERTAIN } from '../algorithms/blockers.ts';
import type { Job } from '../build/job.ts';
import { boundVolume } from '../build/volume-bounds.ts';
import { pieceShadowsNearBox } from '../build/walk.ts';
import type { Matrix } from '../space/matrix.ts';
import { AWAY_FROM_LIGHT, regionOfBox, SWEPT_PLANES, sweepRegion } from '../space/regions.ts';
import { isDrawn } from '../stage/body.ts';
import { shadesItself } from './faces.ts';
import { type Screen, suitsFootprint, writeFootprint } from './footprints.ts';
import { findFaces, findReceivers, type Receiver, type Receivers, sphereMeets } from './receivers.ts';
import { writeInWindows } from './window-volume.ts';
import { closeWindows, frameBox, openOnFaces, openWindow, windowArea, windows } from './windows.ts';

/** A window on a box gives way to windows on its faces when it has this many pixels for each triangle. */
const PIXELS_PER_TRIANGLE = 24;
/** Past this many pixels and this share of the volume's own rectangle, windows save too little to pay. */
const SMALL_AREA = 8192;
const MOST_SHARE = 0.5;

const bounds = new Float64Array(6);
const screens: Screen[] = [];
const boxPlanes = createRegion(6);
const shadow = createRegion(SWEPT_PLANES);
const shadowInClipSpace = createRegion(SWEPT_PLANES);

function findShadowOf(job: Job, box: Float64Array): void {
  regionOfBox(boxPlanes, box, 0);
  sweepRegion(shadow, boxPlanes, job.view.light, AWAY_FROM_LIGHT);
  shadowInClipSpace.planeCount = -1;
}

function takeShadowToClipSpace(m: Matrix): void {
  const { planes, planeCount } = shadow;
  for (let p = 0; p < 4 * planeCount; p += 4) {
    for (let k = 0, c = 0; k < 4; k++, c += 4) {
      shadowInClipSpace.planes[p + k] =
        planes[p] * m[c] + planes[p + 1] * m[c + 1] + planes[p + 2] * m[c + 2] + planes[p + 3] * m[c + 3];
    }
  }
  shadowInClipSpace.planeCount = planeCount;
}

function openWindowsOn(job: Job, receivers: Receivers, receiver: Receiver): void {
  const area = frameBox(job.view, shadow, receiver);
  const { length } = receiver.patch.triangles;
  if (area === 0) return;
  if (area < PIXELS_PER_TRIANGLE * length || receivers.allowance < length || !isDrawn(receiver.body)) {
    openWindow();
    return;
  }
  receivers.allowance -= length;
  if (shadowInClipSpace.planeCount < 0) takeShadowToClipSpace(job.view.fromClip);
  findFaces(job, receivers, receiver);
  openOnFaces(job.view, shadowInClipSpace, receivers.faces, receiver.firstFace, receiver.endFace);
}

function mostAreaFor(job: Job): number {
  boundVolume(bounds, job, false);
  return (MOST_SHARE * (bounds[3] - bounds[0]) * (bounds[4] - bounds[1]) * job.view.width * job.view.height) >> 2;
}

/** Finds the receivers that the job's body may shadow, for `clampPiece` to choose from. */
export function clampBody(job: Job, receivers: Receivers): void {
  findShadowOf(job, job.bodyBox);
  findReceivers(job, receivers, shadow);
}

/** Writes the job's piece, whose silhouette is found, as footprints and windows. Returns false if it must go whole. */
export function clampPiece(job: Job, receivers: Receivers): boolean {
  const { body, piece } = job;
  if (boxContains(body.shape.boxes, BOX * piece.index, job.light)) return false;
  const fromEye = pieceShadowsNearBox(job);
  const blockers = fromEye ? countBlockers(job) : 0;
  if (blockers === UNCERTAIN) return false;
  const { found, foundCount, placed, spheres } = receivers;
  const isSolid = job.halves === FAR_HALF && job.seenThrough === 'none';
  const onlyDarkensItself = piece.convex && !body.shape.deformed && isSolid && shadesItself(job, body);
  findShadowOf(job, job.pieceBox);
  closeWindows(job.silhouette.edgeCount);
  let screenCount = 0;
  let mostArea = -1;
  for (let i = 0; i < foundCount; i++) {
    if (!sphereMeets(shadow, spheres, found[i])) continue;
    const receiver = placed[found[i]];
    if (onlyDarkensItself && receiver.body === body && receiver.patch.piece === piece.index) {
      findFaces(job, receivers, receiver);
    } else if (!receiver.isScreen || !suitsFootprint(job, receiver.screen as Screen)) {
      openWindowsOn(job, receivers, receiver);
      const area = windowArea();
      if (area > SMALL_AREA && mostArea < 0) mostArea = mostAreaFor(job);
      if (area > SMALL_AREA && area > mostArea) return false;
    } else if (boxMeets(shadow, receiver.box, 0)) {
      screens[screenCount++] = receiver.screen as Screen;
    }
  }
  for (let i = 0; i < screenCount; i++) writeFootprint(job, screens[i]);
  if (windows.count > 0)
    writeInWindows(job, fromEye ? job.routes.zPassFromEyeInWindows : job.routes.zPassInWindows, blockers);
  job.pass.stats.piecesClamped++;
  return true;
}
