import { type HeapViews, VERTEX_BYTES, VERTEX_W } from '@splitplane/geometry/internal';
import type { CropKernels } from './kernels.ts';
import { MOST_CROPPED_CORNERS, WINDOW_EDGES, WINDOW_POLYGON, WINDOW_SPARE_POLYGON } from './layout.ts';

const f = Math.fround;

/** The twin of assembly/crop.ts. */
export function createScalarCrop(heap: HeapViews): CropKernels {
  function heightInside(edge: number, vertex: number, window: number): number {
    const { f32 } = heap;
    const along = f32[(vertex >> 2) + (edge & 1)];
    const offset = f32[((window + WINDOW_EDGES) >> 2) + edge];
    return f((edge > 1 ? -along : along) + f(f32[(vertex + VERTEX_W) >> 2] * offset));
  }

  function countOutside(first: number, end: number, edge: number, window: number): number {
    let count = 0;
    for (let vertex = first; vertex < end; vertex += VERTEX_BYTES) if (heightInside(edge, vertex, window) < 0) count++;
    return count;
  }

  function copyVertex(vertex: number, to: number): number {
    heap.u8.copyWithin(to, vertex, vertex + VERTEX_BYTES);
    return to + VERTEX_BYTES;
  }

  function cropToEdge(first: number, end: number, edge: number, window: number, out: number): number {
    const { f32 } = heap;
    let to = out;
    for (let b = first, a = end - VERTEX_BYTES; b < end; a = b, b += VERTEX_BYTES) {
      const heightA = heightInside(edge, a, window);
      const heightB = heightInside(edge, b, window);
      if (heightA < 0 !== heightB < 0) {
        for (let k = 0; k < 4; k++) {
          const sum = f(f(f32[(a >> 2) + k] * heightB) - f(f32[(b >> 2) + k] * heightA));
          f32[(to >> 2) + k] = sum / f(heightB - heightA);
        }
        to += VERTEX_BYTES;
      }
      if (heightB >= 0) to = copyVertex(b, to);
    }
    return Math.min(to, out + MOST_CROPPED_CORNERS * VERTEX_BYTES);
  }

  return {
    cropPolygons(polygons, end, corners, window, out) {
      const bytes = corners * VERTEX_BYTES;
      let next = out;
      for (let polygon = polygons; polygon < end; polygon += bytes) {
        let first = polygon;
        let stop = polygon + bytes;
        for (let edge = 0; edge < 4; edge++) {
          const outside = countOutside(polygon, polygon + bytes, edge, window);
          if (outside === corners) stop = first;
          if (outside === 0 || stop === first) continue;
          const room = window + (first === window + WINDOW_POLYGON ? WINDOW_SPARE_POLYGON : WINDOW_POLYGON);
          stop = cropToEdge(first, stop, edge, window, room);
          first = room;
        }
        for (let vertex = first + 2 * VERTEX_BYTES; vertex < stop; vertex += VERTEX_BYTES) {
          next = copyVertex(first, next);
          next = copyVertex(vertex - VERTEX_BYTES, next);
          next = copyVertex(vertex, next);
        }
      }
      return next;
    },
  };
}
