// A collapse must not fold the hull over itself. A fold stays in the plane that it came from and leaves every sample
// held, yet it can reach across a window and shade all behind it.
//
// Mostly a triangle's old normal tells. But exporters cut a polygon that has corners in a row into slivers, such as
// (a, v, b) here, whose normal is zero or mere rounding. Moving v makes a real triangle of it, on either side.
//
//                                         v
//    a────v────b       a─────────b       ╱ ╲
//     ╲   │   ╱         ╲ ╲   ╱ ╱     a─────────b
//      ╲  │  ╱           ╲  v  ╱       ╲       ╱
//      before             sound          folded
import { triangleNormal } from '@splitplane/geometry/internal';
import { LARGEST_RING, RING_CORNERS } from './ring.ts';
import { cosineBetween } from './welded-mesh.ts';

/** A triangle that turns further than this cosine is folding over. */
const LEAST_COSINE = 0.2;
/** One whose area grows this many times over was a sliver, and its old normal proves nothing. */
const SLIVER_GROWTH = 4;
/** It is judged by the rest of the ring, and is folded if it meets one of those at a cosine below this. */
const AGAINST = -0.5;

/** Both lists are as `placeRing` writes them, and `count` is how many of their triangles outlive the collapse. */
export type FoldTest = (before: Float64Array, after: Float64Array, count: number) => boolean;

export function createFoldTest(): FoldTest {
  const [oldNormal, normal] = [0, 1].map(() => new Float64Array(3));
  const normals = new Float64Array(3 * LARGEST_RING);
  const slivers: number[] = [];

  return (before, after, count) => {
    slivers.length = 0;
    for (let i = 0; i < count; i++) {
      triangleNormal(oldNormal, before, 3, RING_CORNERS, 3 * i);
      triangleNormal(normal, after, 3, RING_CORNERS, 3 * i);
      const oldArea = Math.sqrt(oldNormal[0] ** 2 + oldNormal[1] ** 2 + oldNormal[2] ** 2);
      const area = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
      const dot = oldNormal[0] * normal[0] + oldNormal[1] * normal[1] + oldNormal[2] * normal[2];
      if (oldArea > 0 && dot <= LEAST_COSINE * oldArea * area) return true;
      if (area > SLIVER_GROWTH * oldArea) slivers.push(i);
      for (let k = 0; k < 3; k++) normals[3 * i + k] = normal[k] / (area || 1);
    }
    for (const sliver of slivers) {
      for (let i = 0; i < count; i++) if (cosineBetween(normals, sliver, i) < AGAINST) return true;
    }
    return false;
  };
}
