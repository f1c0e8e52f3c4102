// The least and the greatest alpha in each block of an image, for blocks of several sizes. It tells from a few reads
// that a whole rectangle of the image is a hole, or that it has none.
import type { AlphaImage } from '@splitplane/geometry';

/** Texels along a side of the smallest blocks. Each level's are twice as wide as the last's. */
const SMALLEST = 2;
/** A search reads the finest level at which the rectangle is no more than this many blocks wide. */
const MOST_BLOCKS = 4;

interface Level {
  readonly width: number;
  readonly height: number;
  readonly least: Uint8Array;
  readonly most: Uint8Array;
}

export type AlphaRanges = readonly Level[];

/** A rectangle within an image, in texels; and the alpha found there, from 0 to 1. */
export interface AlphaSearch {
  /** Least x and y, then greatest. */
  readonly rectangle: Float64Array;
  least: number;
  most: number;
}

/** Each block sums up `step` by `step` of the finer level's, and `border` more all round, past the image's edge too. */
function coarsen(finer: Level, step: number, border: number): Level {
  const width = Math.ceil(finer.width / step);
  const height = Math.ceil(finer.height / step);
  const least = new Uint8Array(width * height).fill(255);
  const most = new Uint8Array(width * height);
  for (let block = 0; block < width * height; block++) {
    const left = step * (block % width);
    const top = step * Math.floor(block / width);
    for (let y = top - border; y < Math.min(top + step, finer.height) + border; y++) {
      const row = finer.width * ((y + finer.height) % finer.height);
      for (let x = left - border; x < Math.min(left + step, finer.width) + border; x++) {
        const at = row + ((x + finer.width) % finer.width);
        least[block] = Math.min(least[block], finer.least[at]);
        most[block] = Math.max(most[block], finer.most[at]);
      }
    }
  }
  return { width, height, least, most };
}

export function createAlphaRanges({ width, height, data }: AlphaImage): AlphaRanges {
  // A bilinear read near a block's side blends in the texel beyond it.
  const levels = [coarsen({ width, height, least: data, most: data }, SMALLEST, 1)];
  for (let last = levels[0]; last.least.length > 1; levels.push(last)) last = coarsen(last, 2, 0);
  return levels;
}

/** Bounds every bilinear read within the search's rectangle, whatever the wrap mode. */
export function findAlphaRange(search: AlphaSearch, levels: AlphaRanges): void {
  const { rectangle } = search;
  const span = Math.max(rectangle[2] - rectangle[0], rectangle[3] - rectangle[1]);
  let level = 0;
  while (span > MOST_BLOCKS * (SMALLEST << level) && level + 1 < levels.length) level++;
  const size = SMALLEST << level;
  const { width, height, least, most } = levels[level];
  const right = Math.min(width - 1, (rectangle[2] / size) | 0);
  const bottom = Math.min(height - 1, (rectangle[3] / size) | 0);
  let low = 255;
  let high = 0;
  for (let y = Math.min(bottom, (rectangle[1] / size) | 0); y <= bottom; y++) {
    for (let x = Math.min(right, (rectangle[0] / size) | 0); x <= right; x++) {
      low = Math.min(low, least[y * width + x]);
      high = Math.max(high, most[y * width + x]);
    }
  }
  search.least = low / 255;
  search.most = high / 255;
}
