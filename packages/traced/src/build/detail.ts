// How finely a square of a face is cut. Finer cells cost more to build and upload, and save triangle tests in every
// pixel that falls in the square, in every frame for which it is kept. Any choice gives the same shadows, but for
// how their edges are smoothed.
import type { HeapViews } from '@splitplane/geometry/internal';
import { CENSUS_AREA, CENSUS_COVERING, CENSUS_PAD, CENSUS_PARTIAL, CENSUS_SPAN } from '../kernel/records.ts';
import { ACROSS, AHEAD, type LightFrame, UP } from '../light/faces.ts';
import { FRACTION } from '../limits.ts';
import type { View } from '../view.ts';

const RESOLUTIONS = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];
export const FINEST = 64;
/** A pixel's samples are kept within its cell, so cells narrower than this many pixels would show jagged edges. */
const LEAST_CELL_PIXELS = 3;
/** What a grid costs besides its texels: in texels to build, and in triangle tests to pass through. */
const GRID_TEXELS = 8;
const GRID_TESTS = 0.3;
/**
 * Casters receive too, and pixels are shaded in blocks, however few of a block a triangle covers. So each triangle in a
 * square counts as this many more pixels, until they are so small that most cover none.
 */
const PIXELS_PER_TRIANGLE = 16;
const MOST_WASTE = 4;

/** A square of a face, and how much the camera may see of it. */
export interface Square {
  x: number;
  y: number;
  size: number;
  /** The depths between which it has triangles. */
  shallowest: number;
  deepest: number;
  /**
   * Results of `countPixels`: how many pixels wide it looks, and how many it may fill. A square that is close to the
   * camera has parts that are closer still, and would be `nearWidth` wide if all of it were where they are.
   */
  width: number;
  nearWidth: number;
  pixels: number;
  /** How many texels it is worth building to save one triangle test in each of those pixels. */
  worth: number;
}

export const createSquare = (): Square => ({
  x: FRACTION,
  y: FRACTION,
  size: FRACTION,
  shallowest: FRACTION,
  deepest: FRACTION,
  width: FRACTION,
  nearWidth: FRACTION,
  pixels: FRACTION,
  worth: FRACTION,
});

/**
 * Takes the square to face the camera, at the depth where it looks largest. Which way the camera looks does not matter.
 * Low light runs the whole length of the ground, so that depth may be far from either end.
 */
function growToView(square: Square, frame: LightFrame, face: number, view: View): void {
  const { axes } = frame.faces[face];
  const { isSun, scale } = frame;
  let eyeAcross = 0;
  let eyeUp = 0;
  let eyeAhead = 0;
  for (let k = 0; k < 3; k++) {
    const eye = view.eye[k] - frame.anchor[k];
    eyeAcross += eye * axes[ACROSS + k];
    eyeUp += eye * axes[UP + k];
    eyeAhead += eye * axes[AHEAD + k];
  }
  const x = (square.x + square.size / 2 - frame.anchorX) / scale;
  const y = (square.y + square.size / 2 - frame.anchorY) / scale;
  // A lamp's rays spread, so they look widest a little past the eye: where 1 / w = ray · eye / eye².
  const widest = isSun
    ? eyeAhead
    : -(x * eyeAcross + y * eyeUp + eyeAhead) / (eyeAcross ** 2 + eyeUp ** 2 + eyeAhead ** 2) || 0;
  const depth = Math.min(square.deepest, Math.max(square.shallowest, widest));
  const ahead = isSun ? depth : -1 / depth;
  const spread = isSun ? 1 : ahead;
  const half = (spread * square.size) / scale / 2;
  const across = Math.abs(spread * x + frame.slopeX * ahead - eyeAcross) - half;
  const up = Math.abs(spread * y + frame.slopeY * ahead - eyeUp) - half;
  const distance = Math.sqrt(Math.max(0, across) ** 2 + Math.max(0, up) ** 2 + (ahead - eyeAhead) ** 2);
  const width = (2 * half) / (view.pixelSize + view.pixelGrowth * Math.max(distance, half));
  square.width = Math.max(square.width, width);
  square.nearWidth = Math.max(square.nearWidth, (2 * half) / (view.pixelSize + view.pixelGrowth * distance));
  square.pixels = Math.max(square.pixels, Math.min(width ** 2, view.pixelCount));
}

/** The most in any of the views, and never less than one, so that counts can be compared by their ratio. */
export function countPixels(square: Square, frame: LightFrame, face: number, views: readonly View[]): void {
  square.width = square.nearWidth = square.pixels = 1;
  for (let i = 0; i < views.length; i++) growToView(square, frame, face, views[i]);
}

/**
 * The cells along each side that cost least; 1 leaves the square as one list. Cut r ways, n triangles whose widths and
 * heights add up to s, and which cover the square d times, make about n + s r + d r² entries. A walk ends at its first
 * hit, so it tests about one layer of the d. A cell also lists what lies within the pad around it, however small it is.
 */
export function chooseResolution(
  { width, pixels, worth: plainWorth }: Square,
  { f32 }: HeapViews,
  census: number,
): number {
  const count = f32[(census + CENSUS_PARTIAL) >> 2];
  const span = f32[(census + CENSUS_SPAN) >> 2];
  const pad = f32[(census + CENSUS_PAD) >> 2] / Math.max(1, count);
  const overdraw = f32[(census + CENSUS_AREA) >> 2] + f32[(census + CENSUS_COVERING) >> 2];
  const worth = plainWorth * (1 + Math.min(MOST_WASTE, (PIXELS_PER_TRIANGLE * count) / pixels));
  const worthOfLayer = worth / Math.max(1, overdraw);
  let best = 1;
  let leastCost = worthOfLayer * count + count;
  for (let i = 0; i < RESOLUTIONS.length && RESOLUTIONS[i] * LEAST_CELL_PIXELS <= width; i++) {
    const r = RESOLUTIONS[i];
    const reach = Math.min(1, 1 / r + 2 * pad);
    const tests = reach * (span + count * reach);
    const texels = GRID_TEXELS + r * r * (1 + overdraw + tests);
    const cost = worthOfLayer * tests + worth * GRID_TESTS + texels;
    if (cost >= leastCost) continue;
    best = r;
    leastCost = cost;
  }
  return best;
}
