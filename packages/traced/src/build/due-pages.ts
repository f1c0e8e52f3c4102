// Which pages to build in this trace. One that is seen and not built must be, and is built roughly, as if for this frame
// alone. One that has lasted a few frames, or that the camera has come to or gone from, is built again to suit. That
// can wait, since the page is exact as it is, so only so much of it is done in each trace. But one that was built for a
// far smaller view, such as a minimap or the overview before a cut, is built roughly again at once.
import { MOVING, TIERS } from '../layout.ts';
import type { LightGrid } from '../light/light-grid.ts';
import { LASTING_LIFE } from '../light/motion.ts';
import { NOT_BUILT, type Pages } from '../light/pages.ts';
import type { View } from '../view.ts';
import { countPixels, type Square } from './detail.ts';
import { recallSquare } from './watched-square.ts';

export const NOT_DUE = 0;
export const MISSING = 1;
export const OUTGROWN = 2;
export const TOO_COARSE = 3;
export const TOO_FINE = 4;

/**
 * How many texels it is worth building to save one triangle test in one pixel: for one frame, and for a page that lasts.
 * Found by timing levels on a software driver.
 */
export const ROUGH_WORTH = 0.05;
export const LASTING_WORTH = 1;

/** A page that has lasted this many traces is expected to last many more. */
const TRACES_TO_PROVE = 2;
/** A page is built again when it is worth this many times more than it was built for, or has long been worth less. */
const MOST_GAIN = 8;
const MOST_LOSS = 16;
const MOST_LOSS_WHEN_FULL = 2;
const TRACES_TOO_FINE = 60;
/** One that fills this many times the pixels that it was built for is coarser than a rough page, and cannot wait. */
const MOST_GROWTH = 16;

/** What the pages of one trace share. */
export interface Effort {
  trace: number;
  /** `LASTING_WORTH`, or less when memory is short. Lasting pages hold most of it, so they are the first to suffer. */
  mostWorth: number;
  /** How many more texels of pages may be built again. */
  quota: number;
  /** False while memory is full. Pages that have become too fine are built again all the same, which frees some. */
  mayRefine: boolean;
}

export const mayLast = (grid: LightGrid, tier: number): boolean => tier !== MOVING && grid.motion.life >= LASTING_LIFE;

/** Of several cameras, any one can have a page made finer, and all must agree to have it made coarser. */
function judgeFit({ builtAt, suitedAt }: Pages, slot: number, square: Square, effort: Effort): number {
  const { trace, mostWorth, mayRefine } = effort;
  const deserved = mostWorth * square.pixels;
  if ((mayRefine ? MOST_LOSS : MOST_LOSS_WHEN_FULL) * deserved >= square.worth) suitedAt[slot] = trace;
  if (trace - suitedAt[slot] >= TRACES_TOO_FINE) return TOO_FINE;
  const hasLasted = trace - builtAt[slot] >= TRACES_TO_PROVE;
  return mayRefine && hasLasted && deserved > MOST_GAIN * square.worth ? TOO_COARSE : NOT_DUE;
}

/**
 * Writes `NOT_DUE`, or why it is due, for each page of one tier of a face, and a rectangle around those that
 * are. Returns whether there are any. `square` is scratch.
 */
export function findDuePages(
  out: { readonly due: Uint8Array; readonly window: Float64Array; readonly square: Square },
  seen: Uint8Array,
  grid: LightGrid,
  face: number,
  tier: number,
  views: readonly View[],
  effort: Effort,
): boolean {
  const { due, window, square } = out;
  const { frame, pages } = grid;
  const side = frame.pages;
  const mayBuildAgain = mayLast(grid, tier);
  window[0] = window[1] = side;
  window[2] = window[3] = 0;
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const page = y * side + x;
      const slot = TIERS * (face * side * side + page) + tier;
      if (seen[page]) pages.seenAt[slot] = effort.trace;
      due[page] = seen[page] && pages.builtAt[slot] === NOT_BUILT ? MISSING : NOT_DUE;
      if (seen[page] && pages.texelCount[slot] > 0) {
        recallSquare(square, pages.watched, slot, x, y);
        const pixelsThen = square.pixels;
        countPixels(square, frame, face, views);
        if (effort.mayRefine && square.pixels > MOST_GROWTH * pixelsThen) due[page] = OUTGROWN;
        else if (mayBuildAgain && effort.quota > 0) {
          due[page] = judgeFit(pages, slot, square, effort);
          if (due[page] !== NOT_DUE) effort.quota -= pages.texelCount[slot];
        }
      }
      if (due[page] === NOT_DUE) continue;
      window[0] = Math.min(window[0], x);
      window[1] = Math.min(window[1], y);
      window[2] = Math.max(window[2], x + 1);
      window[3] = Math.max(window[3], y + 1);
    }
  }
  return window[2] > 0;
}
