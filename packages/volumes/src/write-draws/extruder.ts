import { createBlock, drawsSide, type Matrix, VERTEX_BYTES } from '@splitplane/geometry/internal';
import { pointInShape } from '../find-casters/caster.ts';
import { planesOf } from '../find-silhouettes/planes.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import { BOTH_HALVES, CLUSTER_FACING_BYTES, ENDS_BYTES, ENTRY_BYTES, FAR_END, NEAR_END } from '../kernel/layout.ts';
import type { View } from '../view/view.ts';
import { extendTo, reserve, type VertexList } from './vertex-list.ts';

/** Which of a piece's triangles to write, where, and which way round. */
export interface Cap {
  readonly end: typeof NEAR_END | typeof FAR_END;
  readonly facesLight: boolean;
  /** `drawn` and `culled` are the casting triangles that the game does and does not draw, as this camera sees them. */
  readonly triangles: 'every' | 'casting' | 'drawn' | 'culled';
}

export const LIGHT_CAP: Cap = { end: NEAR_END, facesLight: true, triangles: 'casting' };
export const DRAWN_LIGHT_CAP: Cap = { ...LIGHT_CAP, triangles: 'drawn' };
export const CULLED_LIGHT_CAP: Cap = { ...LIGHT_CAP, triangles: 'culled' };
export const DARK_CAP: Cap = { end: FAR_END, facesLight: false, triangles: 'casting' };
/** The casting triangles where they are, turned from the light. */
export const BLOCKERS: Cap = { end: NEAR_END, facesLight: false, triangles: 'casting' };

/** Writes the polygons of a volume whose silhouette has been found. They face out of it. */
export interface Extruder {
  /** Sets the matrix from the shape's space for `NEAR_END` or `FAR_END`. */
  setEnd(end: number, matrix: Matrix): void;
  /** A quad for each of `count` silhouette edges, from `first`. */
  writeSides(out: VertexList, volume: Volume, first: number, count: number): void;
  writeCap(out: VertexList, volume: Volume, cap: Cap): void;
}

export function createExtruder(arena: Arena, view: View): Extruder {
  const { heap } = arena;
  const ends = arena.allocate(ENDS_BYTES);
  const eyeInHeap = arena.allocate(VERTEX_BYTES);
  const eye = new Float64Array(4);
  const room = createBlock();

  /** Flags the piece's triangles that are not of the kind wanted, and returns the address of the flags. */
  function flagSkipped({ caster: { body }, piece }: Volume, wanted: 'drawn' | 'culled'): number {
    const skipsDrawn = wanted === 'culled';
    const flags = arena.reserve(room, piece.endCluster * CLUSTER_FACING_BYTES);
    const planes = planesOf(body.shape, heap);
    const { f32, u8 } = heap;
    pointInShape(eye, view.eye, body, view);
    for (let k = 0; k < 4; k++) f32[(eyeInHeap >> 2) + k] = eye[k];
    arena.kernels().classify(planes, piece.firstCluster, piece.endCluster, eyeInHeap, flags);
    const drawsFrontsOnly = !body.doubleSided && !body.shape.mesh.prepared.drawnSides;
    if (skipsDrawn && drawsFrontsOnly) return flags;
    for (let t = piece.firstTriangle; t < piece.endTriangle; t++) {
      u8[flags + t] = Number(drawsSide(body, t, u8[flags + t] === 1) === skipsDrawn);
    }
    return flags;
  }

  return {
    setEnd(end, matrix) {
      const { f32 } = heap;
      for (let i = 0, to = (ends + end) >> 2; i < 16; i++) f32[to + i] = matrix[i];
    },
    writeSides(out, { caster: { body }, silhouette }, first, count) {
      const to = reserve(arena, out, 4 * count);
      const entries = silhouette.entries + first * ENTRY_BYTES;
      arena.kernels().writeSides(entries, count, body.shape.positions, ends, body.mirrored, to);
      out.count += 4 * count;
    },
    writeCap(out, volume, { end, facesLight, triangles }) {
      const { piece, caster } = volume;
      const { shape, mirrored } = caster.body;
      const skipped = triangles === 'drawn' || triangles === 'culled' ? flagSkipped(volume, triangles) : 0;
      const to = reserve(arena, out, 3 * piece.triangleCount);
      const written = arena
        .kernels()
        .writeCap(
          shape.mesh.triangles,
          piece.firstTriangle,
          piece.endTriangle,
          volume.silhouette.facing,
          triangles === 'every' ? BOTH_HALVES : volume.halves,
          skipped,
          shape.positions,
          ends + end,
          mirrored ^ Number(facesLight),
          to,
        );
      extendTo(out, written);
    },
  };
}
