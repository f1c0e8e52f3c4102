import { BOX, boxContains, emptyBounds, transform } from '@splitplane/geometry/internal';
import { cornersOfBox } from '../space/regions.ts';
import { growByVolumeOfBox } from '../space/screen-bounds.ts';
import type { Job } from './job.ts';
import { pieceShadowsNearBox } from './walk.ts';

const corners = new Float64Array(64);

/** Laine, section 7: writes the device-space bounds of the shadow volume of the piece's box, within the view. */
export function boundVolume(bounds: Float64Array, job: Job, everywhere: boolean): void {
  const { boxes } = job.body.shape;
  if (everywhere || boxContains(boxes, BOX * job.piece.index, job.light)) {
    bounds.fill(-1, 0, 3).fill(1, 3, 6);
    return;
  }
  cornersOfBox(corners, boxes, BOX * job.piece.index);
  for (let at = 0; at < 32; at += 4) {
    transform(corners, 32 + at, job.toFarEnd, corners, at);
    transform(corners, at, job.toView, corners, at);
  }
  // A piece's box can stick out of its body's, past where the far end is defined.
  for (let at = 35; at < 64; at += 4) corners[at] = Math.max(0, corners[at]);
  for (let at = 0; at < 64; at += 4) transform(corners, at, job.view.toClip, corners, at);
  emptyBounds(bounds);
  growByVolumeOfBox(bounds, corners);
  if (pieceShadowsNearBox(job)) bounds[2] = -1;
}
