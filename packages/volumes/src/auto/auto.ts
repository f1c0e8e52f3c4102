import { type Batch, BOX, boxMeets, measureBatch } from '@splitplane/geometry/internal';
import { writeCorrectedZPass } from '../algorithms/blockers.ts';
import { createPartTable } from '../algorithms/part-table.ts';
import { addCaster, bodyAt, createBodyList, findCasters } from '../build/casters.ts';
import type { Job } from '../build/job.ts';
import { boxInView, type View } from '../build/view.ts';
import { enterBody, findPieceSilhouette, pieceShadowsNearBox, walkPieces } from '../build/walk.ts';
import type { Light } from '../settings.ts';
import type { VertexBuffer } from '../shadow-pass.ts';
import { pixelsOfBox } from './apparent-size.ts';
import { clampBody, clampPiece } from './clamping.ts';
import { endAtBounds, findEnds } from './ends.ts';
import { boxOfBatch, createKeptBatch, drawKept } from './kept-volumes.ts';
import { createLightMemory, dropKept, type LightMemory, rereadLight } from './light-memory.ts';
import { createOccluders, findOccluders, isHidden } from './occluders.ts';
import { createReceivers, forgetReceivers } from './receivers.ts';

/** A light counts as still after this many steps without a change. */
const STEPS_TO_SETTLE = 2;
/** A batch is kept from this many members or triangles. Smaller ones cost less to build than a draw call does. */
const KEEP_MEMBERS = 8;
const KEEP_TRIANGLES = 4096;
/** Up to this many members, a batch that looks large gains more from clamping than from being kept. */
const CLAMP_MEMBERS = 48;
/** Clamping pays for a body from this radius on screen, in pixels. */
const CLAMP_RADIUS = 24;
/** Where receivers lie all along the volumes, as in a dense interior, the rest of a pass goes unclamped. */
const MOST_EDGES_WASTED = 2048;

/** The default algorithm: corrected Z-pass, on as little geometry as it can prove enough. */
export interface Auto {
  build(job: Job, light: Light): void;
  forget(light: Light): void;
  dispose(): void;
}

const looksLarge = (view: View, box: Float64Array): boolean => pixelsOfBox(view, box) > CLAMP_RADIUS ** 2;

export function createAuto(release: (buffer: VertexBuffer) => void): Auto {
  const memories = new Map<Light, LightMemory>();
  const casters = createBodyList();
  const occluders = createOccluders();
  const receivers = createReceivers();
  const ends = new Float64Array(6);
  const box = new Float64Array(BOX);
  const parts = createPartTable();
  let clamping = false;
  /** The edges of pieces that clamping gave up on, less half of those that it served. */
  let edgesWasted = 0;

  function worthKeeping(job: Job, batch: Batch): boolean {
    const { members } = batch;
    if (members.length < KEEP_MEMBERS && batch.triangleCount < KEEP_TRIANGLES) return false;
    if (job.stage.receiverCount === 0 || members.length > CLAMP_MEMBERS) return true;
    boxInView(box, job.view, members[0].box);
    return !looksLarge(job.view, box);
  }

  /** Draws what can be kept, and lists the other casters. */
  function sortOut(job: Job, memory: LightMemory): void {
    const { loose, list } = job.stage.batches;
    casters.count = 0;
    for (let i = 0; i < loose.length; i++) addCaster(casters, job, loose[i]);
    for (let b = 0; b < list.length; b++) {
      const batch = list[b];
      measureBatch(batch);
      boxOfBatch(box, job, batch);
      if (!boxMeets(job.view.shadowsView, box, 0)) continue;
      if (worthKeeping(job, batch)) {
        const kept = memory.kept.get(batch) ?? createKeptBatch();
        memory.kept.set(batch, kept);
        drawKept(job, kept, batch, memory.version, ends, casters);
      } else for (let i = 0; i < batch.members.length; i++) addCaster(casters, job, batch.members[i]);
    }
  }

  function writePiece(job: Job): void {
    if (isHidden(occluders, job.pieceBox)) {
      job.pass.stats.piecesHidden++;
      return;
    }
    findPieceSilhouette(job);
    const clamped = clamping && clampPiece(job, receivers);
    if (clamping) edgesWasted += clamped ? -job.silhouette.edgeCount >> 1 : job.silhouette.edgeCount;
    const inBaseCount = !clamped && writeCorrectedZPass(job, null);
    if (job.pass.depthBounds) parts.addPiece(job, inBaseCount || (clamping && pieceShadowsNearBox(job)));
  }

  function forget(light: Light): void {
    const memory = memories.get(light);
    if (memory) dropKept(memory, release, true);
    memories.delete(light);
  }

  return {
    build(job, light) {
      const { stage } = job;
      const memory = memories.get(light) ?? createLightMemory();
      memories.set(light, memory);
      rereadLight(memory, light, stage.steps);
      if (memory.swept !== stage.batches.emptied) dropKept(memory, release, false);
      memory.swept = stage.batches.emptied;

      findEnds(ends, job);
      // Depth bounds belong to one camera, so volumes that have them are not kept.
      if (!job.pass.depthBounds && stage.steps - memory.changedAt >= STEPS_TO_SETTLE) sortOut(job, memory);
      else findCasters(casters, job);
      findOccluders(occluders, job, casters);
      forgetReceivers(receivers);
      edgesWasted = 0;
      for (let i = 0; i < casters.count; i++) {
        enterBody(job, bodyAt(job, casters, i));
        endAtBounds(job, ends);
        const mayPay = stage.receiverCount > 0 && edgesWasted < MOST_EDGES_WASTED;
        clamping = mayPay && looksLarge(job.view, job.bodyBox) && !isHidden(occluders, job.bodyBox);
        if (clamping) clampBody(job, receivers);
        if (job.pass.depthBounds) parts.startBody(job);
        walkPieces(job, writePiece);
      }
    },
    forget,
    dispose() {
      for (const light of memories.keys()) forget(light);
    },
  };
}
