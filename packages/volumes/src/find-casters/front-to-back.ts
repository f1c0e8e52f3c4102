// Rautenbach, Pieterse and Kourie, "Stencil Shadow Volume Algorithms: An Analysis and Enhancement", section 5: go
// through the octree front to back from the light, and drop the volumes that lie inside those already met.
import {
  BOX,
  type Body,
  type OctreeVisitor,
  regionMeetsBounds,
  type Stage,
  walkFrontToBack,
} from '@splitplane/geometry/internal';
import { boundsInView, boxInView, type View } from '../view/view.ts';
import { type CasterList, mayShadowView } from './caster-list.ts';
import type { Occluders } from './occluders.ts';

/**
 * Lists the casters that may shadow the view, but for those in a hidden cell and those whose id is flagged in `isKept`.
 * Fills the occluders on the way. A listed caster may still be hidden, and then offers no occluders of its own.
 */
export type FindFrontToBack = (out: CasterList, isKept: Int32Array) => void;

export function createFindFrontToBack(stage: Stage, view: View, occluders: Occluders): FindFrontToBack {
  const lightInWorld = new Float64Array(4);
  const box = new Float64Array(BOX);
  let list: CasterList;
  let skipped: Int32Array;

  const visitor: OctreeVisitor = {
    enters(bounds, at) {
      if (!regionMeetsBounds(view.viewCastersInWorld, bounds, at)) return false;
      if (occluders.count === 0) return true;
      boundsInView(box, bounds, at, view);
      return !occluders.hide(box);
    },
    visit(id) {
      if (id < skipped.length && skipped[id]) return;
      const body = stage.bodies[id] as Body;
      if (!mayShadowView(body, stage, view)) return;
      list.ids[list.count++] = id;
      boxInView(box, body.box, view);
      occluders.offer(body, box);
    },
  };

  return (out, isKept) => {
    list = out;
    skipped = isKept;
    list.count = 0;
    occluders.clear();
    for (let k = 0; k < 3; k++) lightInWorld[k] = view.light[k] + view.origin[k] * view.light[3];
    lightInWorld[3] = view.light[3];
    walkFrontToBack(stage.octree, lightInWorld, visitor);
  };
}
