import { type Game, STEP, type Stick } from './game.ts';
import { animateFigures, swingLanterns } from './systems/animate.ts';
import { collectGems, openGate } from './systems/goals.ts';
import { moveMoon } from './systems/moon.ts';
import { moveThief } from './systems/move-thief.ts';
import { patrol } from './systems/patrol.ts';
import { watch } from './systems/sight.ts';
import { sweep } from './systems/sweep.ts';

/** Advances the game by `STEP`. The same sticks in the same order always give the same game. */
export function stepGame(game: Game, stick: Stick): void {
  game.time += STEP;
  moveMoon(game);
  patrol(game);
  sweep(game);
  moveThief(game, stick);
  collectGems(game);
  openGate(game);
  animateFigures(game);
  swingLanterns(game);
  // After everything has moved, and before anyone looks.
  game.shadows.update();
  watch(game);
}
