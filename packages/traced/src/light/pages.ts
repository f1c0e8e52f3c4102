import { EMPTY_CELL, PAGE_ADDRESS, PAGE_RESOLUTION, PAGE_TIER, TEXEL, TIERS } from '../layout.ts';
import { NO_ROOM } from '../memory/free-list.ts';
import { freeTexels, markChanged, type Texels, takeTexels } from '../memory/texels.ts';

/**
 * The pages of one light: the unit in which its grid is built, kept and dropped. They are counted face by face and
 * row by row. The arrays have a slot for each tier of each page, at `TIERS * page + tier`.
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
  /** What its resolution was chosen for: `WATCHED` numbers from `watchSquare`. */
  watched: Float32Array;
}

export const WATCHED = 7;
/** Traces are counted from 1. */
export const NOT_BUILT = 0;

/** Closed pages, with room for `capacity`. */
export const createPages = (capacity = 0): Pages => ({
  count: 0,
  table: NO_ROOM,
  builtAt: new Int32Array(TIERS * capacity),
  texelCount: new Int32Array(TIERS * capacity),
  seenAt: new Int32Array(TIERS * capacity),
  suitedAt: new Int32Array(TIERS * capacity),
  watched: new Float32Array(WATCHED * TIERS * capacity),
});

const floatOf = ({ table }: Pages, slot: number): number => TEXEL * table + PAGE_TIER * slot;

function pointTo(pages: Pages, texels: Texels, slot: number, address: number, count: number, resolution: number): void {
  const at = floatOf(pages, slot);
  pages.texelCount[slot] = count;
  texels.data[at + PAGE_ADDRESS] = address;
  texels.data[at + PAGE_RESOLUTION] = resolution;
  markChanged(texels, (at / TEXEL) | 0, 1);
}

/** Gives the slot a block of texels in place of the one it had. */
export function setPage(
  pages: Pages,
  texels: Texels,
  slot: number,
  address: number,
  count: number,
  resolution: number,
): void {
  if (count === 0 && pages.texelCount[slot] === 0) return;
  freeTexels(texels, texels.data[floatOf(pages, slot) + PAGE_ADDRESS] | 0, pages.texelCount[slot]);
  pointTo(pages, texels, slot, address, count, resolution);
}

export function dropPage(pages: Pages, texels: Texels, slot: number): void {
  pages.builtAt[slot] = NOT_BUILT;
  setPage(pages, texels, slot, EMPTY_CELL, 0, 1);
}

/** Hands a page to a slot that has none, and leaves its own with none. */
function movePage(pages: Pages, texels: Texels, from: number, to: number): void {
  const { builtAt, texelCount, seenAt, suitedAt, watched } = pages;
  const at = floatOf(pages, from);
  pointTo(
    pages,
    texels,
    to,
    texels.data[at + PAGE_ADDRESS] | 0,
    texelCount[from],
    texels.data[at + PAGE_RESOLUTION] | 0,
  );
  pointTo(pages, texels, from, EMPTY_CELL, 0, 1);
  builtAt[to] = builtAt[from];
  builtAt[from] = NOT_BUILT;
  seenAt[to] = seenAt[from];
  suitedAt[to] = suitedAt[from];
  watched.copyWithin(WATCHED * to, WATCHED * from, WATCHED * (from + 1));
}

/** Moves the pages of one face so many columns and rows, not both 0. Those that leave it are dropped. */
export function shiftPages(pages: Pages, texels: Texels, side: number, columns: number, rows: number): void {
  const slots = TIERS * pages.count;
  const shift = TIERS * (rows * side + columns);
  for (let i = 0; i < slots; i++) {
    // Start at the end that the pages move towards, so that each finds its new slot free.
    const slot = shift > 0 ? slots - 1 - i : i;
    const page = (slot / TIERS) | 0;
    const x = (page % side) + columns;
    const y = ((page / side) | 0) + rows;
    if (Math.min(x, y) < 0 || Math.max(x, y) >= side) dropPage(pages, texels, slot);
    else movePage(pages, texels, slot, slot + shift);
  }
}

export function closePages(pages: Pages, texels: Texels): void {
  for (let slot = 0; slot < TIERS * pages.count; slot++) dropPage(pages, texels, slot);
  freeTexels(texels, pages.table, pages.count);
  pages.count = 0;
}

/** Gives closed pages a table of `count`, none of them built. Returns false if there is no room. */
export function openPages(pages: Pages, texels: Texels, count: number): boolean {
  if (pages.builtAt.length < TIERS * count) Object.assign(pages, createPages(count));
  pages.table = takeTexels(texels, count);
  if (pages.table === NO_ROOM) return false;
  pages.count = count;
  for (let slot = 0; slot < TIERS * count; slot++) pointTo(pages, texels, slot, EMPTY_CELL, 0, 1);
  return true;
}
