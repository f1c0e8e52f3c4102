import { readFileSync } from 'node:fs';
import { readScene } from '@splitplane/assets';
import { importModels } from '../game/art/imported.ts';
import { combineDevices } from '../game/input/controls.ts';
import { LEVELS } from '../game/levels/levels.ts';
import { buildScenery, type Scenery } from '../game/levels/scenery.ts';
import type { Game, Stick } from '../game/logic/game.ts';
import { stepGame } from '../game/logic/step-game.ts';

/** Keys held and for how many steps, as in "wd:30 :15 a:60". The second of those holds none. */
export type Replay = string;

export const REPLAYS_FILE: URL = new URL('replays.json', import.meta.url);

/** A winning replay for each level. */
export const readReplays = (): Replay[] => JSON.parse(readFileSync(REPLAYS_FILE, 'utf8'));

export function movesOf(replay: Replay): { keys: string; steps: number }[] {
  return replay.split(' ').map((move) => ({ keys: move.split(':')[0], steps: Number(move.split(':')[1]) }));
}

export function stickOf(keys: string): Stick {
  const held = (key: string) => Number(keys.includes(key));
  const press = (stick: Stick) => Object.assign(stick, { right: held('d') - held('a'), up: held('w') - held('s') });
  return combineDevices([press])();
}

/** Plays with no browser and no renderer. */
export function playHeadless(game: Game, replay: Replay, afterStep?: () => void): void {
  for (const { keys, steps } of movesOf(replay)) {
    const stick = stickOf(keys);
    for (let step = 0; step < steps; step++) {
      stepGame(game, stick);
      afterStep?.();
    }
  }
}

export async function loadLevels(): Promise<Scenery[]> {
  const bytes = readFileSync(new URL('../../generated/models.shadows.glb', import.meta.url));
  const imported = importModels(await readScene(bytes, { name: 'models.shadows.glb' }));
  return LEVELS.map((level) => buildScenery(level, imported));
}
