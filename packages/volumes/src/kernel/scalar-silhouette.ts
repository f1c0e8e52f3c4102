import {
  CLUSTER,
  type HeapViews,
  PLANE_W,
  PLANE_X,
  PLANE_Y,
  PLANE_Z,
  roundedDot3,
} from '@splitplane/geometry/internal';
import { planeAt } from '../find-silhouettes/planes.ts';
import type { SilhouetteKernels } from './kernels.ts';
import {
  BORDER_REVERSED,
  CONE_AXIS,
  CONE_CENTRE,
  CONE_SLACK,
  CONE_SPREAD,
  EDGE_BYTES,
  EDGE_TRIANGLE,
  EDGE_TWIN,
} from './layout.ts';

const f = Math.fround;

/** The twin of assembly/silhouette.ts. */
export function createScalarSilhouette(heap: HeapViews): SilhouetteKernels {
  function classify(planes: number, first: number, end: number, point: number, facing: number): void {
    const { f32, u8 } = heap;
    const x = f32[point >> 2];
    const y = f32[(point >> 2) + 1];
    const z = f32[(point >> 2) + 2];
    const w = f32[(point >> 2) + 3];
    for (let t = CLUSTER * first; t < CLUSTER * end; t++) {
      const p = planes + 4 * planeAt(t);
      const along = roundedDot3(f32[(p + PLANE_X) >> 2], f32[(p + PLANE_Y) >> 2], f32[(p + PLANE_Z) >> 2], x, y, z);
      u8[facing + t] = Number(along + f(f32[(p + PLANE_W) >> 2] * w) > 0);
    }
  }

  function scanEdges(first: number, end: number, facing: number, out: number): number {
    const { u32, u8 } = heap;
    let next = out >> 2;
    for (let edge = first; edge < end; edge += EDGE_BYTES) {
      const lit = u8[facing + u32[(edge + EDGE_TRIANGLE) >> 2]];
      if (lit !== u8[facing + u32[(edge + EDGE_TWIN) >> 2]]) u32[next++] = edge | lit;
    }
    return next << 2;
  }

  return {
    classify,
    classifyByCones(planes, cones, rowBytes, first, end, point, facing, mixed) {
      const { f32, u32, u8 } = heap;
      const row = rowBytes >> 2;
      const p = point >> 2;
      const w = f32[p + 3];
      let count = 0;
      for (let cluster = first; cluster < end; cluster++) {
        const column = (cones >> 2) + cluster;
        const centre = column + row * CONE_CENTRE;
        const axis = column + row * CONE_AXIS;
        const x = f(f32[p] - f(f32[centre] * w));
        const y = f(f32[p + 1] - f(f32[centre + row] * w));
        const z = f(f32[p + 2] - f(f32[centre + 2 * row] * w));
        const along = roundedDot3(f32[axis], f32[axis + row], f32[axis + 2 * row], x, y, z);
        const spread = f(f32[column + row * CONE_SPREAD] * f(Math.sqrt(roundedDot3(x, y, z, x, y, z))));
        if (Math.abs(along) > f(spread + f(f32[column + row * CONE_SLACK] * w))) {
          u8.fill(Number(along > 0), facing + CLUSTER * cluster, facing + CLUSTER * (cluster + 1));
        } else {
          u32[(mixed >> 2) + count++] = cluster;
          classify(planes, cluster, cluster + 1, point, facing);
        }
      }
      return count;
    },
    scanEdges,
    scanClusters(edges, starts, mixed, count, facing, out) {
      const { u32 } = heap;
      let next = out;
      for (let i = 0; i < count; i++) {
        const start = (starts >> 2) + u32[(mixed >> 2) + i];
        next = scanEdges(edges + u32[start] * EDGE_BYTES, edges + u32[start + 1] * EDGE_BYTES, facing, next);
      }
      return next;
    },
    scanBorders(first, end, facing, halves, out) {
      const { u32, u8 } = heap;
      let next = out >> 2;
      for (let edge = first; edge < end; edge += EDGE_BYTES) {
        const lit = u8[facing + u32[(edge + EDGE_TRIANGLE) >> 2]];
        if ((halves >> lit) & 1) u32[next++] = edge | (lit ^ u32[(edge + BORDER_REVERSED) >> 2]);
      }
      return next << 2;
    },
  };
}
