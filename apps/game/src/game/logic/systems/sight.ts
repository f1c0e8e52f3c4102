import { type EntityId, query } from 'bitecs';
import { type Game, STEP } from '../game.ts';

/** Points on the thief: head, feet, and four around the waist. */
const BODY = [
  [0, 0.95, 0],
  [0, 0.15, 0],
  [0.16, 0.55, 0],
  [-0.16, 0.55, 0],
  [0, 0.55, 0.16],
  [0, 0.55, -0.16],
];
/** Exposure lost in a second of shadow. */
const RECOVERY = 0.3;

const point = new Float64Array(3);
const lampMatrix = new Float64Array(16);

/** The share of the thief that a lamp's light falls on. This is all a guard knows: there is no cone of vision. */
export function litShare({ shadows, transform: { position }, thief }: Game, lamp: EntityId): number {
  let lit = 0;
  for (const offset of BODY) {
    point[0] = position.x[thief] + offset[0];
    point[1] = offset[1];
    point[2] = position.z[thief] + offset[2];
    // The points are inside the thief, whose own shadow must not count.
    if (shadows.isLit(point, lamp, thief)) lit++;
  }
  return lit / BODY.length;
}

/** Light on the thief fills the exposure meter, faster when the lamp is near. Shadow drains it. */
export function watch(game: Game): void {
  if (game.outcome !== 'playing') return;
  const { world, components, transform, thief } = game;
  const { x, z } = transform.position;
  let rate = 0;
  for (const lamp of query(world, [components.Watcher])) {
    const sees = litShare(game, lamp);
    components.Watcher[lamp].sees = sees;
    transform.read(lamp, lampMatrix);
    const distance = Math.hypot(lampMatrix[12] - x[thief], lampMatrix[14] - z[thief]);
    rate += sees * (0.6 + 1.6 / Math.max(distance, 0.8));
  }
  game.seen = rate > 0;
  game.everSeen ||= game.seen;
  game.exposure = Math.min(Math.max(game.exposure + (game.seen ? rate : -RECOVERY) * STEP, 0), 1);
  if (game.exposure === 1) game.outcome = 'caught';
}
