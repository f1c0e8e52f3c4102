import { boundsOfBox, emptyBounds, growBounds } from '../spatial/box.ts';
import type { Body } from './body.ts';

/** A cell is this many times as wide as the bodies in it, give or take a factor of two. */
const CELL_IN_BODIES = 32;
/** Bodies join a batch after this many steps without a change. */
const STEPS_TO_SETTLE = 8;

/** Still bodies of like size in one cell of a grid. Their volumes can be kept, and drawn together. */
export interface Batch {
  readonly key: string;
  readonly members: Body[];
  /** Its place in the list of batches; -1 once it is empty. */
  slot: number;
  /** Rises when a body joins or leaves. */
  version: number;
  /** As of version `measured`. */
  readonly bounds: Float64Array;
  triangleCount: number;
  measured: number;
}

/** Every body is either loose or in one batch. */
export interface Batches {
  readonly loose: Body[];
  readonly list: Batch[];
  readonly byKey: Map<string, Batch>;
  /** How many batches have lost their last member. */
  emptied: number;
}

export const createBatches = (): Batches => ({ loose: [], list: [], byKey: new Map(), emptied: 0 });

function takeOut(list: { slot: number }[], entry: { slot: number }): void {
  const last = list.pop();
  if (!last || last === entry) return;
  list[entry.slot] = last;
  last.slot = entry.slot;
}

export function addLoose({ loose }: Batches, body: Body): void {
  body.batch = null;
  body.slot = loose.push(body) - 1;
}

export function withdraw(batches: Batches, body: Body): void {
  const { batch } = body;
  takeOut(batch?.members ?? batches.loose, body);
  if (!batch) return;
  batch.version++;
  if (batch.members.length > 0) return;
  takeOut(batches.list, batch);
  batches.byKey.delete(batch.key);
  batch.slot = -1;
  batches.emptied++;
}

const bounds = new Float64Array(6);

function join(batches: Batches, body: Body): void {
  boundsOfBox(bounds, body.box, 0);
  const size = Math.max(bounds[3] - bounds[0], bounds[4] - bounds[1], bounds[5] - bounds[2]);
  const cell = CELL_IN_BODIES * 4 ** Math.round(Math.log2(size || 1) / 2);
  // The odd offset keeps a level built on a ground plane at zero from being cut into two layers of cells.
  const key = `${cell} ${Array.from(body.box.subarray(0, 3), (value) => Math.floor(value / cell + 0.37))}`;
  let batch = batches.byKey.get(key);
  if (!batch) {
    const slot = batches.list.length;
    batch = { key, members: [], slot, version: 0, bounds: new Float64Array(6), triangleCount: 0, measured: -1 };
    batches.list.push(batch);
    batches.byKey.set(key, batch);
  }
  withdraw(batches, body);
  body.batch = batch;
  body.slot = batch.members.push(body) - 1;
  batch.version++;
}

export function settleLoose(batches: Batches, step: number): void {
  const { loose } = batches;
  for (let i = loose.length - 1; i >= 0; i--) {
    if (step - loose[i].changedAt >= STEPS_TO_SETTLE && loose[i].state === 'placed') join(batches, loose[i]);
  }
}

export function measureBatch(batch: Batch): void {
  if (batch.measured === batch.version) return;
  batch.measured = batch.version;
  batch.triangleCount = 0;
  emptyBounds(batch.bounds);
  for (let i = 0; i < batch.members.length; i++) {
    boundsOfBox(bounds, batch.members[i].box, 0);
    growBounds(batch.bounds, bounds);
    batch.triangleCount += batch.members[i].shape.mesh.prepared.triangles.length / 3;
  }
}
