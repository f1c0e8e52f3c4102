import { query } from 'bitecs';
import { poseWalk } from '../art/figure.ts';
import { heightAt, YARD_RADIUS } from '../art/ground.ts';
import { daylightSystem, isDay } from './daylight.ts';
import type { Clock, Place } from './world.ts';

const HOURS_A_SECOND = { day: 0.12, night: 0.4 };
/** Metres covered by two steps. */
const STRIDE = 1.15;

function walkSystem(world: Place, seconds: number): void {
  const { Walk } = world.components;
  const walkers = query(world, [Walk]);
  for (let i = 0; i < walkers.length; i++) {
    const walk = Walk[walkers[i]];
    const { figure, middle, radii, speed, angle } = walk;
    const x = middle[0] + radii[0] * Math.cos(angle);
    const z = middle[1] + radii[1] * Math.sin(angle);
    const alongX = -radii[0] * Math.sin(angle);
    const alongZ = radii[1] * Math.cos(angle);
    figure.position.set(x, Math.hypot(x, z) < YARD_RADIUS ? 0 : heightAt(x, z), z);
    figure.rotation.y = Math.atan2(speed * alongX, speed * alongZ);
    poseWalk(figure, walk.phase);
    walk.angle += (speed * seconds) / Math.hypot(alongX, alongZ);
    walk.phase += (2 * Math.PI * Math.abs(speed) * seconds) / STRIDE;
  }
}

function animationSystem(world: Place, seconds: number): void {
  const { Animated } = world.components;
  const entities = query(world, [Animated]);
  for (let i = 0; i < entities.length; i++) Animated[entities[i]].update(seconds);
}

/** No system knows of shadows: they follow whatever is in the three.js scene. */
export function step(world: Place, clock: Clock, elapsed: number): void {
  const seconds = clock.paused ? 0 : elapsed;
  clock.hour = (clock.hour + seconds * HOURS_A_SECOND[isDay(clock.hour) ? 'day' : 'night']) % 24;
  daylightSystem(world, clock.hour);
  walkSystem(world, seconds);
  animationSystem(world, seconds);
}
