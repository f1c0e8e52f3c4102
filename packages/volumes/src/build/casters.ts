import {
  BOX,
  boundsOfBox,
  boxMeets,
  createRegion,
  findInRegion,
  sphereMeetsBounds,
} from '@splitplane/geometry/internal';
import { SWEPT_PLANES } from '../space/regions.ts';
import { type Body, castsOn } from '../stage/body.ts';
import type { Job } from './job.ts';
import { boxInView, regionInWorld } from './view.ts';

/** A list that keeps its storage when emptied. */
export interface BodyList {
  readonly ids: number[];
  count: number;
}

export const createBodyList = (): BodyList => ({ ids: [], count: 0 });

export const bodyAt = ({ stage }: Job, list: BodyList, i: number): Body => stage.bodies[list.ids[i]] as Body;

const region = createRegion(SWEPT_PLANES + 10);
const box = new Float64Array(BOX);
const bounds = new Float64Array(6);

/** Adds the body if it blocks the job's light and, when culling, if its volume may reach the view. */
export function addCaster(list: BodyList, { view, cull }: Job, body: Body): void {
  if (!castsOn(body, view.layers) || body.shape.kinds.length === 0) return;
  if (cull) {
    boxInView(box, view, body.box);
    if (!boxMeets(view.shadowsView, box, 0)) return;
    if (view.reach[3] < Infinity) {
      boundsOfBox(bounds, box, 0);
      if (!sphereMeetsBounds(view.reach, bounds, 0)) return;
    }
  }
  list.ids[list.count++] = body.id;
}

export function findCasters(list: BodyList, job: Job): void {
  const { octree, bodies } = job.stage;
  regionInWorld(region, job.view, job.view.shadowsView);
  if (!job.cull) region.planeCount = 0;
  list.count = 0;
  const count = findInRegion(octree, region);
  for (let i = 0; i < count; i++) addCaster(list, job, bodies[octree.found[i]] as Body);
}
