import type { Windows } from '../clamp/windows.ts';
import type { Arena } from '../kernel/arena.ts';
import { MOST_CROPPED_CORNERS, WINDOW_BYTES, WINDOW_EDGES } from '../kernel/layout.ts';
import { RIGHT } from '../space/screen-bounds.ts';
import type { View } from '../view/view.ts';
import { addressOfVertex, extendTo, reserve } from './vertex-list.ts';
import type { Clipper } from './volume-writer.ts';

const MOST_VERTICES_A_POLYGON = 3 * (MOST_CROPPED_CORNERS - 2);

/** Copies each polygon once for each of the windows that it crosses, cut down to that window. */
export function createCrop(arena: Arena, view: View, windows: Readonly<Windows>): Clipper {
  const window = arena.allocate(WINDOW_BYTES);

  return (out, polygons, corners) => {
    const end = addressOfVertex(polygons, polygons.count);
    for (let at = 0; at < 4 * windows.count; at += 4) {
      const to = reserve(arena, out, ((MOST_VERTICES_A_POLYGON * polygons.count) / corners) | 0);
      for (let edge = 0; edge < 4; edge++) {
        const inDeviceSpace = (2 * windows.rectangles[at + edge]) / (edge & 1 ? view.height : view.width) - 1;
        arena.heap.f32[((window + WINDOW_EDGES) >> 2) + edge] = edge < RIGHT ? -inDeviceSpace : inDeviceSpace;
      }
      extendTo(out, arena.kernels().cropPolygons(polygons.address, end, corners, window, to));
    }
  };
}
