import { influencesOf } from '../mesh/counts.ts';
import { gatherPositions } from '../mesh/prepare-mesh.ts';
import type { MeshSource } from '../mesh-source.ts';
import type { Heap } from './heap.ts';

/** A mesh's skin and morph targets in the heap, in welded order. */
export interface Rig {
  readonly influences: number;
  /** One more than the highest joint in use. It is also the index of an extra joint that never moves, for vertices without weight. */
  readonly jointCount: number;
  /** Addresses. `matrices` is room for a pose's joints. */
  readonly bindings: number;
  readonly matrices: number;
  readonly targets: readonly number[];
}

/** Returns null for a rigid mesh. Adds what it allocates to `blocks`. */
export function loadRig(heap: Heap, source: MeshSource, sourceVertex: Uint32Array, blocks: number[]): Rig | null {
  const { joints = [], weights = [], morphTargets = [] } = source;
  const influences = influencesOf(source);
  if (sourceVertex.length === 0 || (influences === 0 && morphTargets.length === 0)) return null;

  let jointCount = 0;
  for (let i = 0; i < joints.length; i++) if (weights[i] !== 0) jointCount = Math.max(jointCount, joints[i] + 1);
  // A binding is a joint's index and then its weight, so one buffer is written as integers and as floats.
  const pairs = new Uint32Array(2 * influences * sourceVertex.length);
  const shares = new Float32Array(pairs.buffer);
  sourceVertex.forEach((vertex, v) => {
    let total = 0;
    for (let i = 0; i < influences; i++) total += weights[vertex * influences + i];
    for (let i = 0; i < influences; i++) {
      const share = total === 0 ? 1 / influences : weights[vertex * influences + i] / total;
      pairs[2 * (v * influences + i)] = total === 0 || share === 0 ? jointCount : joints[vertex * influences + i];
      shares[2 * (v * influences + i) + 1] = share;
    }
  });
  const gathered = new Float32Array(4 * sourceVertex.length);
  const targets = morphTargets.map((target) => {
    gatherPositions(gathered, 0, target, sourceVertex, new Float64Array(3));
    return heap.store(gathered);
  });
  const bindings = heap.store(pairs);
  const matrices = heap.allocate(64 * (jointCount + 1));
  blocks.push(bindings, matrices, ...targets);
  return { influences, jointCount, bindings, matrices, targets };
}
