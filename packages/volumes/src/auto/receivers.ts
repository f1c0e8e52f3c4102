import {
  AS_DRAWN,
  BOX,
  type Body,
  boxMeets,
  CLOSED,
  castsOn,
  createRegion,
  findInRegion,
  identity,
  isDrawn,
  type Region,
  transform,
  transformBox,
  withRoom,
} from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { bodyToView, mayHoldCamera, regionInWorld } from '../build/view.ts';
import { SWEPT_PLANES } from '../space/regions.ts';
import { createFaces, type Faces, sortFaces } from './faces.ts';
import { createScreen, darkenFlat, prepareScreen, type Screen } from './footprints.ts';
import { type Patch, patchesOf } from './patches.ts';
import { placeFlat, sideOf } from './placed-flat.ts';

/** A patch that the camera may see and the light may reach. */
export interface Receiver {
  body: Body;
  patch: Patch;
  /** In view space. */
  readonly box: Float64Array;
  /** The box's centre and half-axes in clip space. */
  readonly clipBox: Float64Array;
  /** Whether `screen` holds it. Otherwise only its box is known. */
  isScreen: boolean;
  screen: Screen | null;
  /** Its range in `faces`; -1 until that is asked for. */
  firstFace: number;
  endFace: number;
  /** What `sortFaces` said of it. */
  showsFrontsOnly: boolean;
}

/** The receivers of one pass, placed body by body as volumes come near them. */
export interface Receivers {
  readonly placed: Receiver[];
  /** Their bounding spheres. */
  spheres: Float64Array;
  readonly faces: Faces;
  count: number;
  stamp: number;
  /** How many more triangles, and pairs of them, this pass may spend on footprints on faces. */
  allowance: number;
  /** Those that the latest `findReceivers` found. */
  found: Int32Array;
  foundCount: number;
}

export const createReceivers = (): Receivers => ({
  placed: [],
  spheres: new Float64Array(0),
  faces: createFaces(),
  count: 0,
  stamp: 0,
  allowance: 0,
  found: new Int32Array(0),
  foundCount: 0,
});

/** Bounds the CPU time that footprints on faces take, at several milliseconds. Past it, windows serve. */
const MOST_TRIANGLE_TESTS = 60_000;
let latestStamp = 0;

export function forgetReceivers(receivers: Receivers): void {
  receivers.count = receivers.faces.count = 0;
  receivers.faces.body = -1;
  receivers.allowance = MOST_TRIANGLE_TESTS;
  receivers.stamp = ++latestStamp;
}

const toView = identity();
const inView = createRegion(SWEPT_PLANES + 6);
const inWorld = createRegion(SWEPT_PLANES + 6);

/** Settles what can be settled about a drawn flat. Returns false when no volume need be drawn for it. */
function placeScreen(job: Job, receiver: Receiver, body: Body, patch: Patch, corners: Float64Array): boolean {
  const { view } = job;
  receiver.screen ??= createScreen();
  const { screen } = receiver;
  if (!placeFlat(screen, corners, toView, body)) return true;
  const seenFrom = sideOf(screen, view.eye);
  const kind = body.shape.kinds[patch.shell];
  // The back of a closed shell is hidden by its front, unless the camera may be inside.
  if (seenFrom < 0) return kind !== (CLOSED | AS_DRAWN) || mayHoldCamera(view, body);
  if (!body.doubleSided && !(kind & AS_DRAWN)) return true;
  const litFrom = sideOf(screen, view.light);
  if (seenFrom === 0 || litFrom === 0) return true;
  if (litFrom > 0) {
    prepareScreen(screen, view);
    receiver.isScreen = true;
    return true;
  }
  if (!castsOn(body, view.layers)) return true;
  darkenFlat(job, screen);
  return false;
}

function placePatch(job: Job, receivers: Receivers, body: Body, patch: Patch): void {
  const { view } = job;
  const { placed, count } = receivers;
  placed[count] ??= {
    body,
    patch,
    box: new Float64Array(BOX),
    clipBox: new Float64Array(16),
    isScreen: false,
    screen: null,
    firstFace: -1,
    endFace: -1,
    showsFrontsOnly: false,
  };
  const receiver = placed[count];
  transformBox(receiver.box, 0, toView, patch.box ?? body.shape.boxes, patch.box ? 0 : BOX * patch.piece);
  if (!boxMeets(view.frustum, receiver.box, 0) || !boxMeets(view.shadowsView, receiver.box, 0)) return;
  receiver.body = body;
  receiver.patch = patch;
  receiver.isScreen = false;
  receiver.firstFace = -1;
  if (patch.corners && isDrawn(body) && !placeScreen(job, receiver, body, patch, patch.corners)) return;

  receivers.spheres = withRoom(receivers.spheres, 4 * count + 4);
  const { spheres } = receivers;
  const { clipBox, box: b } = receiver;
  let squared = 0;
  for (let i = 0; i < 4; i++) {
    for (let k = 0; k < 3; k++) clipBox[4 * i + k] = b[3 * i + k];
    clipBox[4 * i + 3] = i === 0 ? 1 : 0;
    transform(clipBox, 4 * i, view.toClip, clipBox, 4 * i);
    if (i === 0) continue;
    const j = 3 + ((3 * i) % 9);
    for (let k = 0; k < 3; k++) squared += b[3 * i + k] ** 2;
    squared += 2 * Math.abs(b[3 * i] * b[j] + b[3 * i + 1] * b[j + 1] + b[3 * i + 2] * b[j + 2]);
  }
  for (let k = 0; k < 3; k++) spheres[4 * count + k] = b[k];
  spheres[4 * count + 3] = Math.sqrt(squared);
  receivers.count++;
}

function placeBody(job: Job, receivers: Receivers, body: Body): void {
  const patches = patchesOf(body.shape);
  body.patchStamp = receivers.stamp;
  body.firstPatch = receivers.count;
  bodyToView(toView, body, job.view);
  for (let i = 0; i < patches.length; i++) placePatch(job, receivers, body, patches[i]);
  body.endPatch = receivers.count;
}

/** Sorts a drawn receiver's triangles, once a pass. Returns false if the camera may see the back of one. */
export function findFaces(job: Job, { faces }: Receivers, receiver: Receiver): boolean {
  if (receiver.firstFace < 0) {
    receiver.firstFace = faces.count;
    receiver.showsFrontsOnly = sortFaces(job, faces, receiver.body, receiver.patch);
    receiver.endFace = faces.count;
  }
  return receiver.showsFrontsOnly;
}

/** The region's planes must have unit normals. */
export function sphereMeets({ planes, planeCount }: Region, spheres: Float64Array, i: number): boolean {
  const x = spheres[4 * i];
  const y = spheres[4 * i + 1];
  const z = spheres[4 * i + 2];
  const radius = spheres[4 * i + 3];
  for (let p = 0; p < 4 * planeCount; p += 4) {
    if (planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3] < -radius) return false;
  }
  return true;
}

/** Lists the receivers that may lie in a view-space region. */
export function findReceivers(job: Job, receivers: Receivers, region: Region): void {
  const { octree, bodies } = job.stage;
  inView.planes.set(job.view.frustum.planes);
  for (let i = 0; i < 4 * region.planeCount; i++) inView.planes[24 + i] = region.planes[i];
  inView.planeCount = 6 + region.planeCount;
  regionInWorld(inWorld, job.view, inView);
  receivers.foundCount = 0;
  for (let b = findInRegion(octree, inWorld) - 1; b >= 0; b--) {
    const body = bodies[octree.found[b]] as Body;
    if (body.patchStamp !== receivers.stamp) placeBody(job, receivers, body);
    receivers.found = withRoom(receivers.found, receivers.count);
    for (let i = body.firstPatch; i < body.endPatch; i++) {
      if (sphereMeets(region, receivers.spheres, i)) receivers.found[receivers.foundCount++] = i;
    }
  }
}
