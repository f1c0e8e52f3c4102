// A page is built for one place of the light, with lists a little wider than they need be, and serves until the light
// has drifted farther than that allows. The triangle tests use the light's true place, so every frame is exact.
//
// If all pages ran out together, that frame would stall. So they are dropped in turn, as if by the hand of a clock that
// goes round once while the light travels its drift:
//
//      ┌─┬─┬─┬─┬─┬─┬─┬─┐
//      │3│2│1│▓│▓│6│5│4│      ▓ is dropped in this trace, and the others were built so many traces ago
//      └─┴─┴─┴─┴─┴─┴─┴─┘
//          from ─▶ to
import type { Light } from '@splitplane/geometry/internal';

/** The widest drift, in radians. It widens lists by about two pixels of an ordinary view. */
const MOST_DRIFT = 0.002;
/** A light that would use its drift up in fewer traces is built afresh at each, with tight lists. */
const LEAST_LIFE = 3;
/** A light that has stopped gets tight, lasting lists after so many traces: soon if it raced, since that costs most. */
const TRACES_TO_REST = 300;
const TRACES_TO_STOP_RACING = 8;

/** A place is a sun's direction or a lamp's position. */
export interface Motion {
  readonly latest: Float64Array;
  /** How far it goes in a trace. */
  speed: number;
  restingFor: number;
  /** How far it may stray from where a page was built. */
  drift: number;
  /** For how many traces a page is expected to serve. */
  life: number;
  /** What the hand passed in this trace, in turns. */
  from: number;
  to: number;
}

export const createMotion = (): Motion => ({
  latest: new Float64Array(3).fill(NaN),
  speed: NaN,
  restingFor: 0,
  drift: 0.5,
  life: Infinity,
  from: 0.5,
  to: 0.5,
});

/** Notes the light's place, and returns whether the pages that the hand has not passed should go on serving. */
export function followLight(motion: Motion, light: Light): boolean {
  const place = light.type === 'directional' ? light.direction : light.position;
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    squared += (place[k] - motion.latest[k]) ** 2;
    motion.latest[k] = place[k];
  }
  motion.from = motion.to %= 1;
  // A step is spread over the traces since the last one: several cameras trace one frame, and some suns tick.
  motion.restingFor++;
  if (!(squared > 0)) {
    const patience = isRacing(motion) ? TRACES_TO_STOP_RACING : TRACES_TO_REST;
    if (motion.restingFor >= patience) motion.speed = 0;
    return squared === 0 && !isRacing(motion) && (motion.speed > 0 || motion.life === Infinity);
  }
  const step = Math.sqrt(squared);
  motion.speed = step / motion.restingFor;
  motion.restingFor = 0;
  if (step >= motion.drift) return false;
  motion.to += step / motion.drift;
  motion.life = Math.max(LEAST_LIFE, motion.drift / motion.speed);
  return true;
}

/** Starts again from the light's latest place. A lamp's drift is that angle as seen from `sizes.typical` away. */
export function planDrift(motion: Motion, isSun: boolean, sizes: { readonly typical: number }): void {
  const widest = isSun ? MOST_DRIFT : MOST_DRIFT * sizes.typical;
  motion.life = motion.speed > 0 ? widest / motion.speed : Infinity;
  motion.drift = motion.life >= LEAST_LIFE && motion.life < Infinity ? widest : 0;
}

/** Whether the grid serves one trace alone. It then has one layer, and only the casters that matter to that view. */
export const isRacing = (motion: Motion): boolean => motion.life < LEAST_LIFE;
