// A triangle that a lamp lies on blocks nothing, since every ray ends there. Its volume, though, would fill all of
// space on one side of it, and rounding would choose the side. So it is left out, and the edges of the hole that this
// makes join the silhouette.
//
//     ━━━━━━━━━●┄┄┄┄┄☼┄┄┄┄┄●━━━━━━━━━  a ceiling
//                  ╱ │ ╲
import { boundsOfBox, type Heap, PLANE_W, PLANE_X, PLANE_Y, PLANE_Z, type Shape } from '@splitplane/geometry/internal';
import { AT_LAMP, EDGE_BYTES, EDGE_TRIANGLE, EDGE_TWIN, REVERSED } from '../kernel/layout.ts';
import type { Piece } from './pieces.ts';
import { planeAt, planesOf } from './planes.ts';

const lampBounds = new Float64Array(6);

function mayReachLamp(f32: Float32Array, { positions, mesh }: Shape, triangle: number): boolean {
  const { triangles } = mesh.prepared;
  for (let k = 0; k < 3; k++) {
    const a = f32[(positions >> 2) + 4 * triangles[3 * triangle] + k];
    const b = f32[(positions >> 2) + 4 * triangles[3 * triangle + 1] + k];
    const c = f32[(positions >> 2) + 4 * triangles[3 * triangle + 2] + k];
    if (Math.min(a, b, c) > lampBounds[k + 3] || Math.max(a, b, c) < lampBounds[k]) return false;
  }
  return true;
}

/** Sets the `facing` flag to `AT_LAMP` where a triangle's plane and bounds meet the lamp's box. Returns whether any do. */
export function flagAtLamp(heap: Heap, facing: number, shape: Shape, piece: Piece, lampBox: Float64Array): boolean {
  const planes = planesOf(shape, heap);
  const { f32, u8 } = heap;
  let found = false;
  boundsOfBox(lampBounds, lampBox, 0);
  const x = lampBox[0];
  const y = lampBox[1];
  const z = lampBox[2];
  const halfX = x - lampBounds[0];
  const halfY = y - lampBounds[1];
  const halfZ = z - lampBounds[2];
  for (let t = piece.firstTriangle; t < piece.endTriangle; t++) {
    const p = planes + 4 * planeAt(t);
    const a = f32[(p + PLANE_X) >> 2];
    const b = f32[(p + PLANE_Y) >> 2];
    const c = f32[(p + PLANE_Z) >> 2];
    const height = a * x + b * y + c * z + f32[(p + PLANE_W) >> 2];
    const reach = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
    if (Math.abs(height) < reach && mayReachLamp(f32, shape, t)) {
      u8[facing + t] = AT_LAMP;
      found = true;
    }
  }
  return found;
}

/** Lists an inner edge once for each casting triangle whose share of it does not cancel. Returns where the list ends. */
export function scanAroundLamp({ u32, u8 }: Heap, facing: number, { innerEdges }: Piece, out: number): number {
  let next = out >> 2;
  for (let edge = innerEdges.first; edge < innerEdges.end; edge += EDGE_BYTES) {
    const first = u8[facing + u32[(edge + EDGE_TRIANGLE) >> 2]];
    const twin = u8[facing + u32[(edge + EDGE_TWIN) >> 2]];
    if (first === twin) continue;
    if (first !== AT_LAMP) u32[next++] = edge | first;
    if (twin !== AT_LAMP) u32[next++] = edge | (twin ^ REVERSED);
  }
  return next << 2;
}
