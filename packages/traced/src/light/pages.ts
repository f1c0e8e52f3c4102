import { EMPTY_CELL, LAYERS, PAGE_ADDRESS, PAGE_LAYER, PAGE_RESOLUTION, TEXEL } from '../layout.ts';
import { NO_ROOM } from '../memory/free-list.ts';
import { freeTexels, markChanged, type Texels, takeTexels } from '../memory/texels.ts';

/**
 * The pages of one light: the unit in which its grid is built, kept and dropped. They are counted face by face and
 * row by row. The arrays have a slot for each layer of each page, at `LAYERS * page + layer`.
 */
export interface Pages {
  count: number;
  /** The address of the texels that shaders read them from. */
  table: number;
  /** The trace in which it was built. A slot with `NOT_BUILT` shows no shadow, and is built before it is seen. */
  builtAt: Int32Array;
  texelCount: Int32Array;
  /** The last trace whose camera saw it. */
  seenAt: Int32Array;
  /** The last trace whose camera deserved it as fine as it is. */
  suitedAt: Int32Array;
  /** What its resolution was chosen for: see `Detail`. */
  worth: Float32Array;
  depth: Float32Array;
}

/** Traces are counted from 1. */
export const NOT_BUILT = 0;

export const createPages = (count = 0): Pages => ({
  count: 0,
  table: NO_ROOM,
  builtAt: new Int32Array(LAYERS * count),
  texelCount: new Int32Array(LAYERS * count),
  seenAt: new Int32Array(LAYERS * count),
  suitedAt: new Int32Array(LAYERS * count),
  worth: new Float32Array(LAYERS * count),
  depth: new Float32Array(LAYERS * count),
});

const floatOf = ({ table }: Pages, slot: number): number => TEXEL * table + PAGE_LAYER * slot;

/** Gives the slot a block of texels in place of the one it had. */
export function setPage(
  pages: Pages,
  texels: Texels,
  slot: number,
  address: number,
  count: number,
  resolution: number,
): void {
  const at = floatOf(pages, slot);
  if (count === 0 && pages.texelCount[slot] === 0) return;
  freeTexels(texels, texels.data[at + PAGE_ADDRESS] | 0, pages.texelCount[slot]);
  pages.texelCount[slot] = count;
  texels.data[at + PAGE_ADDRESS] = address;
  texels.data[at + PAGE_RESOLUTION] = resolution;
  markChanged(texels, (at / TEXEL) | 0, 1);
}

export function dropPage(pages: Pages, texels: Texels, slot: number): void {
  pages.builtAt[slot] = NOT_BUILT;
  setPage(pages, texels, slot, EMPTY_CELL, 0, 1);
}

export function closePages(pages: Pages, texels: Texels): void {
  for (let slot = 0; slot < LAYERS * pages.count; slot++) dropPage(pages, texels, slot);
  freeTexels(texels, pages.table, pages.count);
  pages.count = 0;
}

/** Gives closed pages a table of `count`, none of them built. Returns false if there is no room. */
export function openPages(pages: Pages, texels: Texels, count: number): boolean {
  if (pages.builtAt.length < LAYERS * count) Object.assign(pages, createPages(count));
  pages.table = takeTexels(texels, count);
  if (pages.table === NO_ROOM) return false;
  pages.count = count;
  for (let slot = 0; slot < LAYERS * count; slot++) {
    texels.data[floatOf(pages, slot) + PAGE_ADDRESS] = EMPTY_CELL;
    texels.data[floatOf(pages, slot) + PAGE_RESOLUTION] = 1;
  }
  return true;
}
