import type { Batch } from '@splitplane/geometry/internal';
import type { Light } from '../settings.ts';
import type { VertexBuffer } from '../shadow-pass.ts';
import type { KeptBatch } from './kept-volumes.ts';

/** What a light was when last seen, and the volumes kept for it. */
export interface LightMemory {
  /** All that volumes depend on: the light as a homogeneous point, and its layers. */
  readonly state: Float64Array;
  version: number;
  /** The stage's step when it last changed. */
  changedAt: number;
  readonly kept: Map<Batch, KeptBatch>;
  /** The stage's count of emptied batches when `kept` was last rid of them. */
  swept: number;
}

export const createLightMemory = (): LightMemory => ({
  state: new Float64Array(5).fill(NaN),
  version: 0,
  changedAt: 0,
  kept: new Map(),
  swept: 0,
});

export function rereadLight(memory: LightMemory, light: Light, step: number): void {
  const { state } = memory;
  const directional = light.type === 'directional';
  const point = directional ? light.direction : light.position;
  let same = state[3] === Number(directional) && state[4] === light.layers;
  for (let k = 0; k < 3; k++) {
    if (state[k] !== point[k]) same = false;
    state[k] = point[k];
  }
  if (same) return;
  state[3] = Number(directional);
  state[4] = light.layers;
  memory.version++;
  memory.changedAt = step;
}

/** Drops the volumes of emptied batches, or of all. */
export function dropKept({ kept }: LightMemory, release: (buffer: VertexBuffer) => void, all: boolean): void {
  for (const [batch, { stores }] of kept) {
    if (!all && batch.slot >= 0) continue;
    for (const { buffer } of stores) release(buffer);
    kept.delete(batch);
  }
}
