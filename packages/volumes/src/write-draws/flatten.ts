import { ABOVE, BELOW, clipPolygon, clipToRegion, createPolygon } from '@splitplane/geometry/internal';
import type { Arena } from '../kernel/arena.ts';
import { VIEWPORT } from '../space/screen-bounds.ts';
import { addPolygon, readPolygon, type VertexList } from './vertex-list.ts';
import type { Clipper } from './volume-writer.ts';

const JUST_INSIDE = 1 - 2 ** -21;
const FAR_PLANE = Float64Array.of(0, 0, -1, JUST_INSIDE);
/** Cut here, the two halves of a polygon meet on screen; left to a driver's own clipping, they can part. */
const VIEWPORT_SIDES = { planes: VIEWPORT.planes, planeCount: 4 };

/** Depth clamp for the far plane alone: what lies beyond it is laid flat on it. */
export function createFlatten(arena: Arena): Clipper {
  const polygon = createPolygon();

  /** Returns whether the far plane took anything away. */
  function readHalf(polygons: VertexList, first: number, corners: number, keep: number): boolean {
    readPolygon(polygon, arena.heap, polygons, first, corners);
    clipToRegion(polygon, VIEWPORT_SIDES);
    return clipPolygon(polygon, FAR_PLANE, 0, keep);
  }

  return (out, polygons, corners) => {
    for (let first = 0; first < polygons.count; first += corners) {
      const reachesBeyond = readHalf(polygons, first, corners, ABOVE);
      addPolygon(arena, out, polygon);
      if (!reachesBeyond) continue;
      readHalf(polygons, first, corners, BELOW);
      const { points } = polygon;
      for (let at = 0; at < 4 * polygon.count; at += 4) points[at + 2] = JUST_INSIDE * points[at + 3];
      addPolygon(arena, out, polygon);
    }
  };
}
