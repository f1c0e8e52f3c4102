// A grid is built for one place of the light, with lists a little wider than they need be, and serves until the light
// has drifted farther than that allows. The triangle tests use the light's true place, so every frame is exact.
import type { Light } from '@splitplane/geometry/internal';

/** The widest drift, in radians. It widens lists by about two pixels of an ordinary view. */
const MOST_DRIFT = 0.002;
/** A light that would use its drift up in fewer traces is built afresh at each, with tight lists. */
const LEAST_LIFE = 3;
/** A light that has stopped for this many traces gets tight lists, and a layer for what moves, again. */
const TRACES_TO_REST = 8;

/** A place is a sun's direction or a lamp's position. */
export interface Motion {
  readonly builtAt: Float64Array;
  readonly latest: Float64Array;
  /** From `builtAt` to `latest`, and from the place before that. */
  strayed: number;
  speed: number;
  restingFor: number;
  /** How far it may stray. */
  drift: number;
  /** For how many traces the grid is expected to serve. */
  life: number;
}

export const createMotion = (): Motion => ({
  builtAt: new Float64Array(3),
  latest: new Float64Array(3).fill(NaN),
  strayed: 0.5,
  speed: 0.5,
  restingFor: 0,
  drift: 0.5,
  life: Infinity,
});

/** Notes the light's place, and returns whether the grid built for `builtAt` should go on serving. */
export function followLight(motion: Motion, light: Light): boolean {
  const place = light.type === 'directional' ? light.direction : light.position;
  let step = 0;
  let strayed = 0;
  for (let k = 0; k < 3; k++) {
    step += (place[k] - motion.latest[k]) ** 2;
    strayed += (place[k] - motion.builtAt[k]) ** 2;
    motion.latest[k] = place[k];
  }
  motion.restingFor = step > 0 ? 0 : motion.restingFor + 1;
  // Several cameras trace one frame, so a single step of nothing is not yet a stop.
  if (step > 0) motion.speed = Math.sqrt(step);
  else if (motion.restingFor >= TRACES_TO_REST || motion.life === Infinity) motion.speed = 0;
  motion.strayed = Math.sqrt(strayed);
  return !isRacing(motion) && motion.strayed <= motion.drift && (motion.speed > 0 || motion.life === Infinity);
}

/** Starts again from the light's latest place. A lamp's drift is that angle as seen from `sizes.typical` away. */
export function planDrift(motion: Motion, isSun: boolean, sizes: { readonly typical: number }): void {
  const widest = isSun ? MOST_DRIFT : MOST_DRIFT * sizes.typical;
  motion.builtAt.set(motion.latest);
  motion.life = motion.speed > 0 ? widest / motion.speed : Infinity;
  motion.drift = motion.life >= LEAST_LIFE && motion.life < Infinity ? widest : 0;
}

/** Whether the grid serves one trace alone. It then has one layer, and only the casters that matter to that view. */
export const isRacing = (motion: Motion): boolean => motion.life < LEAST_LIFE;
