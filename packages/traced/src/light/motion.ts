// A page is built for one place of the light, with lists a little wider than they need be, and serves until the light
// has drifted farther than that allows. The triangle tests use the light's true place, so every frame is exact.
//
// If all pages ran out together, that frame would stall. So they are dropped in turn, as if by the hand of a clock that
// goes round once while the light travels its drift, or less:
//
//      ┌─┬─┬─┬─┬─┬─┬─┬─┐
//      │3│2│1│▓│▓│6│5│4│      ▓ is dropped in this trace, and the others were built so many traces ago
//      └─┴─┴─┴─┴─┴─┴─┴─┘
//          from ─▶ to
import type { Light } from '@splitplane/geometry/internal';
import { FRACTION } from '../limits.ts';

/** The widest drift, in radians. It widens lists by about two pixels of an ordinary view. */
export const MOST_DRIFT = 0.002;
/**
 * To find every page that lists a caster, its box is widened by this many drifts: one by which the lists were widened,
 * one that the light may have moved since, and one for the move of a sun's pivot (see sun-turn.ts).
 */
export const OLD_PAGE_DRIFTS = 3;
/** A sun that is carried along with the camera turns by rounding alone. Every list allows for far more than this. */
const JITTER = 1e-9;
/** A light that would use its drift up in fewer traces is said to race. It is built afresh at each, with tight lists. */
const LEAST_LIFE = 3;
/** Pages that are expected to serve for this many traces repay being built finely. */
export const LASTING_LIFE = 100;
/** A light that has stopped gets tight, lasting lists after so many traces: soon if it raced, since that costs most. */
const TRACES_TO_REST = 300;
const TRACES_TO_STOP_RACING = 8;

/** What a page's lists allow for. */
export interface Leeway {
  /** How far the light may stray from where the page was built: an angle for a sun, a distance for a lamp. */
  drift: number;
  /** How far a sun's pivot may move meanwhile (see sun-turn.ts). */
  stride: number;
}

/** A place is a sun's direction or a lamp's position. */
export interface Motion {
  readonly latest: Float64Array;
  /** How far it went when it last moved, and how far it goes in a trace. */
  step: number;
  speed: number;
  restingFor: number;
  /** Of the pages that are built now; and enough to find every page that lists a caster, however old. */
  readonly leeway: Leeway;
  readonly oldLeeway: Leeway;
  /** How far it goes while the hand goes round: no more than any page allows. */
  driftPerTurn: number;
  /** For how many traces a page is expected to serve. */
  life: number;
  /** What the hand passed in this trace, in turns. */
  handFrom: number;
  handTo: number;
  /** How far the hand has to go until a sun plans again. */
  turnLeft: number;
}

export const createMotion = (): Motion => ({
  latest: new Float64Array(3).fill(NaN),
  step: NaN,
  speed: NaN,
  restingFor: 0,
  leeway: { drift: FRACTION, stride: FRACTION },
  oldLeeway: { drift: FRACTION, stride: FRACTION },
  driftPerTurn: FRACTION,
  life: Infinity,
  handFrom: FRACTION,
  handTo: FRACTION,
  turnLeft: FRACTION,
});

/** Notes the light's place, and returns whether the pages that the hand has not passed should go on serving. */
export function followLight(motion: Motion, light: Light): boolean {
  const isSun = light.type === 'directional';
  const place = isSun ? light.direction : light.position;
  let squared = 0;
  for (let k = 0; k < 3; k++) squared += (place[k] - motion.latest[k]) ** 2;
  if (isSun && squared < JITTER ** 2) squared = 0;
  else motion.latest.set(place);
  motion.handFrom = motion.handTo %= 1;
  // A step is spread over the traces since the last one: several cameras trace one frame, and some suns tick.
  motion.restingFor++;
  if (!(squared > 0)) {
    const patience = isRacing(motion) ? TRACES_TO_STOP_RACING : TRACES_TO_REST;
    if (motion.restingFor >= patience) motion.speed = 0;
    // The grid starts again in the first trace, where `squared` is NaN; while the light counts as racing; and once when
    // it has come to rest, to get tight lists.
    return squared === 0 && !isRacing(motion) && (motion.speed > 0 || motion.life === Infinity);
  }
  motion.step = Math.sqrt(squared);
  motion.speed = motion.step / motion.restingFor;
  motion.restingFor = 0;
  if (motion.step >= motion.driftPerTurn) return false;
  motion.handTo += motion.step / motion.driftPerTurn;
  motion.turnLeft -= motion.step / motion.driftPerTurn;
  motion.life = Math.max(LEAST_LIFE, motion.driftPerTurn / motion.speed);
  return true;
}

/** Starts again from the light's latest place. A lamp's drift is that angle as seen from `sizes.typical` away. */
export function planDrift(motion: Motion, isSun: boolean, sizes: { readonly typical: number }): void {
  const widest = isSun ? MOST_DRIFT : MOST_DRIFT * sizes.typical;
  motion.life = motion.speed > 0 ? widest / motion.speed : Infinity;
  motion.leeway.drift = motion.driftPerTurn = motion.life >= LEAST_LIFE && motion.life < Infinity ? widest : 0;
  motion.oldLeeway.drift = OLD_PAGE_DRIFTS * motion.driftPerTurn;
  motion.leeway.stride = motion.oldLeeway.stride = 0;
}

/** Whether the grid serves one trace alone. It then has one tier, and only the casters that matter to that view. */
export const isRacing = (motion: Motion): boolean => motion.life < LEAST_LIFE;
