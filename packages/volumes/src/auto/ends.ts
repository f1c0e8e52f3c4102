// Z-pass counts between the camera and a receiver, so a volume may stop, uncapped, at any plane with the camera
// and every receiver on one side. The planes tried are those of the box around them all.
import { boundsOfBox, refit } from '@splitplane/geometry/internal';
import { endByExtrusion, endOnPlane } from '../build/far-end.ts';
import type { Job } from '../build/job.ts';

/** As a share of the box's diagonal. Keeps an end clear of the receiver that lies on the box, such as a floor. */
const CLEARANCE = 5e-4;
const nearBounds = new Float64Array(6);
const plane = new Float64Array(4);

/** Writes the world bounds of the camera and every body, or infinite ones when receivers are not known. */
export function findEnds(ends: Float64Array, { stage, view }: Job): void {
  const { octree } = stage;
  if (stage.receiverCount === 0 || octree.root < 0) {
    ends.fill(-Infinity, 0, 3).fill(Infinity, 3, 6);
    return;
  }
  refit(octree);
  boundsOfBox(nearBounds, view.nearBox, 0);
  for (let k = 0; k < 3; k++) {
    ends[k] = Math.min(octree.nodeBounds[6 * octree.root + k], nearBounds[k] + view.origin[k]);
    ends[k + 3] = Math.max(octree.nodeBounds[6 * octree.root + k + 3], nearBounds[k + 3] + view.origin[k]);
  }
  const clearance =
    CLEARANCE * Math.sqrt((ends[3] - ends[0]) ** 2 + (ends[4] - ends[1]) ** 2 + (ends[5] - ends[2]) ** 2);
  for (let k = 0; k < 6; k++) ends[k] += k < 3 ? -clearance : clearance;
}

/** Ends the body's volumes where the ray through its middle leaves the bounds. Returns that side, or -1. */
export function endAtBounds(job: Job, ends: Float64Array): number {
  const { bodyBox, view } = job;
  let side = -1;
  let soonest = Infinity;
  for (let k = 0; k < 3; k++) {
    const speed = bodyBox[k] * view.light[3] - view.light[k];
    const ahead = speed > 0 ? k + 3 : k;
    const time = (ends[ahead] - view.origin[k] - bodyBox[k]) / speed;
    if (speed === 0 || time >= soonest) continue;
    soonest = time;
    side = ahead;
  }
  if (side >= 0) {
    const sign = side < 3 ? 1 : -1;
    for (let k = 0; k < 3; k++) plane[k] = k === side % 3 ? sign : 0;
    plane[3] = sign * (view.origin[side % 3] - ends[side]);
    if (endOnPlane(job, plane)) return side;
  }
  endByExtrusion(job);
  return -1;
}
