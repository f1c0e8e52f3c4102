// Most of a leaf's card is all hole or all leaf. A cell sees a small rectangle of the card's image, and that decides:
//
//      ┌───┬───┬───┐      ·  all hole:  the triangle leaves the cell's list
//      │ · │ ▗▄│▄▖ │      █  all leaf:  it counts as solid, so behind it the cell may be surely dark
//      ├───┼─▟█┼██▙┤
//      │ · │▐██│███│      Only cells on the leaf's rim read the image in the shader.
//      └───┴───┴───┘
import type { HeapViews } from '@splitplane/geometry/internal';
import * as at from '../kernel/records.ts';
import * as layout from '../layout.ts';
import { TEXEL } from '../layout.ts';
import { FRACTION } from '../limits.ts';
import { ALPHA_ROUNDING } from '../lookup/tolerances.ts';
import { type AlphaAtlas, rangesAt } from '../memory/alpha-atlas.ts';
import { type AlphaSearch, findAlphaRange } from '../memory/alpha-ranges.ts';
import type { Texels } from '../memory/texels.ts';
import type { Bins } from './bins.ts';

const VERTEX = at.VERTEX_BYTES >> 2;

/** Goes through bins that have just been filled, `resolution` along each side. */
export type SiftCutOuts = (bins: Bins, resolution: number, isSun: boolean) => void;

/** Brings the rectangle's span along one axis within the image. A span across the image's edge takes all of it. */
function wrapSpan(rectangle: Float64Array, axis: number, data: Float32Array, image: number): void {
  const size = data[image + layout.IMAGE_WIDTH + axis];
  const modes = data[image + layout.IMAGE_WRAP] | 0;
  const mode = axis === 0 ? modes % layout.WRAP_MODES : (modes / layout.WRAP_MODES) | 0;
  const lap = mode === layout.WRAP_CLAMP ? 0 : Math.floor(rectangle[axis] / size);
  const high = rectangle[axis + 2] - lap * size;
  const low = high > size && mode !== layout.WRAP_CLAMP ? 0 : rectangle[axis] - lap * size;
  const isMirrored = mode === layout.WRAP_MIRROR && lap % 2 !== 0;
  rectangle[axis] = Math.max(0, Math.min(size, isMirrored ? size - high : low));
  rectangle[axis + 2] = Math.max(0, Math.min(size, isMirrored ? size - low : high));
}

export function createSiftCutOuts(heap: HeapViews, texels: Texels, atlas: AlphaAtlas): SiftCutOuts {
  const search: AlphaSearch = { rectangle: new Float64Array(4), least: FRACTION, most: FRACTION };
  const { rectangle } = search;
  /** The cell on the face: least x and y, then greatest. */
  const cell = new Float64Array(4);
  /** The u of the triangle's three corners, then their v, in texels. */
  const uvs = new Float64Array(6);
  /** The corners' weights, at each of the cell's four corners. */
  const weights = new Float64Array(12);

  /** Returns false if the triangle's plane turns edge-on within the cell, where the weights are unbounded. */
  function weighCorners(triangle: number, isSun: boolean): boolean {
    const { f32 } = heap;
    const pad = f32[(triangle + at.TRIANGLE_PAD) >> 2];
    let signs = 0;
    for (let place = 0; place < 4; place++) {
      const x = place & 1 ? cell[2] + pad : cell[0] - pad;
      const y = place & 2 ? cell[3] + pad : cell[1] - pad;
      let sum = 0;
      for (let corner = 0; corner < 3; corner++) {
        const b = (triangle >> 2) + VERTEX * ((corner + 1) % 3);
        const c = (triangle >> 2) + VERTEX * ((corner + 2) % 3);
        const area = (f32[b] - x) * (f32[c + 1] - y) - (f32[b + 1] - y) * (f32[c] - x);
        // A lamp's depth is -1 / w, which is what undoes its perspective.
        weights[3 * place + corner] = isSun ? area : area * f32[(triangle >> 2) + VERTEX * corner + 2];
        sum += weights[3 * place + corner];
      }
      for (let corner = 0; corner < 3; corner++) weights[3 * place + corner] /= sum;
      signs += Math.sign(sum);
    }
    return Math.abs(signs) === 4;
  }

  /** Searches the part of the image that the triangle shows within the cell. `record` is its place in the texels. */
  function searchImage(triangle: number, record: number, isSun: boolean): void {
    const { data } = texels;
    const image = record + TEXEL * layout.CUT_OUT_IMAGE;
    for (let corner = 0; corner < 3; corner++) {
      uvs[corner] = data[record + TEXEL * corner + layout.CORNER_U] * data[image + layout.IMAGE_WIDTH];
      uvs[3 + corner] = data[record + TEXEL * layout.CUT_OUT_V + corner] * data[image + layout.IMAGE_HEIGHT];
    }
    const hasWeights = !heap.u32[(triangle + at.TRIANGLE_IS_CLIPPED) >> 2] && weighCorners(triangle, isSun);
    for (let axis = 0, k = 0; axis < 2; axis++, k += 3) {
      let low = hasWeights ? Infinity : -Infinity;
      let high = -low;
      for (let w = 0; hasWeights && w < 12; w += 3) {
        const value = weights[w] * uvs[k] + weights[w + 1] * uvs[k + 1] + weights[w + 2] * uvs[k + 2];
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      const least = Math.min(uvs[k], uvs[k + 1], uvs[k + 2]);
      const most = Math.max(uvs[k], uvs[k + 1], uvs[k + 2]);
      rectangle[axis] = Math.max(least, Math.min(most, low));
      rectangle[axis + 2] = Math.max(least, Math.min(most, high));
      wrapSpan(rectangle, axis, data, image);
    }
    findAlphaRange(search, rangesAt(atlas, data[image + layout.IMAGE_FIRST_ROW] | 0));
  }

  function darkenBehind(triangle: number, bin: number): void {
    const { f32 } = heap;
    const depth = (triangle >> 2) + 2;
    const farthest = Math.max(f32[depth], f32[depth + VERTEX], f32[depth + 2 * VERTEX]);
    const dark = (bin + at.BIN_DARK) >> 2;
    f32[dark] = Math.min(f32[dark], farthest + f32[(triangle + at.TRIANGLE_SLACK) >> 2]);
  }

  function siftBin(bin: number, isSun: boolean): void {
    const { f32, u32 } = heap;
    let pointer = (bin + at.BIN_FIRST_LINK) >> 2;
    for (let link = u32[pointer]; link; link = u32[(link + at.LINK_NEXT) >> 2]) {
      const triangle = u32[(link + at.LINK_TRIANGLE) >> 2];
      const isSolid = u32[(triangle + at.TRIANGLE_IS_SOLID) >> 2];
      // The address of a cut-out's first corner is negated. A solid triangle that all but touches a lamp is not marked solid.
      const record = TEXEL * -(f32[(triangle + at.VERTEX_CODE) >> 2] | 0);
      if (!isSolid && record > 0 && f32[(link + at.LINK_NEAR) >> 2] <= f32[(bin + at.BIN_DARK) >> 2]) {
        const cutoff = texels.data[record + TEXEL * layout.CUT_OUT_V + layout.CUT_OUT_CUTOFF];
        searchImage(triangle, record, isSun);
        if (search.most < cutoff - ALPHA_ROUNDING) {
          u32[pointer] = u32[(link + at.LINK_NEXT) >> 2];
          continue;
        }
        // A rim within the cell is an edge like any other: it makes the cell worth cutting finer.
        if (search.least < cutoff) u32[(link + at.LINK_COVERS) >> 2] = 0;
        if (u32[(link + at.LINK_COVERS) >> 2]) darkenBehind(triangle, bin);
      }
      pointer = (link + at.LINK_NEXT) >> 2;
    }
  }

  return ({ square, first }, resolution, isSun) => {
    const size = square.size / resolution;
    for (let i = 0; i < resolution * resolution; i++) {
      cell[0] = square.x + size * (i % resolution);
      cell[1] = square.y + size * Math.floor(i / resolution);
      cell[2] = cell[0] + size;
      cell[3] = cell[1] + size;
      siftBin(first + at.BIN_BYTES * i, isSun);
    }
  };
}
