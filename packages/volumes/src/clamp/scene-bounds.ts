// Z-pass counts between the camera and a receiver, so a volume may stop, uncapped, at any plane that has the camera
// and every receiver on one side. The planes tried are those of the bounds around them all.
import { boundsOfBox, type Matrix, refit, type Stage } from '@splitplane/geometry/internal';
import type { Caster } from '../find-casters/caster.ts';
import type { View } from '../view/view.ts';
import type { FarEnds } from './far-ends.ts';

/** As a share of the bounds' diagonal. Keeps an end clear of a receiver that lies on them, such as a floor. */
const CLEARANCE = 5e-4;
export const NO_SIDE = -1;

export function unbounded(bounds: Float64Array): void {
  bounds.fill(-Infinity, 0, 3).fill(Infinity, 3, 6);
}

/** Writes the world bounds of the camera and every body, or infinite ones when receivers are not known. */
export function findSceneBounds(out: Float64Array, { octree, receiverCount }: Stage, view: View): void {
  if (receiverCount === 0 || octree.root < 0) {
    unbounded(out);
    return;
  }
  refit(octree);
  boundsOfBox(out, view.nearBox, 0);
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    out[k] = Math.min(octree.nodeBounds[6 * octree.root + k], out[k] + view.origin[k]);
    out[k + 3] = Math.max(octree.nodeBounds[6 * octree.root + k + 3], out[k + 3] + view.origin[k]);
    squared += (out[k + 3] - out[k]) ** 2;
  }
  const clearance = CLEARANCE * Math.sqrt(squared);
  for (let k = 0; k < 6; k++) out[k] += k < 3 ? -clearance : clearance;
}

/**
 * Ends a caster's volumes where the ray through its middle leaves world bounds. Returns the place of that side in the
 * bounds, or `NO_SIDE`, having written nothing.
 */
export type EndAtBounds = (out: Matrix, caster: Caster, bounds: Float64Array) => number;

export function createEndAtBounds(view: View, farEnds: FarEnds): EndAtBounds {
  const { light, origin } = view;
  const plane = new Float64Array(4);

  return (out, caster, bounds) => {
    let side = NO_SIDE;
    let soonest = Infinity;
    for (let k = 0; k < 3; k++) {
      const speed = caster.box[k] * light[3] - light[k];
      const ahead = speed > 0 ? k + 3 : k;
      const time = (bounds[ahead] - origin[k] - caster.box[k]) / speed;
      if (speed === 0 || time >= soonest) continue;
      soonest = time;
      side = ahead;
    }
    if (side === NO_SIDE) return NO_SIDE;
    const axis = side % 3;
    const inwards = side < 3 ? 1 : -1;
    for (let k = 0; k < 3; k++) plane[k] = k === axis ? inwards : 0;
    plane[3] = inwards * (origin[axis] - bounds[side]);
    return farEnds.onPlane(out, caster, plane) ? side : NO_SIDE;
  };
}
