// The volumes of still casters under a still light are built once, for plain Z-pass from any camera clear of them.

import type { Batch } from '@splitplane/geometry/internal';
import { BOX, boxFromBounds, boxMeets, castsOn, identity, multiply, withRoom } from '@splitplane/geometry/internal';
import { addCaster, type BodyList } from '../build/casters.ts';
import { endAtInfinity } from '../build/far-end.ts';
import type { Job } from '../build/job.ts';
import { createDraw, createVertexBuffer, type Stream } from '../build/stream.ts';
import { boxInView } from '../build/view.ts';
import { writeVolume } from '../build/volume.ts';
import { enterBody, findPieceSilhouette, walkPieces } from '../build/walk.ts';
import type { Draw, VertexBuffer } from '../shadow-pass.ts';
import { endAtBounds } from './ends.ts';

/** Kept volumes end this share of the world's extent further out, so that small movements leave them valid. */
const ALLOWANCE = 0.02;
/** Vertices are relative to the camera that built them. They are built anew once it has come this much nearer. */
const APPROACH = 32;

/** One draw's worth of a batch's vertices. */
interface Store {
  readonly buffer: VertexBuffer;
  /** Where each member's vertices start, and after the last where they end. */
  starts: Int32Array;
  readonly draws: Draw[];
  drawCount: number;
}

export interface KeptBatch {
  /** The versions of the batch and of the light that it was built from. */
  version: number;
  lightVersion: number;
  readonly origin: Float64Array;
  /** The bounds that the camera and all receivers must stay within. */
  readonly ends: Float64Array;
  casterCount: number;
  /** One for each of `STORED`. */
  readonly stores: Store[];
}

export const createKeptBatch = (): KeptBatch => ({
  version: -1,
  lightVersion: -1,
  origin: new Float64Array(3),
  ends: new Float64Array(6),
  casterCount: 0,
  stores: STORED.map(() => ({ buffer: createVertexBuffer(), starts: new Int32Array(0), draws: [], drawCount: 0 })),
});

const wider = new Float64Array(6);
const box = new Float64Array(BOX);
const shift = identity();
const toClip = identity();

const STORED = ['sides', 'doubledSides', 'lightCap'] as const;
const streamOf = ({ routes }: Job, store: number): Stream => routes.zPass[STORED[store]] as Stream;

function writePiece(job: Job): void {
  findPieceSilhouette(job);
  writeVolume(job, job.routes.zPass);
}

/** Borrows the pass's Z-pass streams, which must still be empty. */
function rebuild(kept: KeptBatch, job: Job, { members }: Batch, ends: Float64Array): void {
  for (let k = 0; k < 6; k++) wider[k] = ends[k] + ALLOWANCE * (ends[k] - ends[(k + 3) % 6]);
  kept.ends.fill(-Infinity, 0, 3).fill(Infinity, 3, 6);
  kept.origin.set(job.view.origin);
  kept.casterCount = 0;
  job.forAnyCamera = true;
  for (let i = 0; i <= members.length; i++) {
    for (let s = 0; s < STORED.length; s++) {
      kept.stores[s].starts = withRoom(kept.stores[s].starts, members.length + 1);
      kept.stores[s].starts[i] = streamOf(job, s).count;
    }
    if (i === members.length || !castsOn(members[i], job.view.layers)) continue;
    enterBody(job, members[i]);
    const side = endAtBounds(job, wider);
    if (side < 0) endAtInfinity(job);
    else kept.ends[side] = wider[side];
    walkPieces(job, writePiece);
    kept.casterCount++;
  }
  job.forAnyCamera = false;
  for (let s = 0; s < STORED.length; s++) {
    const stream = streamOf(job, s);
    const { buffer } = kept.stores[s];
    if (buffer.positions.length < 4 * stream.count)
      buffer.positions = new Float32Array(4 * stream.count + 4 * (stream.count >> 3));
    buffer.positions.set(job.heap.f32.subarray(stream.address / 4, stream.address / 4 + 4 * stream.count));
    buffer.vertexCount = stream.count;
    buffer.version++;
    stream.count = 0;
  }
}

function stillHolds(kept: KeptBatch, { view }: Job, { bounds }: Batch, ends: Float64Array): boolean {
  let then = 0;
  let now = 0;
  for (let k = 0; k < 3; k++) {
    if (ends[k] < kept.ends[k] || ends[k + 3] > kept.ends[k + 3]) return false;
    then += Math.abs(bounds[k] - kept.origin[k]);
    now += Math.abs(bounds[k] - view.origin[k]) + bounds[k + 3] - bounds[k];
  }
  return then < APPROACH * now;
}

function drawMembers(job: Job, kept: KeptBatch, from: number, to: number): void {
  for (let s = 0; s < STORED.length; s++) {
    const store = kept.stores[s];
    const { starts, draws, buffer } = store;
    if (starts[to] === starts[from]) continue;
    draws[store.drawCount] ??= createDraw(streamOf(job, s).draw, buffer);
    const draw = draws[store.drawCount++];
    draw.first = starts[from];
    draw.count = starts[to] - starts[from];
    draw.clockwise = job.view.clockwise;
    draw.offsetFactor = streamOf(job, s).offsetFactor * job.view.offsetScale;
    draw.matrix.set(toClip);
    job.pass.draws[job.pass.drawCount++] = draw;
  }
}

/** Writes the box around a measured batch, in view space. */
export function boxOfBatch(out: Float64Array, { view }: Job, { bounds }: Batch): void {
  for (let k = 0; k < 6; k++) wider[k] = bounds[k] - view.origin[k % 3];
  boxFromBounds(out, 0, wider);
}

/** Adds a batch's kept volumes to the pass. Members whose volumes may touch the near box go into `others`. */
export function drawKept(
  job: Job,
  kept: KeptBatch,
  batch: Batch,
  lightVersion: number,
  ends: Float64Array,
  others: BodyList,
): void {
  const { view, pass } = job;
  const { members } = batch;
  const holds =
    kept.version === batch.version && kept.lightVersion === lightVersion && stillHolds(kept, job, batch, ends);
  if (holds) pass.stats.castersKept += kept.casterCount;
  else rebuild(kept, job, batch, ends);
  kept.version = batch.version;
  kept.lightVersion = lightVersion;
  for (let k = 0; k < 3; k++) shift[12 + k] = kept.origin[k] - view.origin[k];
  multiply(toClip, view.toClip, shift);
  for (let s = 0; s < STORED.length; s++) kept.stores[s].drawCount = 0;

  let from = 0;
  boxOfBatch(box, job, batch);
  const checked = boxMeets(view.shadowsNearBox, box, 0) ? members.length : 0;
  for (let i = 0; i < checked; i++) {
    boxInView(box, view, members[i].box);
    if (!castsOn(members[i], view.layers) || !boxMeets(view.shadowsNearBox, box, 0)) continue;
    drawMembers(job, kept, from, i);
    from = i + 1;
    addCaster(others, job, members[i]);
    if (holds) pass.stats.castersKept--;
  }
  drawMembers(job, kept, from, members.length);
}
