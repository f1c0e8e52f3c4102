import { query } from 'bitecs';
import { clamp } from '../../clamp.ts';
import { type Game, STEP, type Stick } from '../game.ts';

const THIEF_RADIUS = 0.28;
const GUARD_RADIUS = 0.4;

/** Steers the thief, who slides along whatever is in the way. */
export function moveThief(game: Game, { right, up }: Stick): void {
  const { world, components, transform, thief, level } = game;
  const { x, z } = transform.position;
  const figure = components.Figure[thief];
  figure.throttle = game.outcome === 'playing' ? Math.hypot(right, up) : 0;
  // The camera looks north-east, so up the screen is east and north in equal parts.
  if (figure.throttle > 0) figure.course = Math.atan2(right + up, right - up);
  x[thief] += Math.sin(figure.course) * figure.throttle * figure.speed * STEP;
  z[thief] += Math.cos(figure.course) * figure.throttle * figure.speed * STEP;

  for (const guard of query(world, [components.Patrol])) keepClear(game, x[guard], z[guard], GUARD_RADIUS);
  for (const entity of query(world, [components.Obstacle])) {
    const { from, to, radius } = components.Obstacle[entity];
    const dx = to[0] - from[0];
    const dz = to[1] - from[1];
    const along = ((x[thief] - from[0]) * dx + (z[thief] - from[1]) * dz) / (dx * dx + dz * dz || 1);
    const nearest = clamp(along, 0, 1);
    keepClear(game, from[0] + dx * nearest, from[1] + dz * nearest, radius);
  }
  // No obstacle closes the gateway, so this keeps the thief from walking out through it.
  x[thief] = Math.min(x[thief], level.width - THIEF_RADIUS);
}

function keepClear({ transform, thief }: Game, fromX: number, fromZ: number, radius: number): void {
  const { x, z } = transform.position;
  const dx = x[thief] - fromX;
  const dz = z[thief] - fromZ;
  const distance = Math.sqrt(dx * dx + dz * dz);
  const overlap = radius + THIEF_RADIUS - distance;
  if (overlap <= 0 || distance === 0) return;
  x[thief] += (dx / distance) * overlap;
  z[thief] += (dz / distance) * overlap;
}
