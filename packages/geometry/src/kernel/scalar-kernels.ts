import type { HeapViews, Kernels } from './kernels.ts';

const f = Math.fround;

/** Rounds after every step, as a SIMD lane does. */
const dot3 = (ax: number, ay: number, az: number, bx: number, by: number, bz: number): number =>
  f(f(f(ax * bx) + f(ay * by)) + f(az * bz));

/** The twin of assembly/kernels.ts, for engines without WebAssembly SIMD. */
export function createScalarKernels(heap: HeapViews): Kernels {
  const sum = new Float32Array(8);

  function transform(out: Float32Array, to: number, matrix: number, vertex: number): void {
    const { f32 } = heap;
    const v = vertex >> 2;
    for (let k = 0, m = matrix >> 2; k < 4; k++, m++) {
      out[to + k] = dot3(f32[m], f32[m + 4], f32[m + 8], f32[v], f32[v + 1], f32[v + 2]) + f32[m + 12];
    }
  }

  function heightAbove(side: number, lanes: number, vertex: number, window: number): number {
    const { f32 } = heap;
    return f((side > lanes ? -1 : 1) * f32[vertex + (side & lanes)] + f(f32[vertex + 3] * f32[window + side]));
  }

  /** Clips the vertices from `first` up to `stop` by one side of a window, into `start`. All count floats. */
  function cropSide(first: number, stop: number, side: number, lanes: number, window: number, start: number): number {
    const { f32 } = heap;
    let to = start;
    for (let b = first, a = stop - 4; b < stop; a = b, b += 4) {
      const heightA = heightAbove(side, lanes, a, window);
      const heightB = heightAbove(side, lanes, b, window);
      for (let k = 0; k < 4 && heightA < 0 !== heightB < 0; k++) {
        f32[to++] = f(f(f32[a + k] * heightB) - f(f32[b + k] * heightA)) / f(heightB - heightA);
      }
      for (let k = 0; k < 4 && heightB >= 0; k++) f32[to++] = f32[b + k];
    }
    return Math.min(to, start + 32);
  }

  const kernels: Kernels = {
    classify(planes, first, end, light, facing) {
      const { f32, u8 } = heap;
      const x = f32[light >> 2];
      const y = f32[(light >> 2) + 1];
      const z = f32[(light >> 2) + 2];
      const w = f32[(light >> 2) + 3];
      for (let t = 16 * first; t < 16 * end; t++) {
        const p = (planes >> 2) + 4 * (t & ~3) + (t & 3);
        u8[facing + t] = Number(dot3(f32[p], f32[p + 4], f32[p + 8], x, y, z) + f(f32[p + 12] * w) > 0);
      }
    },
    classifyByCones(planes, cones, row, first, end, light, facing, mixed) {
      const { f32, u32, u8 } = heap;
      const l = light >> 2;
      let count = 0;
      for (let cluster = first; cluster < end; cluster++) {
        const c = (cones >> 2) + cluster;
        const x = f(f32[l] - f(f32[c + 4 * row] * f32[l + 3]));
        const y = f(f32[l + 1] - f(f32[c + 5 * row] * f32[l + 3]));
        const z = f(f32[l + 2] - f(f32[c + 6 * row] * f32[l + 3]));
        const along = dot3(f32[c], f32[c + row], f32[c + 2 * row], x, y, z);
        const spread = f(f32[c + 3 * row] * f(Math.sqrt(dot3(x, y, z, x, y, z))));
        if (Math.abs(along) > f(spread + f(f32[c + 7 * row] * f32[l + 3]))) {
          u8.fill(Number(along > 0), facing + 16 * cluster, facing + 16 * cluster + 16);
        } else {
          u32[(mixed >> 2) + count++] = cluster;
          kernels.classify(planes, cluster, cluster + 1, light, facing);
        }
      }
      return count;
    },
    scanEdges(edges, first, end, facing, out) {
      const { u32, u8 } = heap;
      let next = out >> 2;
      for (let e = first; e < end; e++) {
        const lit = u8[facing + u32[(edges >> 2) + 4 * e]];
        if (lit !== u8[facing + u32[(edges >> 2) + 4 * e + 1]]) u32[next++] = 2 * e + lit;
      }
      return 4 * next;
    },
    scanClusters(edges, starts, mixed, count, facing, out) {
      const { u32 } = heap;
      let next = out;
      for (let i = 0; i < count; i++) {
        const start = (starts >> 2) + u32[(mixed >> 2) + i];
        next = kernels.scanEdges(edges, u32[start], u32[start + 1], facing, next);
      }
      return next;
    },
    scanBorders(edges, first, end, facing, halves, out) {
      const { u32, u8 } = heap;
      let next = out >> 2;
      for (let e = first; e < end; e++) {
        const lit = u8[facing + u32[(edges >> 2) + 4 * e]];
        if ((halves >> lit) & 1) u32[next++] = 2 * e + (lit ^ u32[(edges >> 2) + 4 * e + 1]);
      }
      return 4 * next;
    },
    writeSides(edges, codes, count, positions, matrices, flip, out) {
      const { u32, f32 } = heap;
      for (let i = 0, to = out >> 2; i < count; i++, to += 16) {
        const code = u32[(codes >> 2) + i];
        const a = positions + 16 * u32[(edges >> 2) + 4 * (code >> 1) + 2];
        const b = positions + 16 * u32[(edges >> 2) + 4 * (code >> 1) + 3];
        const swap = ((code ^ flip) & 1) * 8;
        transform(f32, to, matrices, a);
        transform(f32, to + 4 + swap, matrices, b);
        transform(f32, to + 8, matrices + 64, b);
        transform(f32, to + 12 - swap, matrices + 64, a);
      }
    },
    writeCaps(triangles, first, end, facing, halves, skipped, positions, matrix, flip, out) {
      const { u32, u8, f32 } = heap;
      let to = out >> 2;
      for (let t = first; t < end; t++) {
        const lit = u8[facing + t];
        if (((halves >> lit) & 1) === 0 || (skipped !== 0 && u8[skipped + t] !== 0)) continue;
        const corners = (triangles >> 2) + 3 * t;
        const swap = (lit ^ flip) * 4;
        transform(f32, to, matrix, positions + 16 * u32[corners]);
        transform(f32, to + 4 + swap, matrix, positions + 16 * u32[corners + 1]);
        transform(f32, to + 8 - swap, matrix, positions + 16 * u32[corners + 2]);
        to += 12;
      }
      return 4 * to;
    },
    cropPolygons(polygons, end, corners, window, lanes, out) {
      const { f32 } = heap;
      let to = out >> 2;
      for (let polygon = polygons >> 2; polygon < end >> 2; polygon += 4 * corners) {
        let first = polygon;
        let stop = polygon + 4 * corners;
        for (let side = 0; side < 4; side++) {
          let outside = 0;
          for (let k = 0; k < corners; k++) if (heightAbove(side, lanes, polygon + 4 * k, window >> 2) < 0) outside++;
          if (outside === 0) continue;
          if (outside === corners) stop = first;
          const start = (window >> 2) + (first === (window >> 2) + 4 ? 68 : 4);
          stop = cropSide(first, stop, side, lanes, window >> 2, start);
          first = start;
        }
        for (let vertex = first + 8; vertex < stop; vertex += 4) {
          for (let k = 0; k < 12; k++) f32[to++] = f32[k < 4 ? first + k : vertex + k - 8];
        }
      }
      return 4 * to;
    },
    cutShares(list, end, flip, face, out) {
      const { u32, f32 } = heap;
      let to = out;
      for (let i = list >> 2; i < end >> 2; i++) {
        let some = 0;
        for (let at = 0; at < 48; at += 16) {
          const vertex = u32[i] + (flip ? 32 - at : at);
          transform(sum, 0, face, vertex);
          transform(sum, 4, face + 64, vertex);
          for (let k = 0; k < 4; k++) {
            some |= +(sum[k] > sum[4 + k]) << k;
            const lean = f(f32[(u32[i] >> 2) + 3] * f32[(face >> 2) + 48 + k]);
            f32[((face + at) >> 2) + 52 + k] = sum[k] - f(sum[4 + k] * lean);
          }
        }
        if (some === 15) to = kernels.cropPolygons(face + 208, face + 256, 3, face + 256, 3, to);
      }
      for (let vertex = out; vertex < to; vertex += 16) {
        transform(sum, 0, face + 128, vertex);
        for (let k = 0; k < 4; k++) f32[(vertex >> 2) + k] = sum[k];
      }
      return to;
    },
    morph(positions, target, count, weight) {
      const { f32 } = heap;
      for (let i = 0; i < 4 * count; i++) f32[(positions >> 2) + i] += f(f32[(target >> 2) + i] * f32[weight >> 2]);
    },
    skin(positions, count, bindings, influences, matrices) {
      const { u32, f32 } = heap;
      for (let v = 0, binding = bindings >> 2; v < count; v++) {
        sum.fill(0);
        for (let i = 0; i < influences; i++, binding += 2) {
          transform(sum, 4, matrices + 64 * u32[binding], positions + 16 * v);
          for (let k = 0; k < 4; k++) sum[k] += f(sum[4 + k] * f32[binding + 1]);
        }
        for (let k = 0; k < 4; k++) f32[(positions >> 2) + 4 * v + k] = sum[k];
      }
    },
    measure(triangles, first, end, positions, planes, out) {
      const { u32, f32 } = heap;
      const o = out >> 2;
      f32.fill(Infinity, o, o + 3).fill(-Infinity, o + 3, o + 6);
      f32[o + 6] = 0;
      for (let t = first; t < end; t++) {
        const a = (positions >> 2) + 4 * u32[(triangles >> 2) + 3 * t];
        const b = (positions >> 2) + 4 * u32[(triangles >> 2) + 3 * t + 1];
        const c = (positions >> 2) + 4 * u32[(triangles >> 2) + 3 * t + 2];
        const p = (planes >> 2) + 4 * (t & ~3) + (t & 3);
        for (let k = 0; k < 3; k++) {
          const i = (k + 1) % 3;
          const j = (k + 2) % 3;
          f32[p + 4 * k] =
            f(f(f32[b + i] - f32[a + i]) * f(f32[c + j] - f32[a + j])) -
            f(f(f32[b + j] - f32[a + j]) * f(f32[c + i] - f32[a + i]));
          f32[o + k] = Math.min(f32[o + k], f32[a + k], f32[b + k], f32[c + k]);
          f32[o + 3 + k] = Math.max(f32[o + 3 + k], f32[a + k], f32[b + k], f32[c + k]);
        }
        f32[p + 12] = -dot3(f32[p], f32[p + 4], f32[p + 8], f32[a], f32[a + 1], f32[a + 2]);
        f32[o + 6] -= f32[p + 12];
      }
    },
  };
  return kernels;
}
