// Each time the hand has gone round, a drifting sun plans the next turn: how far it may drift, and about what.
//
//          ╲ ╱           Its rays turn about one plane, the pivot. A caster on that plane stays in its cells, and one far
//       ────╳──── pivot  from it sweeps across many, so its lists must be wide. The pivot therefore follows the camera,
//          ╱ ╲           near which a wide list would cover the most pixels. It takes one stride between turns. That is
//         ╱   ╲          chosen a turn ahead, so that every page which will see it is built to allow for it.
//        ╱ ▓▓▓ ╲
import type { Extent } from '../casters/extent.ts';
import { AHEAD, type LightFrame, placeFaces } from './faces.ts';
import { LASTING_LIFE, MOST_DRIFT, type Motion, OLD_PAGE_DRIFTS } from './motion.ts';

/**
 * A short turn has tight lists and a long one builds less. It is planned to last this many of the sun's steps, or more
 * in a large world. A sun that is slow enough for fine, lasting pages gets a turn long enough for those.
 */
const LEAST_STEPS = 8;
const TRIANGLES_PER_STEP = 16384;
/** Lists that allow for this are as good as tight. */
const LEAST_DRIFT = MOST_DRIFT / 8;

export function planSunTurn(frame: LightFrame, motion: Motion, { nearest, triangleCount }: Extent): void {
  const { leeway, oldLeeway } = motion;
  const { axes } = frame.faces[0];
  const mayLast = LASTING_LIFE * motion.step < MOST_DRIFT;
  const steps = mayLast ? 2 * LASTING_LIFE : Math.max(LEAST_STEPS, triangleCount / TRIANGLES_PER_STEP);
  const drift = Math.max(LEAST_DRIFT, Math.min(MOST_DRIFT, steps * motion.step));
  frame.pivot += leeway.stride;
  let stride = -frame.pivot;
  for (let k = 0; k < 3; k++) stride += axes[AHEAD + k] * (nearest[k] - frame.anchor[k]);

  // The last turn's pages serve on through this one.
  motion.driftPerTurn = Math.min(drift, leeway.drift);
  oldLeeway.drift = OLD_PAGE_DRIFTS * Math.max(drift, leeway.drift);
  oldLeeway.stride = Math.max(Math.abs(stride), Math.abs(leeway.stride));
  leeway.drift = drift;
  leeway.stride = stride;
  motion.turnLeft = 1;
}

/** No page is built yet, so the pivot takes its stride at once. */
export function planFirstSunTurn(frame: LightFrame, motion: Motion, extent: Extent): void {
  planSunTurn(frame, motion, extent);
  frame.pivot = motion.leeway.stride;
  motion.leeway.stride = 0;
  placeFaces(frame);
}
