// The two stages of Laine's section 5: tiles are tested and culled, then the pixels of those left are counted.

import { choosesZPass } from '@splitplane/split-planes/internal';
import type { Draw } from '@splitplane/volumes';
import { MAX_SIDE } from './clip.ts';
import { pixelCentre, rowStart } from './depth-buffer.ts';
import { type Framebuffer, tileRowStart } from './framebuffer.ts';
import { findSpan, holdBetween, type Triangle } from './triangle.ts';

/** The render state of one run of a draw. */
export interface CountState {
  frame: Framebuffer;
  draw: Draw;
  /** The split plane is at `parts[planeAt]`. */
  parts: Float32Array;
  planeAt: number;
  /** Pixels whose stored depth is outside these are left alone. */
  nearBound: number;
  farBound: number;
}

/** The outcomes of the depth test that change a tile's counts, as bits. With none, the tile cannot change. */
const IN_FRONT = 1;
const NOT_IN_FRONT = 2;
const CULLED = -1;

/** Per tile of the present row of tiles: `CULLED`, or the outcomes that count. */
const verdicts = new Int8Array(MAX_SIDE);

export function countTriangle(state: CountState, triangle: Triangle): void {
  const { tileSize } = state.frame.settings;
  for (let bottom = triangle.bottom - (triangle.bottom % tileSize); bottom < triangle.top; bottom += tileSize) {
    const firstRow = Math.max(bottom, triangle.bottom);
    const lastRow = Math.min(bottom + tileSize, triangle.top) - 1;
    if (!findSpan(triangle, firstRow, lastRow) || !testTiles(state, triangle, bottom)) continue;
    for (let y = firstRow; y <= lastRow; y++) if (findSpan(triangle, y, y)) countSpan(state, triangle, y);
  }
}

/** Fills `verdicts` for the tiles of the triangle's span that start at row `bottom`. Returns whether any is left. */
function testTiles(state: CountState, triangle: Triangle, bottom: number): boolean {
  const { frame, draw, nearBound, farBound } = state;
  const { zmin, zmax, openTiles, work, settings } = frame;
  const { width, height, tileSize, tileCulling } = settings;
  const { dzdx, dzdy, nearest, farthest } = triangle;
  const splits = draw.rule === 'split' || draw.region !== 'everywhere';
  const splitDepths = settings.splitAgainst === 'zmax' ? zmax : zmin;
  const zPassOutcomes = outcomesThatCount(draw, 'z-pass');
  const zFailOutcomes = outcomesThatCount(draw, 'z-fail');

  const top = Math.min(bottom + tileSize, height) - 1;
  const centreY = pixelCentre((bottom + top) / 2, height);
  const nearRowZ = triangle.z + dzdy * (dzdy > 0 ? bottom : top);
  const farRowZ = triangle.z + dzdy * (dzdy > 0 ? top : bottom);
  const firstTile = tileRowStart(frame, bottom);
  const firstColumn = (triangle.spanStart / tileSize) | 0;
  const lastColumn = ((triangle.spanEnd - 1) / tileSize) | 0;
  let survivors = 0;

  for (let column = firstColumn; column <= lastColumn; column++) {
    const tile = firstTile + column;
    const left = column * tileSize;
    const right = Math.min(left + tileSize, width) - 1;
    work.tilesProcessed[tile]++;

    // Section 5.2: one split test, at the tile's centre, serves all its pixels.
    const zPass =
      !splits ||
      choosesZPass(state.parts, state.planeAt, pixelCentre((left + right) / 2, width), centreY, splitDepths[tile]);
    const outcomes = zPass ? zPassOutcomes : zFailOutcomes;

    // Section 5.1. These are the pixel stage's own sums, taken at the tile's corners, so they bound it exactly.
    const least = holdBetween(nearRowZ + dzdx * (dzdx > 0 ? left : right), nearest, farthest);
    const greatest = holdBetween(farRowZ + dzdx * (dzdx > 0 ? right : left), nearest, farthest);
    const possible = (least < zmax[tile] ? IN_FRONT : 0) | (greatest >= zmin[tile] ? NOT_IN_FRONT : 0);
    const mayChange =
      (outcomes & possible) !== 0 && zmax[tile] >= nearBound && zmin[tile] <= farBound && openTiles[tile] !== 0;

    if (mayChange || !tileCulling) {
      verdicts[column] = outcomes;
      work.tilesNotCulled[tile]++;
      survivors++;
    } else {
      verdicts[column] = CULLED;
    }
  }
  frame.totals.tilesProcessed += lastColumn - firstColumn + 1;
  frame.totals.tilesNotCulled += survivors;
  return survivors > 0;
}

function outcomesThatCount({ rule, region }: Draw, choice: 'z-pass' | 'z-fail'): number {
  if (region !== 'everywhere' && region !== choice) return 0;
  if (rule === 'always') return IN_FRONT | NOT_IN_FRONT;
  return (rule === 'split' ? choice : rule) === 'z-pass' ? IN_FRONT : NOT_IN_FRONT;
}

function countSpan(state: CountState, triangle: Triangle, y: number): void {
  const { frame, nearBound, farBound } = state;
  const { counts, openPixels } = frame;
  const { pixelsProcessed, pixelsUpdated } = frame.work;
  const { depths } = frame.depth;
  const { tileSize } = frame.settings;
  const { dzdx, nearest, farthest, spanEnd } = triangle;
  const facing = triangle.counterClockwise === state.draw.clockwise ? -state.draw.weight : state.draw.weight;
  const row = rowStart(frame.depth, y);
  const rowZ = triangle.z + triangle.dzdy * y;
  let processed = 0;
  let updated = 0;

  for (let x = triangle.spanStart, column = (x / tileSize) | 0; x < spanEnd; column++) {
    const end = Math.min(spanEnd, (column + 1) * tileSize);
    const outcomes = verdicts[column];
    if (outcomes === CULLED) {
      x = end;
      continue;
    }
    // Z-fail reverses the sign (Equation 2).
    const step = outcomes === NOT_IN_FRONT ? -facing : facing;
    processed += end - x;
    for (; x < end; x++) {
      const at = row + x;
      const stored = depths[at];
      const z = holdBetween(rowZ + dzdx * x, nearest, farthest);
      pixelsProcessed[at]++;
      if (
        outcomes & (z < stored ? IN_FRONT : NOT_IN_FRONT) &&
        stored >= nearBound &&
        stored <= farBound &&
        openPixels[at]
      ) {
        counts[at] += step;
        pixelsUpdated[at]++;
        updated++;
      }
    }
  }
  frame.totals.pixelsProcessed += processed;
  frame.totals.pixelsUpdated += updated;
}
