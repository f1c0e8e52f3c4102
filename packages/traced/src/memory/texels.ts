import { CELL_DARK, CELL_LIT, EMPTY_CELL, TEXEL } from '../layout.ts';
import { NEVER } from '../limits.ts';
import { createDataTexture, type DataTexture, useRows } from './data-texture.ts';
import { createFreeList, type FreeList, giveBack, NO_ROOM, take } from './free-list.ts';

export const TEXEL_BYTES: number = 4 * TEXEL;
/** Rows are what is uploaded, so they are as short as the largest texture allows, down to this. */
const NARROWEST = 1024;
/** A shader adds a half to an address, and that must be exact in 32 bits. */
const MOST_TEXELS = 2 ** 23;

/** Shares of the capacity. Above the first, what is out of sight is given back; above the second, no page is made finer. */
export const HALF_FULL = 0.5;
export const FULL = 0.75;

/** The texture that holds every grid and triangle, handed out in blocks. */
export interface Texels extends DataTexture<Float32Array> {
  /** In texels. */
  readonly capacity: number;
  used: number;
  readonly free: FreeList;
}

export function createTexels(mostBytes: number, largestTexture: number): Texels {
  const wanted = Math.min(mostBytes / TEXEL_BYTES, largestTexture ** 2, MOST_TEXELS);
  let width = 1;
  while (2 * width <= Math.min(wanted, largestTexture) && (width < NARROWEST || width * largestTexture < wanted)) {
    width *= 2;
  }
  const capacity = width * Math.min(largestTexture, Math.max(1, Math.floor(wanted / width)));
  const texture = createDataTexture(new Float32Array(TEXEL * width), width);
  texture.data[TEXEL * EMPTY_CELL + CELL_LIT] = texture.data[TEXEL * EMPTY_CELL + CELL_DARK] = NEVER;
  return { ...texture, capacity, used: 0, free: createFreeList(EMPTY_CELL + 1, capacity) };
}

export function markChanged({ changedRows, width }: Texels, address: number, count: number): void {
  for (let row = (address / width) | 0; row * width < address + count; row++) changedRows[row] = 1;
}

/** Returns the address of `count` texels for the caller to fill, or `NO_ROOM`. May replace `texels.data`. */
export function takeTexels(texels: Texels, count: number): number {
  const address = take(texels.free, count);
  if (address === NO_ROOM) return NO_ROOM;
  texels.used += count;
  useRows(texels, Math.ceil((address + count) / texels.width), texels.capacity / texels.width);
  markChanged(texels, address, count);
  return address;
}

export function freeTexels(texels: Texels, address: number, count: number): void {
  if (count === 0) return;
  texels.used -= count;
  giveBack(texels.free, address, count);
}

/** Fills texels from the kernels' memory, where `from` is a byte address. A view to copy from would be garbage. */
export function copyTexels({ data }: Texels, address: number, count: number, heap: Float32Array, from: number): void {
  for (let to = TEXEL * address, i = from >> 2; to < TEXEL * (address + count); to += TEXEL, i += TEXEL) {
    data[to] = heap[i];
    data[to + 1] = heap[i + 1];
    data[to + 2] = heap[i + 2];
    data[to + 3] = heap[i + 3];
  }
}
