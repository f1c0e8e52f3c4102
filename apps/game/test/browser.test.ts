import { type Browser, launchChromium, type Page, type Site, watchErrors } from '@splitplane/bench/browser';
import { vec3 } from 'gl-matrix';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createGame } from '../src/game/logic/create-game.ts';
import { createCamera, followThief, updateCamera } from '../src/game/view/camera.ts';
import { driveGame, serveGame } from '../src/tools/play-in-browser.ts';
import { loadLevels, readReplays } from '../src/tools/replay.ts';
import { BEHIND_THE_HEDGE, INTO_THE_LIGHT } from './routes.ts';

const VIEWPORT = { width: 400, height: 300 };

let site: Site;
let browser: Browser;
let page: Page;
let errors: string[];

beforeAll(async () => {
  site = await serveGame();
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

async function openPage(options: { hasTouch?: boolean } = {}, script = '') {
  page = await browser.newPage({ viewport: VIEWPORT, ...options });
  page.setDefaultTimeout(100_000);
  errors = watchErrors(page);
  await page.addInitScript(script);
}

async function openGame(...setUp: Parameters<typeof openPage>) {
  await openPage(...setUp);
  const game = await driveGame(page, site);
  const press = async (key: string) => {
    await page.keyboard.press(key);
    await game.frame();
  };
  return { ...game, press };
}

const heading = () => page.locator('.menu:visible :is(h1, h2)').allTextContents();
const exposure = async () => Number(await page.getAttribute('#exposure', 'aria-valuenow'));
const gems = () => page.getAttribute('#gems', 'aria-label');

/** Shows a frame, and reads the colours at points on the ground as the first level's first view shows them. */
async function colorsAt(...points: [number, number, number][]): Promise<number[][]> {
  const camera = createCamera();
  followThief(camera, createGame((await loadLevels())[0]), 1);
  updateCamera(camera, VIEWPORT.width / VIEWPORT.height);
  const places = points.map((point) => Array.from(vec3.transformMat4([0, 0, 0], point, camera.viewProjection)));
  return page.evaluate(`showFrame(1000 / 60).then(() => {
    const gl = document.querySelector('canvas').getContext('webgl');
    return ${JSON.stringify(places)}.map(([x, y]) => {
      const pixel = new Uint8Array(4);
      gl.readPixels((x + 1) * gl.canvas.width / 2, (y + 1) * gl.canvas.height / 2, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return [...pixel];
    });
  })`);
}

test('by keyboard: caught in the light, past the same guard in shadow, then a win', async () => {
  const { play, press } = await openGame();
  expect(await heading()).toEqual(['Nightjar']);
  await press('Enter');
  expect(await heading()).toEqual([]);

  await play(INTO_THE_LIGHT);
  expect(await page.textContent('#exposure')).toBe('Seen');
  await press('p');
  const paused = await exposure();
  await play(':90');
  expect([await heading(), await exposure()]).toEqual([['Paused'], paused]);
  await press('Escape');
  await play(':90');
  expect([await heading(), await exposure()]).toEqual([['Caught'], 100]);

  await press('Enter');
  await play(BEHIND_THE_HEDGE, async () => expect(await exposure()).toBe(0));
  expect([await heading(), await gems()]).toEqual([[], '1 of 3 gems']);

  await page.keyboard.press('r');
  await play(readReplays()[0]);
  expect([await heading(), await gems()]).toEqual([['Through the gate'], '3 of 3 gems']);
  expect(await page.textContent('.menu:visible .result')).toContain('never once seen');
  await press('Enter');
  expect([await page.textContent('#level-name'), await gems()]).toEqual(['The Cloister', '0 of 3 gems']);
});

test('the picture shows the shadow that hides the thief, and again after a lost context', async () => {
  const { frame, press } = await openGame();
  await press('Enter');
  async function expectHedgeShadow() {
    // Both are on paving, about as far from the sentry's lantern.
    const [open, behindHedge] = await colorsAt([4.2, 0, 10.4], [8, 0, 12.9]);
    expect(open[0]).toBeGreaterThan(100);
    expect(behindHedge[0]).toBeLessThan(70);
    expect(behindHedge[2]).toBeGreaterThan(40);
  }
  await expectHedgeShadow();

  const after = (event: string, action: string) =>
    page.evaluate(`new Promise((resolve) => {
      const canvas = document.querySelector('canvas');
      window.loser ??= canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      canvas.addEventListener('${event}', () => setTimeout(resolve));
      loser.${action}();
    })`);
  await after('webglcontextlost', 'loseContext');
  await frame();
  expect(await heading()).toEqual(['Paused']);
  await after('webglcontextrestored', 'restoreContext');
  await expectHedgeShadow();
});

test('by touch', async () => {
  const { frame, play } = await openGame({ hasTouch: true });
  const tap = async (name: string) => {
    await page.getByRole('button', { name, exact: true }).tap();
    await frame();
  };
  await tap('Play');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: 200 }] });
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 160, y: 140 }] });
  await page.locator('#stick[style*="--knob"]').waitFor();
  await play(':165');
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect(await gems()).toBe('1 of 3 gems');
  await tap('Pause');
  expect(await heading()).toEqual(['Paused']);
});

test('by gamepad', async () => {
  const plugIn = 'window.pad = { axes: [0, 0], buttons: [] }; navigator.getGamepads = () => [null, pad];';
  const { frame, play } = await openGame({}, plugIn);
  const press = async (button: number) => {
    for (const pressed of [true, true, false]) {
      await page.evaluate(`pad.buttons[${button}] = { pressed: ${pressed} }`);
      await frame();
    }
  };
  await press(0);
  await page.evaluate('pad.axes = [0.71, -0.71]');
  await play(':165');
  expect(await gems()).toBe('1 of 3 gems');
  await press(9);
  expect(await heading()).toEqual(['Paused']);
  await press(15);
  await press(0);
  expect([await heading(), await gems()]).toEqual([[], '0 of 3 gems']);
});

test('without WebGL the page says what is missing', async () => {
  await openPage({}, 'HTMLCanvasElement.prototype.getContext = () => null');
  await page.goto(site.url);
  expect(await page.getByRole('alert').textContent()).toMatch(/WebGL.*hardware acceleration/);
});
