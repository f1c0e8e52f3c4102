import {
  type Body,
  boxMeets,
  castsOn,
  createRegion,
  findInRegion,
  sphereMeetsBounds,
} from '@splitplane/geometry/internal';
import type { Job } from './job.ts';

/** A list that keeps its storage when emptied. */
export interface BodyList {
  readonly ids: number[];
  count: number;
}

export const createBodyList = (): BodyList => ({ ids: [], count: 0 });

export const bodyAt = ({ stage }: Job, list: BodyList, i: number): Body => stage.bodies[list.ids[i]] as Body;

const EVERYWHERE = createRegion(0);

/** Adds the body if it blocks the job's light and, when culling, if its volume may reach the view. */
export function addCaster(list: BodyList, { stage, view, cull }: Job, body: Body): void {
  if (!castsOn(body, view.layers) || body.shape.kinds.length === 0) return;
  if (cull) {
    const { itemBounds } = stage.octree;
    if (view.reach[3] < Infinity && !sphereMeetsBounds(view.reach, itemBounds, 6 * body.id)) return;
    if (!boxMeets(view.shadowsViewInWorld, body.box, 0)) return;
  }
  list.ids[list.count++] = body.id;
}

export function findCasters(list: BodyList, job: Job): void {
  const { octree, bodies } = job.stage;
  list.count = 0;
  const count = findInRegion(octree, job.cull ? job.view.shadowsViewInWorld : EVERYWHERE);
  for (let i = 0; i < count; i++) addCaster(list, job, bodies[octree.found[i]] as Body);
}
