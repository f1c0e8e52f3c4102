// A page keeps one of its squares, to tell when it no longer suits the camera. That is the page itself, unless a cell of
// it was left with a long list. A camera that walks up to a statue sees the statue's cell grow, when the page around
// them both has long filled the view.
import { WATCHED } from '../light/pages.ts';
import type { Square } from './detail.ts';

/** Writes `WATCHED` numbers. Its place is counted from the page's corner, since a sun's pages slide. */
export function watchSquare(out: Float32Array, square: Square): void {
  out[0] = square.x % 1;
  out[1] = square.y % 1;
  out[2] = square.size;
  out[3] = square.shallowest;
  out[4] = square.deepest;
  out[5] = square.pixels;
  out[6] = square.worth;
}

export function recallSquare(out: Square, watched: Float32Array, slot: number, column: number, row: number): void {
  const at = WATCHED * slot;
  out.x = watched[at] + column;
  out.y = watched[at + 1] + row;
  out.size = watched[at + 2];
  out.shallowest = watched[at + 3];
  out.deepest = watched[at + 4];
  out.pixels = watched[at + 5];
  out.worth = watched[at + 6];
}
