import { type Block, type Heap, type Polygon, VERTEX_BYTES } from '@splitplane/geometry/internal';
import type { Arena } from '../kernel/arena.ts';

/** Vertices that grow in the heap, where the kernels can write them and a back end can send them without a copy. */
export interface VertexList extends Block {
  count: number;
}

export const createVertexList = (): VertexList => ({ address: 0, bytes: 0, count: 0 });

export const addressOfVertex = (list: VertexList, index: number): number => list.address + index * VERTEX_BYTES;

/** Makes room for more vertices and returns the address of the first. May replace the heap's views. */
export function reserve(arena: Arena, list: VertexList, more: number): number {
  arena.reserve(list, (list.count + more) * VERTEX_BYTES, list.count * VERTEX_BYTES);
  return addressOfVertex(list, list.count);
}

/** Counts in what a kernel has written, up to an address. */
export function extendTo(list: VertexList, end: number): void {
  list.count = ((end - list.address) / VERTEX_BYTES) | 0;
}

/** Adds a convex polygon as a fan of triangles. */
export function addPolygon(arena: Arena, list: VertexList, { points, count }: Polygon): void {
  if (count < 3) return;
  let to = reserve(arena, list, 3 * (count - 2)) >> 2;
  const { f32 } = arena.heap;
  for (let at = 4; at < 4 * count - 4; at += 4, to += 12) {
    for (let k = 0; k < 4; k++) {
      f32[to + k] = points[k];
      f32[to + 4 + k] = points[at + k];
      f32[to + 8 + k] = points[at + 4 + k];
    }
  }
  list.count += 3 * (count - 2);
}

export function readPolygon(out: Polygon, { f32 }: Heap, list: VertexList, first: number, count: number): void {
  const at = addressOfVertex(list, first) >> 2;
  for (let i = 0; i < 4 * count; i++) out.points[i] = f32[at + i];
  out.count = count;
}
