// A batch's volumes are built once, for plain Z-pass from any camera that is clear of them, and stay with the back end.
import { BOX, type Body, castsOn, identity, multiply } from '@splitplane/geometry/internal';
import { createFarEnds } from '../../clamp/far-ends.ts';
import { createEndAtBounds, NO_SIDE, unbounded } from '../../clamp/scene-bounds.ts';
import { createCaster, placeCaster } from '../../find-casters/caster.ts';
import { wholeShellsOf } from '../../find-silhouettes/pieces.ts';
import { createFindSilhouette } from '../../find-silhouettes/silhouette.ts';
import { createVolume, placeVolume } from '../../find-silhouettes/volume.ts';
import type { Draw, VertexBuffer } from '../../shadow-pass.ts';
import { boxInView } from '../../view/view.ts';
import { CLIP_Z_SHIFT, findDepthError } from '../../write-draws/depth-offsets.ts';
import { addDraw, clearStreams, createDraw, type DrawStyle } from '../../write-draws/stream.ts';
import { addressOfVertex } from '../../write-draws/vertex-list.ts';
import { createVolumeWriter } from '../../write-draws/volume-writer.ts';
import type { PassContext } from '../algorithm.ts';
import type { Batch } from './still-batches.ts';

/** Kept volumes end this share of the scene's extent further out, so that small movements leave them valid. */
const ALLOWANCE = 0.02;
/**
 * Vertices are relative to the camera that built them, so their rounding grows with its distance. They are built anew
 * once the camera is this many times nearer.
 */
const APPROACH = 32;

/** A copy of one stream. */
interface KeptStream {
  readonly style: Required<DrawStyle>;
  readonly buffer: VertexBuffer;
  /** Where each member's vertices start, and after the last where they end. */
  readonly starts: Int32Array;
  /** One for each range of members that a pass has drawn. */
  readonly draws: Draw[];
}

export interface KeptBatch {
  readonly batch: Batch;
  readonly origin: Float64Array;
  /** The bounds that the camera and all receivers must stay within. */
  readonly ends: Float64Array;
  readonly streams: readonly KeptStream[];
}

export interface BatchKeeper {
  build(batch: Batch, sceneBounds: Float64Array): KeptBatch;
  stillHolds(kept: KeptBatch, sceneBounds: Float64Array): boolean;
  /** Adds the members from `first` up to `end` to the pass. `drawIndex` counts this pass's calls for the batch. */
  draw(kept: KeptBatch, first: number, end: number, drawIndex: number): void;
  release(kept: KeptBatch): void;
}

export function createBatchKeeper({ view, pass, arena }: PassContext): BatchKeeper {
  const caster = createCaster(true);
  const volume = createVolume(caster);
  const findSilhouette = createFindSilhouette(arena);
  const farEnds = createFarEnds(view);
  const endAtBounds = createEndAtBounds(view, farEnds);
  const writer = createVolumeWriter(arena, view, { rule: 'z-pass', mergeDoubledSides: true });
  const shift = identity();
  const toClip = identity();
  const box = new Float64Array(BOX);
  const depthError = new Float64Array(1);

  /** Notes in `ends` the side of the bounds that its volumes stop at. */
  function writeMember(body: Body, bounds: Float64Array, ends: Float64Array): void {
    placeCaster(caster, body, view);
    const side = endAtBounds(volume.toFarEnd, caster, bounds);
    if (side === NO_SIDE) farEnds.atInfinity(volume.toFarEnd, caster);
    else ends[side] = bounds[side];
    for (const shell of wholeShellsOf(body.shape.mesh, arena.heap)) {
      placeVolume(volume, shell, view);
      findSilhouette(volume.silhouette, body.shape, shell, caster.light, volume.halves, volume.lampBox);
      writer.write(volume);
      pass.stats.silhouetteEdges += volume.silhouette.edgeCount;
    }
    pass.stats.castersBuilt++;
  }

  return {
    build(batch, sceneBounds) {
      const wider = sceneBounds.map((side, k) => side + ALLOWANCE * (side - sceneBounds[(k + 3) % 6]));
      const ends = new Float64Array(6);
      const starts = writer.streams.map(() => new Int32Array(batch.members.length + 1));
      unbounded(ends);
      clearStreams(writer.streams);
      batch.members.forEach((body, i) => {
        if (castsOn(body, view.layers)) writeMember(body, wider, ends);
        for (let s = 0; s < starts.length; s++) starts[s][i + 1] = writer.streams[s].vertices.count;
      });
      const streams = writer.streams.flatMap(({ style, vertices }, s) => {
        if (vertices.count === 0) return [];
        const buffer = arena.createBuffer();
        buffer.positions = arena.heap.f32.slice(vertices.address >> 2, addressOfVertex(vertices, vertices.count) >> 2);
        buffer.vertexCount = vertices.count;
        return { style, buffer, starts: starts[s], draws: [] };
      });
      return { batch, origin: view.origin.slice(), ends, streams };
    },
    stillHolds({ batch: { bounds }, origin, ends }, sceneBounds) {
      let distanceThen = 0;
      let distanceNow = 0;
      for (let k = 0; k < 3; k++) {
        if (sceneBounds[k] < ends[k] || sceneBounds[k + 3] > ends[k + 3]) return false;
        distanceThen += Math.abs(bounds[k] - origin[k]);
        distanceNow += Math.abs(bounds[k] - view.origin[k]) + bounds[k + 3] - bounds[k];
      }
      return distanceThen < APPROACH * distanceNow;
    },
    draw({ batch, origin, streams }, first, end, drawIndex) {
      for (let k = 0; k < 3; k++) shift[12 + k] = origin[k] - view.origin[k];
      multiply(toClip, view.toClip, shift);
      boxInView(box, batch.widest.box, view);
      findDepthError(depthError, box, view);
      for (let s = 0; s < streams.length; s++) {
        const { style, buffer, starts, draws } = streams[s];
        draws[drawIndex] ??= createDraw(style, buffer);
        const draw = draws[drawIndex];
        draw.first = starts[first];
        draw.count = starts[end] - starts[first];
        draw.matrix.set(toClip);
        if (style.kind === 'light-cap') draw.matrix[CLIP_Z_SHIFT] = toClip[CLIP_Z_SHIFT] + depthError[0];
        if (draw.count > 0) addDraw(pass, draw, style, view);
      }
    },
    release({ streams }) {
      for (const { buffer } of streams) arena.releaseBuffer(buffer);
    },
  };
}
