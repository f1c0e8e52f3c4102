import { fileURLToPath } from 'node:url';
import { type Page, type Site, serveSite } from '@splitplane/bench/browser';
import { MOST_STEPS_A_FRAME } from '../game/clock.ts';
import { STEP } from '../game/logic/game.ts';
import { movesOf, type Replay } from './replay.ts';

/** The game's page, with display frames that come only when asked for: a slow machine plays the same game. */
export interface DrivenGame {
  /** Shows one frame, `steps` steps of the game after the last. */
  frame(steps?: number): Promise<void>;
  /** Holds real keys down for as many frames as the replay lasts. */
  play(replay: Replay, afterFrame?: () => Promise<void>): Promise<void>;
}

export const serveGame = (): Promise<Site> => serveSite(fileURLToPath(new URL('../..', import.meta.url)));

// A string, because the tools that run TypeScript rewrite functions.
const TAKE_OVER_FRAMES = `{
  const nextRealFrame = requestAnimationFrame.bind(window);
  let now = 0;
  window.requestAnimationFrame = (callback) => {
    window.showFrame = (milliseconds) =>
      new Promise(nextRealFrame).then(() => callback((now += milliseconds)));
  };
}`;

export async function driveGame(page: Page, site: Site): Promise<DrivenGame> {
  await page.addInitScript(TAKE_OVER_FRAMES);
  await page.goto(site.url);
  await page.waitForFunction("window.showFrame || document.querySelector('main.failure')", null, { polling: 50 });
  const failure = await page.evaluate("document.querySelector('main.failure')?.textContent");
  if (failure) throw new Error(String(failure));

  const frame = (steps = 1) => page.evaluate<void>(`showFrame(${steps * STEP * 1000})`);
  await frame();
  return {
    frame,
    async play(replay, afterFrame) {
      for (const { keys, steps } of movesOf(replay)) {
        for (const key of keys) await page.keyboard.down(key);
        for (let left = steps; left > 0; left -= MOST_STEPS_A_FRAME) {
          await frame(Math.min(left, MOST_STEPS_A_FRAME));
          await afterFrame?.();
        }
        for (const key of keys) await page.keyboard.up(key);
      }
    },
  };
}
