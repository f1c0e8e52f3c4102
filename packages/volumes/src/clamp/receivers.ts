import {
  BOX,
  type Body,
  boxMeets,
  createRegion,
  findInRegion,
  identity,
  type Region,
  type Stage,
  transformBox,
} from '@splitplane/geometry/internal';
import { wholeShellsOf } from '../find-silhouettes/pieces.ts';
import { addMovedPlanes, SWEPT_PLANES } from '../space/regions.ts';
import { bodyToView, type View } from '../view/view.ts';
import type { Ground } from './ground.ts';

/** Each of a caster's pieces is tested against them all. */
const MOST_RECEIVERS = 256;

/** View-space boxes that hold whatever is drawn in some shadow, but for the ground. */
export interface Receivers {
  readonly boxes: Float64Array;
  count: number;
}

export const createReceivers = (): Receivers => ({ boxes: new Float64Array(BOX * (MOST_RECEIVERS + 1)), count: 0 });

/** Returns false if there are too many. */
export type FindReceivers = (out: Receivers, shadow: Region, ground: Ground) => boolean;

export function createFindReceivers(stage: Stage, view: View): FindReceivers {
  const inWorld = createRegion(SWEPT_PLANES + 6);
  const toView = identity();

  return (out, shadow, ground) => {
    inWorld.planeCount = out.count = 0;
    addMovedPlanes(inWorld, shadow, view.origin);
    addMovedPlanes(inWorld, view.frustum, view.origin);
    for (let i = findInRegion(stage.octree, inWorld) - 1; i >= 0; i--) {
      const body = stage.bodies[stage.octree.found[i]] as Body;
      const shells = wholeShellsOf(body.shape.mesh, stage.heap);
      bodyToView(toView, body, view);
      for (let s = 0; s < shells.length; s++) {
        if (body === ground.body && s === ground.shell) continue;
        const at = BOX * out.count;
        transformBox(out.boxes, at, toView, body.shape.boxes, shells[s].boxAt);
        if (boxMeets(shadow, out.boxes, at) && boxMeets(view.frustum, out.boxes, at)) out.count++;
        if (out.count > MOST_RECEIVERS) return false;
      }
    }
    return true;
  };
}
