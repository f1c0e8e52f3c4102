import { query } from 'bitecs';
import { expect, test } from 'vitest';
import { createRandom } from '../src/game/art/random.ts';
import type { Spot } from '../src/game/levels/level.ts';
import { createGame } from '../src/game/logic/create-game.ts';
import type { Game } from '../src/game/logic/game.ts';
import { stepGame } from '../src/game/logic/step-game.ts';
import { loadLevels, playHeadless } from '../src/tools/replay.ts';
import { BEHIND_THE_HEDGE, INTO_THE_LIGHT } from './routes.ts';

const levels = await loadLevels();
const [first, second] = levels;

const placeOf = ({ transform: { position } }: Game, entity: number): Spot => [position.x[entity], position.z[entity]];
const startingAt = (start: Spot, scenery = first) => createGame({ ...scenery, level: { ...scenery.level, start } });

test('standing in a lantern’s light gets the thief caught, who then cannot move', () => {
  const game = createGame(first);
  playHeadless(game, `${INTO_THE_LIGHT} :90`);
  expect(game).toMatchObject({ outcome: 'caught', exposure: 1 });
  const place = placeOf(game, game.thief);
  playHeadless(game, 's:30');
  expect(placeOf(game, game.thief)).toEqual(place);
});

test('it is the hedge’s shadow, and not distance, that hides the thief', () => {
  const isSeen = (props: typeof first.props) => {
    const game = createGame({ ...first, props });
    playHeadless(game, BEHIND_THE_HEDGE);
    return game.everSeen;
  };
  const hedge = first.level.barriers.find(({ kind }) => kind === 'hedge');
  expect(isSeen(first.props)).toBe(false);
  expect(isSeen(first.props.filter(({ at }) => at !== hedge?.from))).toBe(true);
});

test('a guard’s own shadow hides the ground behind him', () => {
  const [behind, before] = [startingAt([9.7, 7.7]), startingAt([6.6, 9.2])];
  playHeadless(behind, ':600');
  expect(behind.everSeen).toBe(false);
  expect(before.seen).toBe(true);
});

test('a glimpse turns the guard, and shadow drains the meter', () => {
  const game = startingAt([6.4, 4.2]);
  const [sentry] = query(game.world, [game.components.Patrol]);
  playHeadless(game, ':20');
  expect(game.components.Figure[sentry].course).toBeCloseTo(Math.atan2(6.4 - 8.4, 4.2 - 8.2));
  playHeadless(game, 'wa:40');
  expect(game.exposure).toBeGreaterThan(0);
  playHeadless(game, ':200');
  expect(game).toMatchObject({ outcome: 'playing', exposure: 0, everSeen: true });
});

test('the searchlight alone can catch the thief', () => {
  const game = startingAt([13, 12.5], { ...second, level: { ...second.level, guards: [] } });
  playHeadless(game, ':660');
  expect(game.outcome).toBe('caught');
});

test('the gate stays shut while a gem is left', () => {
  const { width, gate } = first.level;
  const game = startingAt([width - 2, gate], { ...first, level: { ...first.level, guards: [] } });
  playHeadless(game, 'wd:120');
  expect(game.outcome).toBe('playing');
  expect(placeOf(game, game.thief)[0]).toBeLessThan(width);
});

test.each(levels.map((scenery, seed) => [scenery.level.name, scenery, seed] as const))(
  'no wandering in %s leads into an obstacle or out of the walls',
  (_, scenery, seed) => {
    const game = createGame({
      ...scenery,
      level: { ...scenery.level, guards: [], searchlights: [], gems: [[-9, -9]] },
    });
    const random = createRandom(seed);
    let clearance = Infinity;
    for (let leg = 0; leg < 200; leg++) {
      const angle = random(0, 2 * Math.PI);
      for (let step = 0; step < 90; step++) {
        stepGame(game, { right: Math.cos(angle), up: Math.sin(angle) });
        const [x, z] = placeOf(game, game.thief);
        clearance = Math.min(clearance, x, z, game.level.width - x, game.level.depth - z);
        // Every barrier runs along an axis.
        for (const { from, to, radius } of scenery.obstacles) {
          const beyond = (at: number, a: number, b: number) => Math.max(Math.min(a, b) - at, at - Math.max(a, b), 0);
          clearance = Math.min(clearance, Math.hypot(beyond(x, from[0], to[0]), beyond(z, from[1], to[1])) - radius);
        }
      }
    }
    expect(clearance).toBeGreaterThan(0.15);
    expect(clearance).toBeLessThan(0.3);
  },
);
