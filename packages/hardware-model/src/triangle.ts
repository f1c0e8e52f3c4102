// Triangle set-up: fixed-point edge functions (Pineda) with the top-left fill rule, and the depth plane.

import { clipTriangle, polygon, SUBPIXELS } from './clip.ts';

const HALF_PIXEL = SUBPIXELS / 2;
/** Polygon offset's unit: 2^-24 of the depth range, which is 2 long in device space. */
const OFFSET_UNIT = 2 ** -23;

/** Whole pixels from the lower left corner; `right` and `top` are exclusive. */
export interface Rectangle {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** The state that decides which fragments a triangle makes, and at what depth. */
export interface RasterState {
  width: number;
  height: number;
  readonly scissor: Rectangle;
  depthClamp: boolean;
  offsetFactor: number;
  offsetUnits: number;
}

export function createRasterState(width: number, height: number): RasterState {
  const scissor = { left: 0, bottom: 0, right: width, top: height };
  return { width, height, scissor, depthClamp: false, offsetFactor: 0, offsetUnits: 0 };
}

/** A triangle ready to scan. Its rectangle holds every pixel it covers inside the scissor. */
export interface Triangle extends Rectangle {
  counterClockwise: boolean;
  /** Per edge a, b, c, all integers: pixel x, y is covered when ax + by + c >= 0 for each. */
  readonly edges: Float64Array;
  /** Pixel x, y has depth `z + dzdy * y + dzdx * x`, held between `nearest` and `farthest`. */
  z: number;
  dzdx: number;
  dzdy: number;
  nearest: number;
  farthest: number;
  /** What `findSpan` last found; `spanEnd` is exclusive. */
  spanStart: number;
  spanEnd: number;
}

const triangle: Triangle = {
  left: 0,
  bottom: 0,
  right: 0,
  top: 0,
  counterClockwise: true,
  edges: new Float64Array(9),
  z: Number.NaN,
  dzdx: Number.NaN,
  dzdy: Number.NaN,
  nearest: Number.NaN,
  farthest: Number.NaN,
  spanStart: 0,
  spanEnd: 0,
};

/**
 * Clips the triangle whose clip-space corners start at `a`, `b` and `c` in `points`, and hands `scan` each
 * triangle of the fan that is left. Each takes its facing from its own snapped corners, so the front and back
 * faces of a closed surface cancel exactly at every pixel.
 */
export function rasterize<Target>(
  points: Float64Array,
  a: number,
  b: number,
  c: number,
  state: RasterState,
  scan: (target: Target, triangle: Triangle) => void,
  target: Target,
): void {
  const count = clipTriangle(points, a, b, c, state.depthClamp, state.width, state.height);
  for (let corner = 2; corner < count; corner++) {
    if (setUp(3 * corner - 3, 3 * corner, state)) scan(target, triangle);
  }
}

function setUp(second: number, third: number, state: RasterState): boolean {
  const x0 = polygon[0];
  const y0 = polygon[1];
  const x1 = polygon[second];
  const y1 = polygon[second + 1];
  const x2 = polygon[third];
  const y2 = polygon[third + 1];
  const area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
  if (!(Math.abs(area) > 0)) return false;

  const { scissor } = state;
  triangle.left = Math.max(scissor.left, Math.ceil((Math.min(x0, x1, x2) - HALF_PIXEL) / SUBPIXELS)) | 0;
  triangle.bottom = Math.max(scissor.bottom, Math.ceil((Math.min(y0, y1, y2) - HALF_PIXEL) / SUBPIXELS)) | 0;
  triangle.right = Math.min(scissor.right, Math.floor((Math.max(x0, x1, x2) + HALF_PIXEL) / SUBPIXELS)) | 0;
  triangle.top = Math.min(scissor.top, Math.floor((Math.max(y0, y1, y2) + HALF_PIXEL) / SUBPIXELS)) | 0;
  if (triangle.left >= triangle.right || triangle.bottom >= triangle.top) return false;

  triangle.counterClockwise = area > 0;
  const next = area > 0 ? second : third;
  const last = area > 0 ? third : second;
  setEdge(0, 0, next);
  setEdge(3, next, last);
  setEdge(6, last, 0);

  const z0 = polygon[2];
  const z1 = polygon[second + 2];
  const z2 = polygon[third + 2];
  const dzdx = (((z1 - z0) * (y2 - y0) - (z2 - z0) * (y1 - y0)) / area) * SUBPIXELS;
  const dzdy = (((z2 - z0) * (x1 - x0) - (z1 - z0) * (x2 - x0)) / area) * SUBPIXELS;
  const offset = state.offsetFactor * Math.max(Math.abs(dzdx), Math.abs(dzdy)) + state.offsetUnits * OFFSET_UNIT;
  triangle.dzdx = dzdx;
  triangle.dzdy = dzdy;
  triangle.z = z0 + (dzdx * (HALF_PIXEL - x0) + dzdy * (HALF_PIXEL - y0)) / SUBPIXELS + offset;
  triangle.nearest = holdBetween(Math.min(z0, z1, z2) + offset, -1, 1);
  triangle.farthest = holdBetween(Math.max(z0, z1, z2) + offset, -1, 1);
  return true;
}

export function holdBetween(value: number, least: number, greatest: number): number {
  if (value < least) return least;
  if (value > greatest) return greatest;
  return value;
}

function setEdge(at: number, from: number, to: number): void {
  const a = polygon[from + 1] - polygon[to + 1];
  const b = polygon[to] - polygon[from];
  const ownsItsPixels = a > 0 || (a === 0 && b < 0);
  const { edges } = triangle;
  edges[at] = a * SUBPIXELS;
  edges[at + 1] = b * SUBPIXELS;
  edges[at + 2] = a * (HALF_PIXEL - polygon[from]) + b * (HALF_PIXEL - polygon[from + 1]) - (ownsItsPixels ? 0 : 1);
}

/**
 * Finds the columns that each edge, taken alone, admits in some row from `firstRow` to `lastRow`. For one row
 * those are exactly the covered pixels. Returns whether there are any.
 */
export function findSpan(of: Triangle, firstRow: number, lastRow: number): boolean {
  const { edges } = of;
  let start = of.left;
  let end = of.right;
  for (let at = 0; at < 9; at += 3) {
    const a = edges[at];
    const b = edges[at + 1];
    const rest = b * (b > 0 ? lastRow : firstRow) + edges[at + 2];
    if (a * start + rest < 0) {
      if (a * (end - 1) + rest < 0) return false;
      start = Math.ceil(-rest / a) | 0;
    } else if (a * (end - 1) + rest < 0) {
      end = (Math.floor(-rest / a) + 1) | 0;
    }
  }
  of.spanStart = start;
  of.spanEnd = end;
  return true;
}
