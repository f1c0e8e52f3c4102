import {
  type Body,
  boxMeets,
  castsOn,
  createRegion,
  findInRegion,
  type Stage,
  sphereMeetsBounds,
} from '@splitplane/geometry/internal';
import { RANGE, type View } from '../view/view.ts';

/** Body ids, in a list that keeps its storage when emptied. */
export interface CasterList {
  readonly ids: number[];
  count: number;
}

export const createCasterList = (): CasterList => ({ ids: [], count: 0 });

const EVERYWHERE = createRegion(0);

/** Whether the body blocks the light, within its range and cone, on the way to something in view. */
export function mayShadowView(body: Body, stage: Stage, view: View): boolean {
  return (
    castsOn(body, view.layers) &&
    (view.reach[RANGE] === Infinity || sphereMeetsBounds(view.reach, stage.octree.itemBounds, 6 * body.id)) &&
    boxMeets(view.viewCastersInWorld, body.box, 0)
  );
}

/** Lists the bodies that block the light: all of them, or with `cull` those that may shadow the view. */
export function findCasters(out: CasterList, stage: Stage, view: View, cull: boolean): void {
  const found = findInRegion(stage.octree, cull ? view.viewCastersInWorld : EVERYWHERE);
  out.count = 0;
  for (let i = 0; i < found; i++) {
    const body = stage.bodies[stage.octree.found[i]] as Body;
    if (cull ? mayShadowView(body, stage, view) : castsOn(body, view.layers)) out.ids[out.count++] = body.id;
  }
}
