// Rautenbach et al.: going front to back from the light, a volume inside another adds nothing. Here the outer
// volume is that of one flat, which is convex, so a box is inside it when its corners are.

import type { Body } from '@splitplane/geometry/internal';
import {
  BOX,
  boxWithin,
  createRegion,
  cross,
  identity,
  normalize,
  type Region,
  transformBox,
  withRoom,
} from '@splitplane/geometry/internal';
import { type BodyList, bodyAt } from '../build/casters.ts';
import type { Job } from '../build/job.ts';
import { bodyToView } from '../build/view.ts';
import { MOST_FLAT_CORNERS } from './flats.ts';
import { patchesOf } from './patches.ts';
import { createPlacedFlat, placeFlat, sideOf, turnOver } from './placed-flat.ts';

const MOST_OCCLUDERS = 32;
/** To hide others, a body must look at least this many times as wide from the light as the typical caster. */
const STANDS_OUT = 1.5;
/** What is hidden lies at least this share of the flat's size inside its shadow. */
const MARGIN = 1e-4;

export interface Occluders {
  readonly shadows: Region[];
  /** How large each looks from the light. */
  readonly sizes: Float64Array;
  count: number;
}

export const createOccluders = (): Occluders => ({
  shadows: Array.from({ length: MOST_OCCLUDERS }, () => createRegion(MOST_FLAT_CORNERS + 1)),
  sizes: new Float64Array(MOST_OCCLUDERS),
  count: 0,
});

export function isHidden({ shadows, count }: Occluders, box: Float64Array): boolean {
  for (let i = 0; i < count; i++) if (boxWithin(shadows[i], box, 0)) return true;
  return false;
}

const toView = identity();
const flat = createPlacedFlat();
const box = new Float64Array(BOX);
const edge = new Float64Array(6);
/** Per caster: its distance along the light, and how wide it looks from there. */
let measures: Float64Array = new Float64Array(0);
let order: Int32Array = new Int32Array(0);

/** Adds `flat`, which faces the light and lies in `box`, unless the occluders so far are all larger. */
function addOccluder(occluders: Occluders, light: Float64Array): void {
  const { corners, plane, count } = flat;
  let squared = 0;
  let height = 0;
  for (let k = 0; k < 3; k++) {
    squared += (light[k] - box[k] * light[3]) ** 2;
    height += plane[k] * (light[k] - box[k] * light[3]);
  }
  cross(edge, 0, box, 3, box, 6);
  const area = Math.sqrt(edge[0] ** 2 + edge[1] ** 2 + edge[2] ** 2);
  const size = (area * height) / (squared * Math.sqrt(squared));
  let slot = occluders.count;
  if (slot === MOST_OCCLUDERS) {
    for (let i = --slot - 1; i >= 0; i--) if (occluders.sizes[i] < occluders.sizes[slot]) slot = i;
    if (occluders.sizes[slot] > size) return;
  } else occluders.count++;
  occluders.sizes[slot] = size;

  const { planes } = occluders.shadows[slot];
  occluders.shadows[slot].planeCount = count + 1;
  for (let k = 0; k < 4; k++) planes[k] = -plane[k];
  for (let a = 0, p = 4; a < 4 * count; a += 4, p += 4) {
    for (let k = 0; k < 3; k++) {
      edge[k] = light[k] - corners[a + k] * light[3];
      edge[3 + k] = corners[((a + 4) % (4 * count)) + k] - corners[a + k];
    }
    cross(planes, p, edge, 0, edge, 3);
    normalize(planes, p, 3);
    planes[p + 3] = -(planes[p] * corners[a] + planes[p + 1] * corners[a + 1] + planes[p + 2] * corners[a + 2]);
  }
  for (let p = 3; p < 4 * count + 4; p += 4) planes[p] -= MARGIN * Math.sqrt(area);
}

function addFlatsOf(occluders: Occluders, { view }: Job, body: Body): void {
  const patches = patchesOf(body.shape);
  bodyToView(toView, body, view);
  for (let i = 0; i < patches.length; i++) {
    const { corners, box: around } = patches[i];
    if (!corners || !around || !placeFlat(flat, corners, toView, body)) continue;
    const side = sideOf(flat, view.light);
    transformBox(box, 0, toView, around, 0);
    if (side === 0 || isHidden(occluders, box)) continue;
    if (side < 0) turnOver(flat);
    addOccluder(occluders, view.light);
  }
}

/** Chooses, among the casters, the flats most likely to hide others. */
export function findOccluders(occluders: Occluders, job: Job, casters: BodyList): void {
  const { light, origin } = job.view;
  measures = withRoom(measures, 2 * casters.count);
  order = withRoom(order, casters.count);
  for (let i = 0; i < casters.count; i++) {
    const { box: b } = bodyAt(job, casters, i);
    let squared = 0;
    let along = 0;
    for (let k = 0; k < 3; k++) {
      squared += (light[k] - (b[k] - origin[k]) * light[3]) ** 2;
      along -= light[k] * (b[k] - origin[k]);
    }
    let width = 0;
    for (let k = 3; k < BOX; k++) width += b[k] * b[k];
    measures[2 * i] = light[3] === 0 ? along : squared;
    measures[2 * i + 1] = width / (squared + light[3] * width);
  }
  // A sample gives the typical width.
  const stride = 1 + (casters.count >> 6);
  let logarithms = 0;
  for (let i = 0; i < casters.count; i += stride) logarithms += Math.log(measures[2 * i + 1]);
  const least = STANDS_OUT * STANDS_OUT * Math.exp(logarithms / Math.ceil(casters.count / stride));
  let count = 0;
  for (let i = 0; i < casters.count; i++) {
    if (measures[2 * i + 1] < least || bodyAt(job, casters, i).shape.deformed) continue;
    // Insertion keeps the nearest few in order, and allocates nothing.
    let at = count;
    for (; at > 0 && measures[2 * order[at - 1]] > measures[2 * i]; at--) order[at] = order[at - 1];
    order[at] = i;
    count = Math.min(count + 1, 4 * MOST_OCCLUDERS);
  }
  occluders.count = 0;
  for (let i = 0; i < count; i++) addFlatsOf(occluders, job, bodyAt(job, casters, order[i]));
}
