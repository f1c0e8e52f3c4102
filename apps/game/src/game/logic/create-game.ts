import { createShadowSystem, createTransform } from '@splitplane/ecs';
import type { ReglRenderer } from '@splitplane/renderer-regl';
import { createWorld } from 'bitecs';
import type { Scenery } from '../levels/scenery.ts';
import { spawnGate, spawnGem, spawnGuard, spawnMoon, spawnSearchlight, spawnThief } from './actors.ts';
import { createComponents, LAMP_LAYER } from './components.ts';
import type { Game } from './game.ts';
import { tilt } from './rotation.ts';
import { createSpawner, type Spawner } from './spawn.ts';
import { stepGame } from './step-game.ts';

function spawnScenery({ spawn, spawnSolid, transform }: Spawner, scenery: Scenery): void {
  for (const { model, position, yaw, stretch = 1, slope = 0 } of scenery.props) {
    tilt(transform, spawnSolid(model, { position, scale: [stretch, 1, 1] }, { still: true }), yaw, slope);
  }
  // No hill is steep enough to hide the moon, and level ground hides nothing. Where the ground does not cast, its
  // pixels need not test its own triangles.
  const blocks = scenery.level.hills.length > 0 ? LAMP_LAYER : 0;
  for (const tile of scenery.ground) spawnSolid(tile, {}, { still: true, blocks });
  for (const Look of scenery.backdrop) spawn({}, { Look });
  for (const Obstacle of scenery.obstacles) spawn({}, { Obstacle });
}

/** Without a renderer the game runs headless, and the guards see just the same. */
export function createGame(scenery: Scenery, renderer?: ReglRenderer): Game {
  const { level } = scenery;
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { renderer, transform: transform.read, algorithm: 'traced' });
  const stage = { world, transform, shadows, components: createComponents() };

  const spawner = createSpawner(stage);
  spawnScenery(spawner, scenery);
  spawnMoon(spawner, level);
  spawnGate(spawner, level);
  for (const gem of level.gems) spawnGem(spawner, gem);
  for (const guard of level.guards) spawnGuard(spawner, guard);
  for (const searchlight of level.searchlights) spawnSearchlight(spawner, level, searchlight);

  const game: Game = {
    ...stage,
    level,
    thief: spawnThief(spawner, level.start),
    shadowMode: 'traced',
    time: 0,
    gemsLeft: level.gems.length,
    exposure: 0,
    seen: false,
    everSeen: false,
    outcome: 'playing',
  };
  // One step poses everyone, so that the game can be drawn at once.
  stepGame(game, { right: 0, up: 0 });
  return game;
}
