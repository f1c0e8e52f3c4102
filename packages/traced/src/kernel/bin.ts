// Conservative rasterization. Each edge of a triangle gives a linear function that is positive inside it, and its plane
// gives one for depth. Over a square, such a function strays from its value in the middle by half the side times
// |slope in x| + |slope in y|.
//
//      ┌───┬───┬───┐      touched:  every edge's function is positive somewhere in the cell
//      │ ╲ │ ▓ │ ▓ │      covered:  every edge's function is positive all over it (▓)
//      ├──╲┼───┼───┤
//      │   ╲   │ ▓ │      Behind the farthest point of a solid triangle that covers a cell,
//      └───┴╲──┴───┘      all is dark, and no other triangle is needed.
import type { HeapViews } from '@splitplane/geometry/internal';
import { ROUNDING } from '../limits.ts';
import * as at from './records.ts';
import type { BinKernels } from './signatures.ts';

const DEPTH = 3;

export function createBinKernels(heap: HeapViews): BinKernels {
  /** The triangle's corners, in bins. */
  const xs = new Float64Array(3);
  const ys = new Float64Array(3);
  const depths = new Float64Array(3);
  /** Of the three edges' functions, then of depth. */
  const perX = new Float64Array(4);
  const perY = new Float64Array(4);
  const least = new Float64Array(4);
  const most = new Float64Array(4);

  function binTriangle(triangle: number, grid: number, firstLink: number): number {
    const { f32, u32 } = heap;
    const resolution = u32[(grid + at.GRID_RESOLUTION) >> 2];
    const perUnit = resolution / f32[(grid + at.GRID_SIZE) >> 2];
    for (let corner = 0; corner < 3; corner++) {
      const vertex = (triangle + at.VERTEX_BYTES * corner) >> 2;
      xs[corner] = (f32[vertex] - f32[(grid + at.GRID_X) >> 2]) * perUnit;
      ys[corner] = (f32[vertex + 1] - f32[(grid + at.GRID_Y) >> 2]) * perUnit;
      depths[corner] = f32[vertex + 2];
    }
    const pad = perUnit * f32[(triangle + at.TRIANGLE_PAD) >> 2];
    const slack = f32[(triangle + at.TRIANGLE_SLACK) >> 2];
    const isSolid = u32[(triangle + at.TRIANGLE_IS_SOLID) >> 2];
    const left = Math.min(xs[0], xs[1], xs[2]);
    const right = Math.max(xs[0], xs[1], xs[2]);
    const bottom = Math.min(ys[0], ys[1], ys[2]);
    const top = Math.max(ys[0], ys[1], ys[2]);
    const nearest = Math.min(depths[0], depths[1], depths[2]);
    const farthest = Math.max(depths[0], depths[1], depths[2]);
    const firstX = Math.max(0, Math.floor(left - pad));
    const firstY = Math.max(0, Math.floor(bottom - pad));
    const endX = Math.min(resolution, Math.floor(right + pad + 1));
    const endY = Math.min(resolution, Math.floor(top + pad + 1));
    if (firstX >= endX || firstY >= endY) return firstLink;
    const cells = (endX - firstX) * (endY - firstY);
    if (firstLink + at.LINK_BYTES * cells > u32[(grid + at.GRID_END_LINK) >> 2]) return 0;

    const span = right - left + top - bottom;
    // A triangle this small covers nothing, and its box says nearly all that its edges would.
    const isSmall = cells <= 2 && span < 2;
    const area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (ys[1] - ys[0]) * (xs[2] - xs[0]);
    const winding = area < 0 ? -1 : 1;
    for (let edge = 0; edge < 3; edge++) {
      perX[edge] = winding * (ys[edge] - ys[(edge + 1) % 3]);
      perY[edge] = winding * (xs[(edge + 1) % 3] - xs[edge]);
    }
    // Rounding tilts the plane of a sliver, until nothing is known but its corners' depths.
    const doubt = isSmall ? 1 : Math.min(1, (ROUNDING * span * span) / Math.abs(area) || 1);
    const perArea = doubt < 1 ? 1 / Math.abs(area) : 0;
    perX[DEPTH] = (perX[2] * (depths[1] - depths[0]) + perX[0] * (depths[2] - depths[0])) * perArea;
    perY[DEPTH] = (perY[2] * (depths[1] - depths[0]) + perY[0] * (depths[2] - depths[0])) * perArea;

    let link = firstLink;
    for (let y = firstY; y < endY; y++) {
      for (let x = firstX; x < endX; x++) {
        for (let k = 0; k < 4; k++) {
          const middle = perX[k] * (x + 0.5 - xs[k % 3]) + perY[k] * (y + 0.5 - ys[k % 3]);
          const spread = (Math.abs(perX[k]) + Math.abs(perY[k])) * (0.5 + pad);
          least[k] = middle - spread;
          most[k] = middle + spread;
        }
        if (!isSmall && Math.min(most[0], most[1], most[2]) < 0) continue;
        const covers = Math.min(least[0], least[1], least[2]) > 0;
        const planeError = doubt * (farthest - nearest);
        const near = Math.max(depths[0] + least[DEPTH] - planeError, nearest) - slack;
        const far = Math.min(depths[0] + most[DEPTH] + planeError, farthest) + slack;
        const bin = u32[(grid + at.GRID_BINS) >> 2] + at.BIN_BYTES * (y * resolution + x);
        const dark = (bin + at.BIN_DARK) >> 2;
        if (near > f32[dark]) continue;
        if (covers && isSolid) f32[dark] = Math.min(f32[dark], far);
        u32[(link + at.LINK_NEXT) >> 2] = u32[(bin + at.BIN_FIRST_LINK) >> 2];
        u32[(link + at.LINK_TRIANGLE) >> 2] = triangle;
        f32[(link + at.LINK_NEAR) >> 2] = near;
        u32[(link + at.LINK_COVERS) >> 2] = Number(covers);
        u32[(bin + at.BIN_FIRST_LINK) >> 2] = link;
        link += at.LINK_BYTES;
      }
    }
    return link;
  }

  return {
    binTriangles(first, end, grid) {
      let top = heap.u32[(grid + at.GRID_FIRST_LINK) >> 2];
      for (let triangle = first; triangle < end && top; triangle += at.TRIANGLE_BYTES) {
        top = binTriangle(triangle, grid, top);
      }
      return top;
    },

    divideBin(bin, grid) {
      const { f32, u32 } = heap;
      const dark = f32[(bin + at.BIN_DARK) >> 2];
      for (let i = 0; i < u32[(grid + at.GRID_RESOLUTION) >> 2] ** 2; i++) {
        const part = u32[(grid + at.GRID_BINS) >> 2] + at.BIN_BYTES * i;
        u32[(part + at.BIN_FIRST_LINK) >> 2] = 0;
        f32[(part + at.BIN_DARK) >> 2] = dark;
      }
      let top = u32[(grid + at.GRID_FIRST_LINK) >> 2];
      for (let link = u32[(bin + at.BIN_FIRST_LINK) >> 2]; link && top; link = u32[(link + at.LINK_NEXT) >> 2]) {
        if (f32[(link + at.LINK_NEAR) >> 2] <= dark) top = binTriangle(u32[(link + at.LINK_TRIANGLE) >> 2], grid, top);
      }
      return top;
    },
  };
}
