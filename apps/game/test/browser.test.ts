import { type Browser, launchChromium, type Page, type Site, watchErrors } from '@splitplane/bench/browser';
import { query } from 'bitecs';
import { mat4, vec3 } from 'gl-matrix';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createGame } from '../src/game/logic/create-game.ts';
import type { ShadowMode } from '../src/game/logic/game.ts';
import { setShadowMode } from '../src/game/logic/shadow-mode.ts';
import { createCamera, followThief, updateCamera } from '../src/game/view/camera.ts';
import { driveGame, serveGame } from '../src/tools/play-in-browser.ts';
import { loadLevels, playHeadless, readReplays } from '../src/tools/replay.ts';
import { BEHIND_THE_IVY, INTO_THE_LIGHT } from './routes.ts';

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

/**
 * Restarts the first level, and sorts the pixels of the paving behind the ivy by whether the rules say that the
 * sentry's lantern reaches them. Returns how many there are of each, and the shares that the picture shows lit.
 */
async function lightBehindTheIvy(mode: ShadowMode) {
  const game = createGame((await loadLevels())[0]);
  setShadowMode(game, mode);
  playHeadless(game, ':1');
  const camera = createCamera();
  followThief(camera, game, 1);
  const { width, height } = VIEWPORT;
  updateCamera(camera, width / height);

  await page.keyboard.press('r');
  const reds = await page.evaluate<number[]>(`showFrame(1000 / 60).then(() => {
    const gl = document.querySelector('canvas').getContext('webgl');
    const pixels = new Uint8Array(4 * ${width * height});
    gl.readPixels(0, 0, ${width}, ${height}, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return Array.from(pixels.filter((_, i) => i % 4 === 0));
  })`);

  const [lantern] = query(game.world, [game.components.Watcher]);
  const toWorld = mat4.invert([], camera.viewProjection);
  const [reached, shaded] = [[], []];
  for (const [i, red] of reds.entries()) {
    const [x, y] = [((i % width) + 0.5) / width, (Math.floor(i / width) + 0.5) / height];
    const far = vec3.transformMat4([], [2 * x - 1, 2 * y - 1, 1], toWorld);
    const spot = vec3.lerp([], camera.eye, far, (camera.eye[1] - 0.001) / (camera.eye[1] - far[1]));
    if (spot[0] < 5.2 || spot[0] > 8.4 || spot[2] < 11.1 || spot[2] > 12.5) continue;
    (game.shadows.isLit(spot, lantern) ? reached : shaded).push(red);
  }
  const shown = (group) => group.filter((red) => red > 85).length / group.length;
  return { reached: reached.length, shaded: shaded.length, reachedShown: shown(reached), shadedShown: shown(shaded) };
}

async function expectDapples() {
  const { reached, shaded, reachedShown, shadedShown } = await lightBehindTheIvy('traced');
  expect(reached).toBeGreaterThan(50);
  expect(shaded).toBeGreaterThan(2 * reached);
  // The others are pixels that an edge crosses, and that are partly lit.
  expect(reachedShown).toBeGreaterThan(0.85);
  expect(shadedShown).toBeLessThan(0.1);
}

test('by keyboard: caught in the light, hidden from the same guard by leaves, then a win', async () => {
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
  await play(BEHIND_THE_IVY, async () => expect(await exposure()).toBe(0));
  expect([await heading(), await gems()]).toEqual([[], '1 of 3 gems']);

  await page.keyboard.press('r');
  await play(readReplays()[0]);
  expect([await heading(), await gems()]).toEqual([['Through the gate'], '3 of 3 gems']);
  expect(await page.textContent('.menu:visible .result')).toContain('never once seen');
  // Two presses before the next frame, as a double click gives, go on by only one level.
  await page.keyboard.press('Enter');
  await press('Enter');
  expect([await page.textContent('#level-name'), await gems()]).toEqual(['The Cloister', '0 of 3 gems']);
});

test('the picture shows the dapples that the guards judge by, under volumes too, and after a lost context', async () => {
  const { frame, press } = await openGame();
  await press('Enter');
  await expectDapples();

  const switchShadows = async (from: string) => {
    await press('p');
    await page.getByRole('button', { name: `Shadows: ${from}` }).click();
  };
  await switchShadows('traced');
  expect(await lightBehindTheIvy('volumes')).toMatchObject({ reached: 0, shadedShown: 0 });
  await switchShadows('volumes');
  await expectDapples();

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
  await expectDapples();
});

test('the picture is not black between a change of size and the next frame', async () => {
  await openGame();
  const isDrawn = await page.evaluate(`new Promise((resolve) => {
    const canvas = document.querySelector('canvas');
    const gl = canvas.getContext('webgl');
    const pixel = new Uint8Array(4);
    new ResizeObserver(() => {
      gl.readPixels(150, 150, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      resolve(canvas.width === 300 && pixel[2] > 0);
    }).observe(canvas);
    canvas.style.width = '300px';
  })`);
  expect(isDrawn).toBe(true);
});

test('Enter presses the pause button only while that has the focus', async () => {
  const { press } = await openGame();
  await press('Enter');
  await press('Enter');
  expect(await heading()).toEqual([]);
  await page.focus('#pause');
  await press('Enter');
  expect(await heading()).toEqual(['Paused']);
});

test('only the main mouse button takes the stick', async () => {
  const { press } = await openGame();
  await press('Enter');
  await page.mouse.move(100, 200);
  for (const button of ['right', 'left']) {
    await page.mouse.down({ button });
    expect(await page.isVisible('#stick')).toBe(button === 'left');
    await page.mouse.up({ button });
  }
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
  await play(':130');
  expect(await gems()).toBe('1 of 3 gems');

  const { x, y } = await page.locator('#pause').boundingBox();
  const [thumb, other] = [
    { x: 160, y: 140, id: 0 },
    { x: x + 20, y: y + 20, id: 1 },
  ];
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [thumb, other] });
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [other] });
  await frame();
  expect([await heading(), await page.isVisible('#stick')]).toEqual([['Paused'], true]);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await tap('Resume');
  expect(await heading()).toEqual([]);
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
  await play(':130');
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
