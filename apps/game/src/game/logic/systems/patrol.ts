import { query } from 'bitecs';
import { type Game, STEP } from '../game.ts';
import { turnBetween } from '../rotation.ts';

const CORNER_WAIT = 0.9;
const SUSPICION_WAIT = 1.4;

/** Guards walk their routes. One whose light finds the thief stops, and turns to look. */
export function patrol({ world, components, transform, thief }: Game): void {
  const { Patrol, Figure, Watcher } = components;
  const { x, z } = transform.position;
  for (const guard of query(world, [Patrol])) {
    const beat = Patrol[guard];
    const figure = Figure[guard];
    figure.throttle = 0;
    if (Watcher[beat.lamp].sees > 0) {
      figure.course = Math.atan2(x[thief] - x[guard], z[thief] - z[guard]);
      beat.wait = SUSPICION_WAIT;
    }
    beat.wait -= STEP;
    if (beat.wait > 0) continue;
    if (beat.route.length === 1) {
      figure.course = beat.restCourse;
      continue;
    }

    const dx = beat.route[beat.next][0] - x[guard];
    const dz = beat.route[beat.next][1] - z[guard];
    const distance = Math.hypot(dx, dz);
    const reach = figure.speed * STEP;
    if (distance < reach) {
      beat.next = (beat.next + 1) % beat.route.length;
      beat.wait = CORNER_WAIT;
      continue;
    }
    figure.course = Math.atan2(dx, dz);
    if (Math.abs(turnBetween(figure.heading, figure.course)) > 0.4) continue;
    figure.throttle = 1;
    x[guard] += (dx / distance) * reach;
    z[guard] += (dz / distance) * reach;
  }
}
