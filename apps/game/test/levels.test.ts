import { describe, expect, test } from 'vitest';
import { createGame } from '../src/game/logic/create-game.ts';
import { loadLevels, playHeadless, readReplays } from '../src/tools/replay.ts';

const levels = await loadLevels();
const replays = readReplays();

describe.each(levels.map((scenery, i) => [scenery.level.name, scenery, replays[i]] as const))(
  '%s',
  (_, scenery, replay) => {
    test('its replay wins, and is never seen', () => {
      const game = createGame(scenery);
      playHeadless(game, replay);
      expect(game).toMatchObject({ outcome: 'escaped', gemsLeft: 0, everSeen: false });
    });

    test('the same replay is seen when nothing casts a shadow', () => {
      const game = createGame(scenery);
      game.shadows.components.ShadowCaster.enabled.fill(0);
      playHeadless(game, replay);
      expect(game.everSeen).toBe(true);
    });

    test('the start is safe for as long as a player thinks', () => {
      const game = createGame(scenery);
      playHeadless(game, ':3600');
      expect(game.everSeen).toBe(false);
    });

    test('its trees come cut into parts', () => {
      const parts = scenery.props.flatMap(({ model }) => model.decomposition?.planes.length ?? []);
      expect(parts).toHaveLength(scenery.level.ornaments.filter(({ kind }) => kind === 'tree').length);
      expect(Math.min(...parts)).toBeGreaterThan(1);
    });
  },
);
