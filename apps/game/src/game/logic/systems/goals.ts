import { query, removeEntity } from 'bitecs';
import { GATE_HALF_WIDTH } from '../../art/barriers.ts';
import { heightAt } from '../../art/hills.ts';
import { type Game, STEP } from '../game.ts';
import { orient } from '../rotation.ts';
import { ALGORITHM } from '../shadow-mode.ts';
import { lightLamp } from '../spawn.ts';

export const GEM_REACH = 0.85;
const OPEN_ANGLE = 1.4;

export function collectGems(game: Game): void {
  const { world, components, transform, thief, level, time } = game;
  const { x, y, z } = transform.position;
  for (const gem of query(world, [components.Gem])) {
    y[gem] = heightAt(level, x[gem], z[gem]) + 0.9 + 0.12 * Math.sin(2.5 * time + gem);
    orient(transform, gem, 1.6 * time);
    if (Math.hypot(x[gem] - x[thief], z[gem] - z[thief]) > GEM_REACH) continue;
    removeEntity(world, gem);
    game.gemsLeft--;
    if (game.gemsLeft > 0) continue;
    for (const beacon of query(world, [components.Beacon])) lightLamp(game, beacon, ALGORITHM[game.shadowMode]);
  }
}

export function isAtGate({ transform: { position }, thief, level }: Game): boolean {
  return position.x[thief] > level.width - 0.6 && Math.abs(position.z[thief] - level.gate) < GATE_HALF_WIDTH;
}

/** The last gem opens the gate, and reaching it then wins the level. */
export function openGate(game: Game): void {
  const { world, components, transform, gemsLeft } = game;
  for (const entity of query(world, [components.GateLeaf])) {
    const leaf = components.GateLeaf[entity];
    if (gemsLeft === 0) leaf.angle = Math.min(OPEN_ANGLE, leaf.angle + STEP);
    orient(transform, entity, leaf.side * (Math.PI / 2 - leaf.angle));
  }
  if (game.outcome === 'playing' && gemsLeft === 0 && isAtGate(game)) game.outcome = 'escaped';
}
