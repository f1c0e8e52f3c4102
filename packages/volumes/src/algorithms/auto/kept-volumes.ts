// Still casters under a still light have the same volumes in every frame. Keeping them saves the CPU's time and the
// upload, but gives up hiding and clamping them one by one, so it is for crowds of what looks small.
import { BOX, boxMeets, castsOn, withRoom } from '@splitplane/geometry/internal';
import { LEAST_CLAMPED_RADIUS } from '../../clamp/ground-clamp.ts';
import type { Light } from '../../settings.ts';
import { boundsInView, boxInView, looksLargerThan, RANGE, snapsFinely } from '../../view/view.ts';
import type { PassContext } from '../algorithm.ts';
import { createBatchKeeper, type KeptBatch } from './kept-batch.ts';
import { type Batch, createStillBatches } from './still-batches.ts';

/** A light counts as still after this many steps without a change. */
const STEPS_TO_SETTLE = 2;
/** A batch is kept from this many members or triangles. Smaller ones cost less to build than a draw call does. */
const FEWEST_MEMBERS = 8;
const FEWEST_TRIANGLES = 4096;
/** Up to this many members, a batch whose widest member looks large gains more from hiding and clamping. */
const MOST_LARGE_MEMBERS = 48;

/** What a light was when last seen, and what is kept for it. */
interface LightMemory {
  /** All that volumes depend on: the light as a homogeneous point in the world, and its layers. */
  readonly point: Float64Array;
  layers: number;
  changedAt: number;
  batches: readonly Batch[];
  readonly kept: Map<Batch, KeptBatch>;
}

export interface KeptVolumes {
  /** Adds what is kept for the light to the pass. Returns a flag for each body id: 1 if its volumes were among that. */
  draw(light: Light, sceneBounds: Float64Array): Int32Array;
  forget(light: Light): void;
}

export function createKeptVolumes(context: PassContext): KeptVolumes {
  const { stage, view, pass } = context;
  const stillBatches = createStillBatches(stage);
  const keeper = createBatchKeeper(context);
  const memories = new Map<Light, LightMemory>();
  const box = new Float64Array(BOX);
  let isKept: Int32Array = new Int32Array(0);

  function dropAllBut(memory: LightMemory, batches: readonly Batch[]): void {
    const current = new Set(batches);
    for (const [batch, kept] of memory.kept) {
      if (current.has(batch)) continue;
      keeper.release(kept);
      memory.kept.delete(batch);
    }
    memory.batches = batches;
  }

  function recall(light: Light): LightMemory {
    let memory = memories.get(light);
    if (!memory) {
      memory = { point: new Float64Array(4), layers: 0, changedAt: stage.steps, batches: [], kept: new Map() };
      memories.set(light, memory);
    }
    const { point } = memory;
    // A sun is taken from the view, which may have tilted it for this camera.
    const given = light.type === 'directional' ? view.light : light.position;
    let same = memory.layers === view.layers && point[3] === view.light[3];
    for (let k = 0; k < 3; k++) {
      same &&= point[k] === given[k];
      point[k] = given[k];
    }
    if (same) return memory;
    point[3] = view.light[3];
    memory.layers = view.layers;
    memory.changedAt = stage.steps;
    if (memory.kept.size > 0) dropAllBut(memory, []);
    return memory;
  }

  function isWorthKeeping({ members, triangleCount, bounds, widest }: Batch): boolean {
    if (members.length < FEWEST_MEMBERS && triangleCount < FEWEST_TRIANGLES) return false;
    // Most of a batch that is wider than the light's range is better culled.
    for (let k = 0; k < 3; k++) if (bounds[k + 3] - bounds[k] > 2 * view.reach[RANGE]) return false;
    boxInView(box, widest.box, view);
    return members.length > MOST_LARGE_MEMBERS || !looksLargerThan(LEAST_CLAMPED_RADIUS, box, view);
  }

  /** Draws all members but those whose volumes may touch the near box, and returns how many of them cast. */
  function drawClearMembers(kept: KeptBatch, mayShadowNearBox: boolean): number {
    const { members } = kept.batch;
    let count = 0;
    let first = 0;
    let drawIndex = 0;
    for (let i = 0; i < members.length; i++) {
      const body = members[i];
      if (!castsOn(body, view.layers)) continue;
      if (mayShadowNearBox) boxInView(box, body.box, view);
      if (mayShadowNearBox && boxMeets(view.nearBoxCasters, box, 0)) {
        if (first < i) keeper.draw(kept, first, i, drawIndex++);
        first = i + 1;
      } else {
        isKept[body.id] = 1;
        count++;
      }
    }
    keeper.draw(kept, first, members.length, drawIndex);
    return count;
  }

  function drawBatch(memory: LightMemory, batch: Batch, sceneBounds: Float64Array): void {
    boundsInView(box, batch.bounds, 0, view);
    if (!boxMeets(view.viewCasters, box, 0)) return;
    const mayShadowNearBox = boxMeets(view.nearBoxCasters, box, 0);
    if (!isWorthKeeping(batch)) return;
    const known = memory.kept.get(batch);
    if (known && keeper.stillHolds(known, sceneBounds)) {
      pass.stats.castersKept += drawClearMembers(known, mayShadowNearBox);
      return;
    }
    if (known) keeper.release(known);
    const built = keeper.build(batch, sceneBounds);
    memory.kept.set(batch, built);
    drawClearMembers(built, mayShadowNearBox);
  }

  return {
    draw(light, sceneBounds) {
      const memory = recall(light);
      isKept = withRoom(isKept, stage.bodies.length).fill(0);
      // Depth bounds belong to one camera, so volumes that have them are not kept.
      if (pass.depthBounds || stage.steps - memory.changedAt < STEPS_TO_SETTLE) return isKept;
      // Kept volumes may end at infinity, where an orthographic camera's clip w is 0. SwiftShader cannot draw that.
      if (!view.eye[3] && !snapsFinely(view)) return isKept;
      const batches = stillBatches.list();
      if (memory.batches !== batches) dropAllBut(memory, batches);
      for (let i = 0; i < batches.length; i++) drawBatch(memory, batches[i], sceneBounds);
      return isKept;
    },
    forget(light) {
      const memory = memories.get(light);
      if (memory) dropAllBut(memory, []);
      memories.delete(light);
    },
  };
}
