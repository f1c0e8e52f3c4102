import { type HeapViews, transformVertex } from '@splitplane/geometry/internal';
import * as at from './records.ts';
import type { ProjectKernels } from './signatures.ts';

export function createProjectKernels(heap: HeapViews): ProjectKernels {
  function transformVertices(positions: number, count: number, matrix: number, out: number): void {
    for (let offset = 0; offset < at.VERTEX_BYTES * count; offset += at.VERTEX_BYTES) {
      transformVertex(heap.f32, (out + offset) >> 2, heap.f32, matrix, positions + offset);
    }
  }

  return {
    transformVertices,

    projectVertices(positions, count, projection, out) {
      const { f32, u32 } = heap;
      const window = (projection + at.PROJECTION_WINDOW) >> 2;
      const leastSafe = f32[(projection + at.PROJECTION_LEAST_SAFE) >> 2];
      const mostSafe = f32[(projection + at.PROJECTION_MOST_SAFE) >> 2];
      transformVertices(positions, count, projection + at.PROJECTION_MATRIX, out);
      for (let vertex = out; vertex < out + at.VERTEX_BYTES * count; vertex += at.VERTEX_BYTES) {
        const v = vertex >> 2;
        const w = f32[v + 3];
        const pad = f32[(projection + at.PROJECTION_PAD_PER_DEPTH) >> 2] * Math.abs(f32[v + 2]);
        let code = w < f32[(projection + at.PROJECTION_LEAST_W) >> 2] ? at.UNSAFE : 0;
        for (let k = 0; k < 2; k++) {
          if (f32[v + k] + pad < f32[window + k] * w) code |= 1 << k;
          if (f32[v + k] - pad > f32[window + 2 + k] * w) code |= 4 << k;
          if (f32[v + k] < leastSafe * w || f32[v + k] > mostSafe * w) code |= at.UNSAFE;
        }
        for (let k = 0; k < 3; k++) f32[v + k] /= w;
        u32[(vertex + at.VERTEX_CODE) >> 2] = code;
      }
    },

    projectTriangles(triangles, entries, count, vertices, projection, winding, out, unsafe) {
      const { f32, u32 } = heap;
      const firstTexel = u32[(projection + at.PROJECTION_FIRST_TEXEL) >> 2];
      const hole = (projection + at.PROJECTION_HOLE) >> 2;
      let unsafeEnd = unsafe >> 2;
      let end = out;
      for (let t = 0; t < count; t++) {
        const o = end >> 2;
        let allCodes = at.BEYOND_ANY_SIDE;
        let anyCode = 0;
        for (let corner = 0; corner < 3; corner++) {
          const vertex = vertices + at.VERTEX_BYTES * u32[(triangles >> 2) + 3 * t + corner];
          const entry = u32[(entries >> 2) + 3 * t + corner] | 0;
          allCodes &= u32[(vertex + at.VERTEX_CODE) >> 2];
          anyCode |= u32[(vertex + at.VERTEX_CODE) >> 2];
          for (let k = 0; k < 3; k++) f32[o + 4 * corner + k] = f32[(vertex >> 2) + k];
          f32[o + 4 * corner + 3] = entry < 0 ? entry - firstTexel : entry + firstTexel;
        }
        if (allCodes) continue;
        if (anyCode & at.UNSAFE) {
          u32[unsafeEnd++] = t;
          continue;
        }
        const depth = Math.max(Math.abs(f32[o + 2]), Math.abs(f32[o + 6]), Math.abs(f32[o + 10]));
        const pad =
          f32[(projection + at.PROJECTION_PAD) >> 2] + f32[(projection + at.PROJECTION_PAD_PER_DEPTH) >> 2] * depth;
        const slack =
          f32[(projection + at.PROJECTION_SLACK) >> 2] +
          f32[(projection + at.PROJECTION_SLACK_PER_SQUARE) >> 2] * depth * depth;
        for (let corner = 0; corner < 3; corner++)
          f32[o + 4 * corner + 2] += f32[(projection + at.PROJECTION_PIVOT) >> 2];
        f32[(end + at.TRIANGLE_PAD) >> 2] = pad;
        f32[(end + at.TRIANGLE_SLACK) >> 2] = slack;
        u32[(end + at.TRIANGLE_IS_SOLID) >> 2] = Number(f32[o + 3] >= 0);
        u32[(end + at.TRIANGLE_IS_CLIPPED) >> 2] = 0;

        // Moving each corner by `pad` changes twice the area by at most this, so the winding is in doubt within it.
        let span = 0;
        let reachesHole = true;
        for (let k = 0; k < 2; k++) {
          const low = Math.min(f32[o + k], f32[o + 4 + k], f32[o + 8 + k]);
          const high = Math.max(f32[o + k], f32[o + 4 + k], f32[o + 8 + k]);
          span += high - low;
          reachesHole &&= high + pad >= f32[hole + k] && low - pad <= f32[hole + 2 + k];
        }
        const doubt = 2 * pad * (span + 4 * pad);
        const area =
          (f32[o + 4] - f32[o]) * (f32[o + 9] - f32[o + 1]) - (f32[o + 5] - f32[o + 1]) * (f32[o + 8] - f32[o]);
        if (winding * area >= -doubt || reachesHole) end += at.TRIANGLE_BYTES;
      }
      u32[unsafeEnd] = -1;
      return end;
    },
  };
}
