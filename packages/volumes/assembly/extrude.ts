import { column, transform, transformByColumns } from '../../geometry/assembly/vector';
import { CORNER_A, CORNER_B, CORNER_C, TRIANGLE_BYTES, VERTEX_BYTES } from '../../geometry/src/kernel/layout';
import {
  DRAWN_QUAD_BYTES,
  DRAWN_TRIANGLE_BYTES,
  EDGE_HIGHER,
  EDGE_LOWER,
  ENTRY_BYTES,
  FAR_END,
  NEAR_END,
  REVERSED,
} from '../src/kernel/layout';

function storeCorner(polygon: usize, corner: u32, vertex: v128): void {
  v128.store(polygon + corner * VERTEX_BYTES, vertex);
}

export function writeSides(entries: usize, count: u32, positions: usize, ends: usize, flip: u32, out: usize): void {
  const near0 = column(ends + NEAR_END, 0);
  const near1 = column(ends + NEAR_END, 1);
  const near2 = column(ends + NEAR_END, 2);
  const near3 = column(ends + NEAR_END, 3);
  const far0 = column(ends + FAR_END, 0);
  const far1 = column(ends + FAR_END, 1);
  const far2 = column(ends + FAR_END, 2);
  const far3 = column(ends + FAR_END, 3);
  for (let i: u32 = 0; i < count; i++) {
    const entry = load<u32>(entries + i * ENTRY_BYTES);
    const edge = entry & ~REVERSED;
    const lower = positions + load<u32>(edge, EDGE_LOWER) * VERTEX_BYTES;
    const higher = positions + load<u32>(edge, EDGE_HIGHER) * VERTEX_BYTES;
    // Corners 1 and 3 trade places to turn the quad over.
    const swap = 2 * ((entry ^ flip) & REVERSED);
    storeCorner(out, 0, inline.always(transformByColumns(near0, near1, near2, near3, lower)));
    storeCorner(out, 1 + swap, inline.always(transformByColumns(near0, near1, near2, near3, higher)));
    storeCorner(out, 2, inline.always(transformByColumns(far0, far1, far2, far3, higher)));
    storeCorner(out, 3 - swap, inline.always(transformByColumns(far0, far1, far2, far3, lower)));
    out += DRAWN_QUAD_BYTES;
  }
}

export function writeCap(
  triangles: usize,
  first: u32,
  end: u32,
  facing: usize,
  halves: u32,
  skipped: usize,
  positions: usize,
  matrix: usize,
  flip: u32,
  out: usize,
): usize {
  for (let t = first; t < end; t++) {
    const lit = u32(load<u8>(facing + t));
    if (((halves >> lit) & 1) === 0 || (skipped !== 0 && load<u8>(skipped + t) !== 0)) continue;
    const a = load<u32>(triangles + t * TRIANGLE_BYTES, CORNER_A);
    const b = load<u32>(triangles + t * TRIANGLE_BYTES, CORNER_B);
    const c = load<u32>(triangles + t * TRIANGLE_BYTES, CORNER_C);
    // Clusters are filled up with collapsed triangles.
    if (a === b) continue;
    const swap = lit ^ flip;
    storeCorner(out, 0, inline.always(transform(matrix, positions + a * VERTEX_BYTES)));
    storeCorner(out, 1 + swap, inline.always(transform(matrix, positions + b * VERTEX_BYTES)));
    storeCorner(out, 2 - swap, inline.always(transform(matrix, positions + c * VERTEX_BYTES)));
    out += DRAWN_TRIANGLE_BYTES;
  }
  return out;
}
