// Plays the winning replays in Chromium, for the frame rate of each level and for memory over a long session.
import { parseArgs } from 'node:util';
import { launchChromium, type Page, watchErrors } from '@splitplane/bench/browser';
import { MOST_STEPS_A_FRAME } from '../game/clock.ts';
import { LEVELS } from '../game/levels/levels.ts';
import { STEP } from '../game/logic/game.ts';
import { driveGame, serveGame } from './play-in-browser.ts';
import { movesOf, readReplays } from './replay.ts';

const { values: flags } = parseArgs({
  options: {
    minutes: { type: 'string', default: '10' },
    driver: { type: 'string', default: 'llvmpipe' },
    // Three steps a frame is play at 20 frames a second.
    steps: { type: 'string', default: '3' },
  },
});
const minutes = Number(flags.minutes);
if (!(minutes >= 0)) throw new Error('--minutes takes a number: how long to watch memory, or 0 not to.');
const stepsPerFrame = Number(flags.steps);
if (!Number.isInteger(stepsPerFrame) || stepsPerFrame < 1 || stepsPerFrame > MOST_STEPS_A_FRAME) {
  throw new Error(`--steps takes the steps of the game in each frame, from 1 to ${MOST_STEPS_A_FRAME}.`);
}
if (flags.driver !== 'llvmpipe' && flags.driver !== 'swiftshader') {
  throw new Error('--driver takes llvmpipe or swiftshader.');
}

const VIEWPORT = { width: 960, height: 540 };

// These two run in the page.
const COUNT_GL_OBJECTS = `
  window.glObjects = new Set();
  for (const kind of ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'Program', 'Shader']) {
    const gl = WebGLRenderingContext.prototype;
    const [create, destroy] = [gl['create' + kind], gl['delete' + kind]];
    gl['create' + kind] = function (type) {
      const object = create.call(this, type);
      glObjects.add(object);
      return object;
    };
    gl['delete' + kind] = function (object) {
      glObjects.delete(object);
      destroy.call(this, object);
    };
  }`;
const PLAY = `async (level, moves) => {
  const send = (type, keys) => {
    for (const key of keys) dispatchEvent(new KeyboardEvent(type, { code: 'Key' + key.toUpperCase() }));
  };
  document.querySelectorAll('#levels button')[level].click();
  const times = [performance.now()];
  for (const { keys, steps } of moves) {
    send('keydown', keys);
    for (let left = steps; left > 0; left -= ${stepsPerFrame}) {
      await showFrame(Math.min(left, ${stepsPerFrame}) * ${STEP * 1000});
      times.push(performance.now());
    }
    send('keyup', keys);
  }
  return times;
}`;

const replays = readReplays();

/** Plays a level through, as fast as the browser shows frames, and returns when each was shown. */
async function playLevel(page: Page, level: number): Promise<number[]> {
  const times = await page.evaluate<number[]>(`(${PLAY})(${level}, ${JSON.stringify(movesOf(replays[level]))})`);
  const screen = await page.getAttribute('body', 'data-screen');
  if (screen !== 'escaped' && screen !== 'finished') throw new Error(`${LEVELS[level].name} ended on "${screen}".`);
  return times;
}

/** Frames a second, over the whole level and over its slowest 20 frames. */
function ratesOf(times: number[]): { mean: number; slowest: number } {
  const rate = (from: number, to: number) => (1000 * (to - from)) / (times[to] - times[from]);
  const windows = times.slice(20).map((_, first) => rate(first, first + 20));
  return { mean: rate(0, times.length - 1), slowest: Math.min(...windows) };
}

/** Each level is played with both settings in turn, since a ratio depends less on the machine than a rate does. */
async function measureFrameRate(page: Page): Promise<void> {
  const switchShadows = () => page.dispatchEvent('[data-action="shadows"]', 'click');
  const rows: Record<string, object> = {};
  for (const [level, { name }] of LEVELS.entries()) {
    const times = await playLevel(page, level);
    await switchShadows();
    const volumes = ratesOf(await playLevel(page, level));
    await switchShadows();
    const traced = ratesOf(times);
    rows[name] = {
      frames: times.length - 1,
      'frames a second': Number(traced.mean.toFixed(1)),
      'slowest 20 frames': Number(traced.slowest.toFixed(1)),
      'with volumes': Number(volumes.mean.toFixed(1)),
      'traced / volumes': Number((traced.mean / volumes.mean).toFixed(2)),
    };
  }
  console.table(rows);
}

async function measureMemory(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const megabytes = (bytes: number) => Number((bytes / 2 ** 20).toFixed(2));
  const rows = [];
  for (let played = 0; ; ) {
    // Always at the same point of the game, after the last level, so that the rows compare.
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    rows.push({
      'minutes played': Number(played.toFixed(1)),
      'heap MB': megabytes(usedSize),
      'array buffers MB': megabytes(backingStorageSize),
      'GL objects': await page.evaluate('glObjects.size'),
      'DOM nodes': (await devtools.send('Memory.getDOMCounters')).nodes,
    });
    if (played >= minutes) break;
    for (const level of LEVELS.keys()) {
      await playLevel(page, level);
      for (const { steps } of movesOf(replays[level])) played += (steps * STEP) / 60;
    }
  }
  console.table(rows);
}

const site = await serveGame();
try {
  const browser = await launchChromium(flags.driver);
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const errors = watchErrors(page);
    await page.addInitScript(COUNT_GL_OBJECTS);
    await driveGame(page, site);
    console.log(`${VIEWPORT.width}x${VIEWPORT.height} on ${flags.driver}, Chromium ${browser.version()}`);
    await measureFrameRate(page);
    if (minutes > 0) await measureMemory(page);
    if (errors.length > 0) throw new Error(`The page reported: ${errors[0]}`);
  } finally {
    await browser.close();
  }
} finally {
  await site.close();
}
