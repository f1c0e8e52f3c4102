import { type EntityId, query } from 'bitecs';
import { heightAt } from '../../art/hills.ts';
import { clamp } from '../../clamp.ts';
import { type Game, STEP } from '../game.ts';

/** Points that wind up the thief from the knees to the head, so that no one fleck of light or thin bar finds many. */
const BODY = Array.from({ length: 16 }, (_, i) => [0.2 * Math.sin(2.4 * i), 0.25 + 0.05 * i, 0.2 * Math.cos(2.4 * i)]);
/** With this many of them in shadow, the light on the rest passes for dapples. */
const ENOUGH_COVER = BODY.length / 2;
/** Exposure lost in a second of shadow. */
const RECOVERY = 0.3;

const point = new Float64Array(3);
const lampMatrix = new Float64Array(16);

/** The share of the thief that a lamp shows. This is all a guard knows: there is no cone of vision. */
export function seenShare({ shadows, transform: { position }, thief, level }: Game, lamp: EntityId): number {
  const ground = heightAt(level, position.x[thief], position.z[thief]);
  let covered = 0;
  for (const offset of BODY) {
    point[0] = position.x[thief] + offset[0];
    point[1] = ground + offset[1];
    point[2] = position.z[thief] + offset[2];
    // The points are inside the thief, whose own shadow must not count.
    if (!shadows.isLit(point, lamp, thief) && ++covered === ENOUGH_COVER) return 0;
  }
  return 1 - covered / BODY.length;
}

/** The exposure that a second of a lamp's full light brings: more when it is near. */
export function glareOf({ components, transform, thief }: Game, lamp: EntityId): number {
  if (components.Lamp[lamp].type === 'directional') return 0.4;
  const { x, z } = transform.position;
  transform.read(lamp, lampMatrix);
  return 0.6 + 1.6 / Math.max(Math.hypot(lampMatrix[12] - x[thief], lampMatrix[14] - z[thief]), 0.8);
}

/** Exposure one step later. Light fills the meter, and shadow drains it. */
export const expose = (exposure: number, glare: number): number =>
  clamp(exposure + (glare > 0 ? glare : -RECOVERY) * STEP, 0, 1);

export function watch(game: Game): void {
  if (game.outcome !== 'playing') return;
  const { Watcher } = game.components;
  let glare = 0;
  for (const lamp of query(game.world, [Watcher])) {
    Watcher[lamp].sees = seenShare(game, lamp);
    glare += Watcher[lamp].sees * glareOf(game, lamp);
  }
  game.seen = glare > 0;
  game.everSeen ||= game.seen;
  game.exposure = expose(game.exposure, glare);
  if (game.exposure === 1) game.outcome = 'caught';
}
