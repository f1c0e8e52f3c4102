import { query } from 'bitecs';
import type { Game } from '../game.ts';
import { orient } from '../rotation.ts';

/** A moon that moves swings to and fro across the sky, and is highest halfway. */
export function moveMoon({ world, components: { Orbit }, transform, time }: Game): void {
  for (const moon of query(world, [Orbit])) {
    const { bearing, elevation, swing, period } = Orbit[moon];
    const aside = swing * Math.sin((2 * Math.PI * time) / period);
    orient(transform, moon, bearing + aside, -elevation * Math.cos(aside));
  }
}
