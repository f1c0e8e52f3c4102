import { query } from 'bitecs';
import { TOWER_HEIGHT } from '../../art/ornaments.ts';
import { type Game, STEP } from '../game.ts';
import { aim } from '../rotation.ts';

/** Searchlights sweep to and fro, and stop while they are on the thief. */
export function sweep({ world, components: { Sweep, Watcher }, transform }: Game): void {
  for (const lamp of query(world, [Sweep])) {
    if (Watcher[lamp].sees === 0) Sweep[lamp].clock += STEP;
    const { at, from, to, period, clock } = Sweep[lamp];
    const along = 0.5 - 0.5 * Math.cos((2 * Math.PI * clock) / period);
    const x = from[0] + (to[0] - from[0]) * along;
    const z = from[1] + (to[1] - from[1]) * along;
    aim(transform, lamp, x - at[0], -TOWER_HEIGHT, z - at[1]);
  }
}
