import { createDepthBuffer, type DepthBuffer, rowStart } from './depth-buffer.ts';
import type { HardwareSettings } from './settings.ts';

/** The four measures of work in Laine's Table 1. */
export interface Counters<Count = number> {
  /** Tiles the coarse rasterizer visited, once for each triangle that reaches into them. */
  tilesProcessed: Count;
  /** Those of them that went on to the pixel stage. */
  tilesNotCulled: Count;
  /** Pixels the triangles cover in the tiles that were not culled. */
  pixelsProcessed: Count;
  /** Those of them whose count changed. */
  pixelsUpdated: Count;
}

/** The simulated GPU's memory. Pixels run from the top row down, and tiles from the lower left corner up. */
export interface Framebuffer {
  readonly settings: HardwareSettings;
  readonly depth: DepthBuffer;
  readonly tileColumns: number;
  /** The low-resolution depth buffer (section 5.1). */
  readonly zmin: Float64Array;
  readonly zmax: Float64Array;
  /** The shadow count per pixel, before any wrapping. */
  readonly counts: Int32Array;
  /** The computation mask: 1 for each pixel that draws may change, and each tile that has such a pixel. */
  readonly openPixels: Uint8Array;
  readonly openTiles: Uint8Array;
  /** The tile counters per tile, and the pixel counters per pixel. */
  readonly work: Counters<Uint32Array>;
  readonly totals: Counters;
}

export function createFramebuffer(settings: HardwareSettings): Framebuffer {
  const { width, height, tileSize } = settings;
  const tileColumns = Math.ceil(width / tileSize);
  const tiles = tileColumns * Math.ceil(height / tileSize);
  const pixels = width * height;
  return {
    settings,
    depth: createDepthBuffer(width, height),
    tileColumns,
    zmin: new Float64Array(tiles).fill(1),
    zmax: new Float64Array(tiles).fill(1),
    counts: new Int32Array(pixels),
    openPixels: new Uint8Array(pixels),
    openTiles: new Uint8Array(tiles),
    work: {
      tilesProcessed: new Uint32Array(tiles),
      tilesNotCulled: new Uint32Array(tiles),
      pixelsProcessed: new Uint32Array(pixels),
      pixelsUpdated: new Uint32Array(pixels),
    },
    totals: { tilesProcessed: 0, tilesNotCulled: 0, pixelsProcessed: 0, pixelsUpdated: 0 },
  };
}

/** The index of the first tile in the row of tiles that holds pixel row `y`. */
export function tileRowStart(frame: Framebuffer, y: number): number {
  return ((y / frame.settings.tileSize) | 0) * frame.tileColumns;
}

/** Brings zmin and zmax up to date with the depth buffer. */
export function summarizeDepth(frame: Framebuffer): void {
  const { zmin, zmax, depth } = frame;
  const { width, height, depths } = depth;
  const { tileSize } = frame.settings;
  zmin.fill(Number.POSITIVE_INFINITY);
  zmax.fill(Number.NEGATIVE_INFINITY);
  for (let y = 0; y < height; y++) {
    const row = rowStart(depth, y);
    for (let left = 0, tile = tileRowStart(frame, y); left < width; left += tileSize, tile++) {
      let least = zmin[tile];
      let greatest = zmax[tile];
      for (let at = row + left, end = row + Math.min(width, left + tileSize); at < end; at++) {
        if (depths[at] < least) least = depths[at];
        if (depths[at] > greatest) greatest = depths[at];
      }
      zmin[tile] = least;
      zmax[tile] = greatest;
    }
  }
}

/** Zeroes the work counters, opens the computation mask and starts every pixel at `count`. */
export function resetCounts(frame: Framebuffer, count: number): void {
  frame.counts.fill(count);
  frame.openPixels.fill(1);
  frame.openTiles.fill(1);
  for (const name of COUNTER_NAMES) {
    frame.work[name].fill(0);
    frame.totals[name] = 0;
  }
}

export const COUNTER_NAMES: readonly (keyof Counters)[] = [
  'tilesProcessed',
  'tilesNotCulled',
  'pixelsProcessed',
  'pixelsUpdated',
];

/** Gives each pixel in `out` the value of its tile. */
export function spreadTiles(frame: Framebuffer, perTile: Uint32Array, out: Uint32Array): void {
  const { width, height, tileSize } = frame.settings;
  for (let y = 0; y < height; y++) {
    const row = rowStart(frame.depth, y);
    if (y % tileSize > 0) out.copyWithin(row, row + width, row + 2 * width);
    else
      for (let x = 0, first = tileRowStart(frame, y); x < width; x++)
        out[row + x] = perTile[first + ((x / tileSize) | 0)];
  }
}
