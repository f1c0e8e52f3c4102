import type { HeapViews, Kernels } from './kernels.ts';
import {
  BINDING_BYTES,
  BINDING_JOINT,
  BINDING_WEIGHT,
  CORNER_A,
  CORNER_B,
  CORNER_C,
  MATRIX_BYTES,
  MEASURED_GREATEST,
  MEASURED_LEAST,
  MEASURED_VOLUME,
  PLANE_GROUP_BYTES,
  PLANE_W,
  PLANE_X,
  PLANE_Y,
  PLANE_Z,
  TRIANGLE_BYTES,
  VERTEX_BYTES,
} from './layout.ts';
import { roundedDot3, transformVertex } from './scalar-vector.ts';

const f = Math.fround;

/** The twins of the kernels in assembly/, for engines without WebAssembly SIMD. */
export function createScalarKernels(heap: HeapViews): Kernels {
  const sum = new Float32Array(4);
  const moved = new Float32Array(4);
  const normal = new Float32Array(3);

  return {
    morph(positions, target, count, weight) {
      const { f32 } = heap;
      for (let i = 0; i < 4 * count; i++) f32[(positions >> 2) + i] += f(f32[(target >> 2) + i] * f32[weight >> 2]);
    },
    skin(positions, count, bindings, influences, matrices) {
      const { u32, f32 } = heap;
      let binding = bindings;
      for (let vertex = positions; vertex < positions + count * VERTEX_BYTES; vertex += VERTEX_BYTES) {
        sum.fill(0);
        for (let i = 0; i < influences; i++, binding += BINDING_BYTES) {
          transformVertex(moved, 0, f32, matrices + u32[(binding + BINDING_JOINT) >> 2] * MATRIX_BYTES, vertex);
          for (let k = 0; k < 4; k++) sum[k] += f(moved[k] * f32[(binding + BINDING_WEIGHT) >> 2]);
        }
        f32.set(sum, vertex >> 2);
      }
    },
    measure(triangles, first, end, positions, planes, out) {
      const { u32, f32 } = heap;
      const least = (out + MEASURED_LEAST) >> 2;
      const greatest = (out + MEASURED_GREATEST) >> 2;
      const volume = (out + MEASURED_VOLUME) >> 2;
      f32.fill(Infinity, least, least + 3).fill(-Infinity, greatest, greatest + 3);
      f32[volume] = 0;
      for (let t = first; t < end; t++) {
        const corners = triangles + t * TRIANGLE_BYTES;
        const a = (positions + u32[(corners + CORNER_A) >> 2] * VERTEX_BYTES) >> 2;
        const b = (positions + u32[(corners + CORNER_B) >> 2] * VERTEX_BYTES) >> 2;
        const c = (positions + u32[(corners + CORNER_C) >> 2] * VERTEX_BYTES) >> 2;
        for (let k = 0; k < 3; k++) {
          const i = (k + 1) % 3;
          const j = (k + 2) % 3;
          normal[k] =
            f(f(f32[b + i] - f32[a + i]) * f(f32[c + j] - f32[a + j])) -
            f(f(f32[b + j] - f32[a + j]) * f(f32[c + i] - f32[a + i]));
          f32[least + k] = Math.min(f32[least + k], f32[a + k], f32[b + k], f32[c + k]);
          f32[greatest + k] = Math.max(f32[greatest + k], f32[a + k], f32[b + k], f32[c + k]);
        }
        const along = roundedDot3(normal[0], normal[1], normal[2], f32[a], f32[a + 1], f32[a + 2]);
        const plane = planes + (t >> 2) * PLANE_GROUP_BYTES + 4 * (t & 3);
        f32[(plane + PLANE_X) >> 2] = normal[0];
        f32[(plane + PLANE_Y) >> 2] = normal[1];
        f32[(plane + PLANE_Z) >> 2] = normal[2];
        f32[(plane + PLANE_W) >> 2] = -along;
        f32[volume] += along;
      }
    },
  };
}
