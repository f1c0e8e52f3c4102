import type { HeapViews } from '@splitplane/geometry/internal';
import { CELL_DARK, CELL_LIT, CELL_RESOLUTION, CELL_START, ENTRY_A, ENTRY_NEXT, TEXEL } from '../layout.ts';
import { NEVER } from '../limits.ts';
import * as at from './records.ts';
import type { ListKernels } from './signatures.ts';

export function createListKernels(heap: HeapViews): ListKernels {
  /** Writes entries that hold their own near depth. Returns how many, or -1 once there are more than `longest`. */
  function gatherNearestFirst(bin: number, longest: number, list: number): number {
    const { f32, u32 } = heap;
    let count = 0;
    for (let link = u32[(bin + at.BIN_FIRST_LINK) >> 2]; link; link = u32[(link + at.LINK_NEXT) >> 2]) {
      const near = f32[(link + at.LINK_NEAR) >> 2];
      if (near > f32[(bin + at.BIN_DARK) >> 2]) continue;
      if (count === longest) return -1;
      let entry = list + TEXEL * count;
      const stop = entry - TEXEL * Math.min(count, at.MOST_SORTED);
      for (; entry > stop && f32[entry - TEXEL + ENTRY_NEXT] > near; entry -= TEXEL) {
        f32.copyWithin(entry, entry - TEXEL, entry);
      }
      const triangle = u32[(link + at.LINK_TRIANGLE) >> 2];
      for (let k = 0; k < 3; k++)
        f32[entry + ENTRY_A + k] = f32[(triangle + at.VERTEX_BYTES * k + at.VERTEX_CODE) >> 2];
      f32[entry + ENTRY_NEXT] = near;
      count++;
    }
    return count;
  }

  return {
    takeCensus(bin, grid, out) {
      const { f32, u32 } = heap;
      const size = f32[(grid + at.GRID_SIZE) >> 2];
      const shallowest = (out + at.CENSUS_SHALLOWEST) >> 2;
      const deepest = (out + at.CENSUS_DEEPEST) >> 2;
      f32.fill(0, out >> 2, (out + at.CENSUS_BYTES) >> 2);
      f32[shallowest] = NEVER;
      f32[deepest] = -NEVER;
      for (let link = u32[(bin + at.BIN_FIRST_LINK) >> 2]; link; link = u32[(link + at.LINK_NEXT) >> 2]) {
        const near = f32[(link + at.LINK_NEAR) >> 2];
        if (near > f32[(bin + at.BIN_DARK) >> 2]) continue;
        const covers = u32[(link + at.LINK_COVERS) >> 2];
        f32[shallowest] = Math.min(f32[shallowest], near);
        f32[deepest] = Math.max(f32[deepest], near);
        f32[(out + (covers ? at.CENSUS_COVERING : at.CENSUS_PARTIAL)) >> 2]++;
        if (covers) continue;
        const t = u32[(link + at.LINK_TRIANGLE) >> 2] >> 2;
        f32[(out + at.CENSUS_PAD) >> 2] += f32[t + (at.TRIANGLE_PAD >> 2)] / size;
        let box = 1;
        for (let k = 0; k < 2; k++) {
          const side = f32[((grid + at.GRID_X) >> 2) + k];
          const low = Math.max(side, Math.min(f32[t + k], f32[t + 4 + k], f32[t + 8 + k]));
          const high = Math.min(side + size, Math.max(f32[t + k], f32[t + 4 + k], f32[t + 8 + k]));
          f32[(out + at.CENSUS_SPAN) >> 2] += Math.max(0, high - low) / size;
          box *= Math.max(0, high - low);
        }
        const whole =
          (f32[t + 4] - f32[t]) * (f32[t + 9] - f32[t + 1]) - (f32[t + 5] - f32[t + 1]) * (f32[t + 8] - f32[t]);
        f32[(out + at.CENSUS_AREA) >> 2] += Math.min(Math.abs(whole), box) / (2 * size * size);
      }
    },

    writeLists(bins, count, longest, page, firstCell, firstEntry, crowded) {
      const { f32, u32 } = heap;
      let crowdedEnd = crowded >> 2;
      let top = firstEntry;
      for (let i = 0; i < count; i++) {
        const bin = bins + at.BIN_BYTES * i;
        const list = (page >> 2) + TEXEL * top;
        const length = gatherNearestFirst(bin, longest, list);
        if (length < 0) {
          u32[crowdedEnd++] = i;
          continue;
        }
        // Each entry swaps its own depth for the least of those after it, so a walk knows when to stop without reading on.
        let rest = NEVER;
        for (let entry = list + TEXEL * (length - 1); entry >= list; entry -= TEXEL) {
          const near = f32[entry + ENTRY_NEXT];
          f32[entry + ENTRY_NEXT] = rest;
          rest = Math.min(rest, near);
        }
        const cell = (page >> 2) + TEXEL * (firstCell + i);
        f32[cell + CELL_START] = top;
        f32[cell + CELL_LIT] = rest;
        f32[cell + CELL_DARK] = f32[(bin + at.BIN_DARK) >> 2];
        f32[cell + CELL_RESOLUTION] = 0;
        top += length;
      }
      u32[crowdedEnd] = -1;
      return top;
    },
  };
}
