// A page keeps one of its squares, to tell when it no longer suits the camera. That is the page itself, unless a cell of
// it was left with a long list. A camera that walks up to a statue sees the statue's cell grow, when the page around
// them both has long filled the view.
import { WATCHED } from '../light/pages.ts';
import type { Square } from './detail.ts';

// Its `WATCHED` numbers. The place is counted from the page's corner, since a sun's pages slide.
const X = 0;
const Y = 1;
const SIZE = 2;
const SHALLOWEST = 3;
const DEEPEST = 4;
const PIXELS = 5;
const WORTH = 6;

export function watchSquare(out: Float32Array, square: Square): void {
  out[X] = square.x % 1;
  out[Y] = square.y % 1;
  out[SIZE] = square.size;
  out[SHALLOWEST] = square.shallowest;
  out[DEEPEST] = square.deepest;
  out[PIXELS] = square.pixels;
  out[WORTH] = square.worth;
}

export function recallSquare(out: Square, watched: Float32Array, slot: number, column: number, row: number): void {
  const at = WATCHED * slot;
  out.x = watched[at + X] + column;
  out.y = watched[at + Y] + row;
  out.size = watched[at + SIZE];
  out.shallowest = watched[at + SHALLOWEST];
  out.deepest = watched[at + DEEPEST];
  out.pixels = watched[at + PIXELS];
  out.worth = watched[at + WORTH];
}
