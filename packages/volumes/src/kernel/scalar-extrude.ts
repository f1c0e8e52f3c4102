import {
  CORNER_A,
  CORNER_B,
  CORNER_C,
  type HeapViews,
  TRIANGLE_BYTES,
  transformVertex,
  VERTEX_BYTES,
} from '@splitplane/geometry/internal';
import type { ExtrudeKernels } from './kernels.ts';
import {
  DRAWN_QUAD_BYTES,
  DRAWN_TRIANGLE_BYTES,
  EDGE_HIGHER,
  EDGE_LOWER,
  FAR_END,
  NEAR_END,
  REVERSED,
} from './layout.ts';

/** The twin of assembly/extrude.ts. */
export function createScalarExtrude(heap: HeapViews): ExtrudeKernels {
  function storeCorner(polygon: number, corner: number, matrix: number, vertex: number): void {
    transformVertex(heap.f32, (polygon + corner * VERTEX_BYTES) >> 2, heap.f32, matrix, vertex);
  }

  return {
    writeSides(entries, count, positions, ends, flip, out) {
      const { u32 } = heap;
      for (let i = 0, quad = out; i < count; i++, quad += DRAWN_QUAD_BYTES) {
        const entry = u32[(entries >> 2) + i];
        const edge = entry & ~REVERSED;
        const lower = positions + u32[(edge + EDGE_LOWER) >> 2] * VERTEX_BYTES;
        const higher = positions + u32[(edge + EDGE_HIGHER) >> 2] * VERTEX_BYTES;
        const swap = 2 * ((entry ^ flip) & REVERSED);
        storeCorner(quad, 0, ends + NEAR_END, lower);
        storeCorner(quad, 1 + swap, ends + NEAR_END, higher);
        storeCorner(quad, 2, ends + FAR_END, higher);
        storeCorner(quad, 3 - swap, ends + FAR_END, lower);
      }
    },
    writeCap(triangles, first, end, facing, halves, skipped, positions, matrix, flip, out) {
      const { u32, u8 } = heap;
      let next = out;
      for (let t = first; t < end; t++) {
        const lit = u8[facing + t];
        if (((halves >> lit) & 1) === 0 || (skipped !== 0 && u8[skipped + t] !== 0)) continue;
        const corners = triangles + t * TRIANGLE_BYTES;
        const a = u32[(corners + CORNER_A) >> 2];
        const b = u32[(corners + CORNER_B) >> 2];
        const c = u32[(corners + CORNER_C) >> 2];
        if (a === b) continue;
        const swap = lit ^ flip;
        storeCorner(next, 0, matrix, positions + a * VERTEX_BYTES);
        storeCorner(next, 1 + swap, matrix, positions + b * VERTEX_BYTES);
        storeCorner(next, 2 - swap, matrix, positions + c * VERTEX_BYTES);
        next += DRAWN_TRIANGLE_BYTES;
      }
      return next;
    },
  };
}
