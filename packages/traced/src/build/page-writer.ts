import { type Block, createBlock } from '@splitplane/geometry/internal';
import type { GridArena } from '../kernel/arena.ts';
import {
  BIN_BYTES,
  CENSUS_BYTES,
  CENSUS_COVERING,
  CENSUS_DEEPEST,
  CENSUS_PARTIAL,
  CENSUS_SHALLOWEST,
} from '../kernel/records.ts';
import { CELL_DARK, CELL_LIT, CELL_RESOLUTION, CELL_START, MOST_LEVELS, TEXEL } from '../layout.ts';
import type { LightFrame } from '../light/faces.ts';
import { WATCHED } from '../light/pages.ts';
import { NEVER } from '../limits.ts';
import { TEXEL_BYTES } from '../memory/texels.ts';
import type { View } from '../view.ts';
import { createBins, divideInto, placeBins } from './bins.ts';
import { chooseResolution, countPixels, type Square } from './detail.ts';
import type { SiftCutOuts } from './sift-cut-outs.ts';
import { watchSquare } from './watched-square.ts';

/** A cell is looked at again if it has more triangles than this, and may be worth at least so many texels. */
const LONGEST_LIST = 4;
const LEAST_WORTH_DIVIDING = 12;
/** One with more than this always is, so that it can be watched. */
const LONGEST_UNWATCHED = 32;
/** In texels. Nothing more is cut after this, for cutting does not part triangles that lie on one another. */
const LARGE_PAGE = 2 ** 19;
const ANY_LENGTH = 2 ** 30 - 1;

/** What stays the same over the pages of one face. */
export interface FaceSight {
  frame: LightFrame;
  face: number;
  /** The views that the page is to suit. */
  views: readonly View[];
  /** A square's worth for each of its pixels. */
  worthOfPixel: number;
  /** Whether the page will serve long enough to repay a look at its cut-outs' images. */
  sifts: boolean;
}

/** Turns the bin of one page into its cells and lists, in the kernels' memory. */
export interface PageWriter {
  /** Of the page last written: its texels and their count, its cells along each side, and its watched square. */
  readonly page: Block;
  texelCount: number;
  resolution: number;
  readonly watched: Float32Array;
  write(bin: number, column: number, row: number, sight: FaceSight): void;
}

function longestLeftWhole(square: Square, cells: number, sight: FaceSight): number {
  const mayRepay = sight.worthOfPixel * square.nearWidth ** 2 >= LEAST_WORTH_DIVIDING * cells;
  return mayRepay ? LONGEST_LIST : LONGEST_UNWATCHED;
}

export function createPageWriter(arena: GridArena, siftCutOuts: SiftCutOuts): PageWriter {
  const { heap, kernels } = arena;
  const levels = Array.from({ length: MOST_LEVELS }, () => createBins(arena));
  const census = arena.allocate(CENSUS_BYTES);
  const page = createBlock();
  let longestWatched = 0;

  function makeRoom(texels: number): void {
    arena.reserve(page, TEXEL_BYTES * (writer.texelCount + texels), TEXEL_BYTES * writer.texelCount);
  }

  /** Takes the census of a bin that stands for the level's square, and chooses how finely to cut it. */
  function plan(level: number, bin: number, { frame, face, views, worthOfPixel }: FaceSight): number {
    const { square, grid } = levels[level];
    placeBins(heap, levels[level]);
    kernels().takeCensus(bin, grid, census);
    square.shallowest = heap.f32[(census + CENSUS_SHALLOWEST) >> 2];
    square.deepest = heap.f32[(census + CENSUS_DEEPEST) >> 2];
    countPixels(square, frame, face, views);
    square.worth = worthOfPixel * square.pixels;
    return writer.texelCount < LARGE_PAGE ? chooseResolution(square, heap, census) : 1;
  }

  /** The bin must be the one last planned. */
  function writeList(level: number, bin: number, cell: number): void {
    const length = (heap.f32[(census + CENSUS_PARTIAL) >> 2] + heap.f32[(census + CENSUS_COVERING) >> 2]) | 0;
    const { square, crowded } = levels[level];
    if (length > longestWatched) {
      longestWatched = length;
      watchSquare(writer.watched, square);
    }
    makeRoom(length);
    writer.texelCount = kernels().writeLists(bin, 1, ANY_LENGTH, page.address, cell, writer.texelCount, crowded);
  }

  function writeGrid(level: number, bin: number, resolution: number, sight: FaceSight): void {
    const bins = levels[level];
    const { square, first, crowded } = bins;
    const cells = resolution * resolution;
    const firstCell = writer.texelCount;
    divideInto(arena, bins, resolution, bin);
    if (sight.sifts) siftCutOuts(bins, resolution, sight.frame.isSun);
    makeRoom(cells + bins.linkCount);
    const longest = level + 1 < MOST_LEVELS ? longestLeftWhole(square, cells, sight) : ANY_LENGTH;
    writer.texelCount = kernels().writeLists(
      first,
      cells,
      longest,
      page.address,
      firstCell,
      firstCell + cells,
      crowded,
    );

    for (let at = crowded >> 2; (heap.u32[at] | 0) >= 0; at++) {
      const i = heap.u32[at] | 0;
      const inner = levels[level + 1].square;
      inner.size = square.size / resolution;
      inner.x = square.x + inner.size * (i % resolution);
      inner.y = square.y + inner.size * Math.floor(i / resolution);
      const innerResolution = plan(level + 1, first + BIN_BYTES * i, sight);
      if (innerResolution === 1) {
        writeList(level + 1, first + BIN_BYTES * i, firstCell + i);
        continue;
      }
      const cell = (page.address >> 2) + TEXEL * (firstCell + i);
      heap.f32[cell + CELL_START] = writer.texelCount;
      heap.f32[cell + CELL_RESOLUTION] = innerResolution;
      heap.f32[cell + CELL_LIT] = heap.f32[cell + CELL_DARK] = NEVER;
      writeGrid(level + 1, first + BIN_BYTES * i, innerResolution, sight);
    }
  }

  const writer: PageWriter = {
    page,
    texelCount: 0,
    resolution: 0,
    watched: new Float32Array(WATCHED),
    write(bin, column, row, sight) {
      const { square } = levels[0];
      square.x = column;
      square.y = row;
      square.size = 1;
      writer.texelCount = 0;
      writer.resolution = plan(0, bin, sight);
      watchSquare(writer.watched, square);
      longestWatched = LONGEST_UNWATCHED;
      if (writer.resolution > 1) writeGrid(0, bin, writer.resolution, sight);
      else {
        makeRoom(1);
        writer.texelCount = 1;
        writeList(0, bin, 0);
      }
    },
  };
  return writer;
}
