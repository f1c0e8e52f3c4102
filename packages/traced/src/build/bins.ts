import { type Block, createBlock, type Heap } from '@splitplane/geometry/internal';
import type { GridArena } from '../kernel/arena.ts';
import * as at from '../kernel/records.ts';
import { createSquare, FINEST, type Square } from './detail.ts';

const MOST_BINS = FINEST * FINEST;

/** A square of a face cut into bins, in the kernels' memory. A build has one for the pages and one for each level below. */
export interface Bins {
  readonly square: Square;
  /** Addresses: of the grid's record, of the first bin, and of a list of crowded bins. */
  readonly grid: number;
  readonly first: number;
  readonly crowded: number;
  readonly links: Block;
  linkCount: number;
}

export function createBins(arena: GridArena): Bins {
  const grid = arena.allocate(at.GRID_BYTES + at.BIN_BYTES * MOST_BINS + 4 * (MOST_BINS + 1));
  const first = grid + at.GRID_BYTES;
  arena.heap.u32[(grid + at.GRID_BINS) >> 2] = first;
  const crowded = first + at.BIN_BYTES * MOST_BINS;
  return { square: createSquare(), grid, first, crowded, links: createBlock(), linkCount: 0 };
}

/** Tells the kernels where `bins.square` is. */
export function placeBins({ f32 }: Heap, { grid, square }: Bins): void {
  f32[(grid + at.GRID_X) >> 2] = square.x;
  f32[(grid + at.GRID_Y) >> 2] = square.y;
  f32[(grid + at.GRID_SIZE) >> 2] = square.size;
}

/** Readies the grid's record, with room for at least so many bytes of links. */
export function openBins(arena: GridArena, { grid, links }: Bins, resolution: number, linkBytes: number): void {
  arena.reserve(links, linkBytes);
  const { heap } = arena;
  heap.u32[(grid + at.GRID_RESOLUTION) >> 2] = resolution;
  heap.u32[(grid + at.GRID_FIRST_LINK) >> 2] = links.address;
  heap.u32[(grid + at.GRID_END_LINK) >> 2] = links.address + links.bytes;
}

/** Fills the bins from the larger one that they divide, with more room each time that it runs out. */
export function divideInto(arena: GridArena, bins: Bins, resolution: number, parent: number): void {
  let end = 0;
  for (let room = at.LINK_BYTES * MOST_BINS; !end; room = bins.links.bytes + 1) {
    openBins(arena, bins, resolution, room);
    end = arena.kernels().divideBin(parent, bins.grid);
  }
  bins.linkCount = (end - bins.links.address) / at.LINK_BYTES;
}
