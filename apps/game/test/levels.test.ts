import { query } from 'bitecs';
import { describe, expect, test } from 'vitest';
import { createGame } from '../src/game/logic/create-game.ts';
import { setShadowMode } from '../src/game/logic/shadow-mode.ts';
import { MOST_LAMPS } from '../src/game/view/lights.ts';
import { loadLevels, playHeadless, readReplays } from '../src/tools/replay.ts';

const levels = await loadLevels();
const replays = readReplays();

describe.each(levels.map((scenery, i) => [scenery.level.name, scenery, replays[i]] as const))(
  '%s',
  (_, scenery, replay) => {
    const isMoonWatched = scenery.level.moon === 'harvest';

    test.each(['traced', 'volumes'] as const)(
      'its replay wins with %s, and only a harvest moon ever finds it',
      (mode) => {
        const game = createGame(scenery);
        setShadowMode(game, mode);
        const { Watcher, Lamp } = game.components;
        const finders = new Set();
        playHeadless(game, replay, () => {
          for (const lamp of query(game.world, [Watcher])) if (Watcher[lamp].sees > 0) finders.add(Lamp[lamp].type);
        });
        expect(game).toMatchObject({ outcome: 'escaped', gemsLeft: 0 });
        expect([...finders]).toEqual(isMoonWatched ? ['directional'] : []);
      },
    );

    test('the same replay is found out when nothing casts a shadow', () => {
      const game = createGame(scenery);
      game.shadows.components.ShadowCaster.enabled.fill(0);
      playHeadless(game, replay);
      expect(game).toMatchObject(isMoonWatched ? { outcome: 'caught' } : { everSeen: true });
    });

    test('the start is safe for as long as a player thinks', () => {
      const game = createGame(scenery);
      playHeadless(game, ':7200');
      expect(game.everSeen).toBe(false);
    });

    test('its trees cast with the lighter meshes that decompose stored', () => {
      const { world, components, shadows } = createGame(scenery);
      const lighter = [...query(world, [components.Proxies])].filter((entity) => {
        const { shadowMesh, indices } = components.Look[entity].model;
        return shadows.components.ShadowCaster.proxy[entity] > 0 && shadowMesh.indices.length < indices.length;
      });
      const trees = scenery.level.ornaments.filter(({ kind }) => kind === 'oak' || kind === 'cherry');
      expect(lighter.length).toBeGreaterThanOrEqual(trees.length);
    });

    test('the picture has room for all its lamps', () => {
      const { world, components } = createGame(scenery);
      expect(query(world, [components.Lamp]).length).toBeLessThanOrEqual(MOST_LAMPS + 1);
    });
  },
);
