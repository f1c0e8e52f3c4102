import { createShadowSystem, createTransform } from '@splitplane/ecs';
import type { ShadowRenderer } from '@splitplane/volumes';
import { createWorld } from 'bitecs';
import { GLOW } from '../art/palette.ts';
import type { Scenery } from '../levels/scenery.ts';
import { spawnGate, spawnGem, spawnGuard, spawnSearchlight, spawnThief } from './cast.ts';
import { createComponents, type Lamp } from './components.ts';
import type { Game } from './game.ts';
import { aim, orient } from './rotation.ts';
import { createSpawner, type Spawner } from './spawn.ts';
import { stepGame } from './step-game.ts';

const MOON: Lamp = { type: 'directional', color: GLOW.moon, range: Infinity, coneAngle: Math.PI / 2 };

function spawnScenery({ spawn, spawnSolid, spawnLamp, transform }: Spawner, scenery: Scenery): void {
  aim(transform, spawnLamp(MOON, {}), 0.85, -0.55, 0.5);
  for (const { model, at, yaw } of scenery.props) {
    orient(transform, spawnSolid(model, { position: [at[0], 0, at[1]] }, { still: true }), yaw);
  }
  spawnSolid(scenery.ground, {}, { still: true, casts: false });
  spawn({}, { Look: { model: scenery.groundPattern, finish: 'tint' } });
  spawn({}, { Look: { model: scenery.surroundings, finish: 'distant' } });
  for (const Obstacle of scenery.obstacles) spawn({}, { Obstacle });
}

/** Without a renderer the game runs headless, and the guards see just the same. */
export function createGame(scenery: Scenery, renderer?: ShadowRenderer): Game {
  const { level } = scenery;
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { renderer, transform: transform.read });
  const stage = { world, transform, shadows, components: createComponents() };

  const spawner = createSpawner(stage);
  spawnScenery(spawner, scenery);
  spawnGate(spawner, level);
  for (const gem of level.gems) spawnGem(spawner, gem);
  for (const guard of level.guards) spawnGuard(spawner, guard);
  for (const searchlight of level.searchlights) spawnSearchlight(spawner, searchlight);

  const game: Game = {
    ...stage,
    level,
    thief: spawnThief(spawner, level.start),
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
