import { type Browser, launchChromium, type Page, type Site, watchErrors } from '@splitplane/bench/browser';
import { ALGORITHMS } from '@splitplane/volumes';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { serveGame } from '../src/tools/play-in-browser.ts';
import { DRACO_BIN, DRACO_GLTF, POSTS_OBJ, RING_OBJ, roofFiles, slidesGltf } from './lab-models.ts';

/** Keeps the picture readable, and counts frames, live buffers and textures, and live workers. */
const SPY = `{
  window.spy = { frames: 0, buffers: 0, workers: new Set() };
  const count = (owner, method, key, step) => {
    const original = owner[method];
    owner[method] = function (...args) { spy[key] += step; return original.apply(this, args); };
  };
  count(WebGLRenderingContext.prototype, 'clear', 'frames', 1);
  count(WebGLRenderingContext.prototype, 'createBuffer', 'buffers', 1);
  count(WebGLRenderingContext.prototype, 'deleteBuffer', 'buffers', -1);
  count(WebGLRenderingContext.prototype, 'createTexture', 'buffers', 1);
  count(WebGLRenderingContext.prototype, 'deleteTexture', 'buffers', -1);
  window.Worker = class extends Worker {
    constructor(...args) { spy.workers.add(super(...args)); }
    terminate() { spy.workers.delete(this); super.terminate(); }
  };
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(this, type, { ...options, preserveDrawingBuffer: true, antialias: false });
  };
}`;
const NEXT_FRAME = 'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))';
const WHOLE_SHADOW = 45;
const HOSTILE_NAME = '<img src=x onerror=alert(1)>.obj';

let site: Site;
let browser: Browser;
let page: Page;
let errors: string[];

beforeAll(async () => {
  [site, browser] = await Promise.all([serveGame(), launchChromium()]);
  page = await browser.newPage({ viewport: { width: 340, height: 560 }, hasTouch: true });
  page.setDefaultTimeout(100_000);
  errors = watchErrors(page);
  await page.addInitScript(SPY);
  await page.goto(`${site.url}lab.html`);
  await page.locator('#light').waitFor();
  await press('summary');
  await openFiles({ [HOSTILE_NAME]: POSTS_OBJ });
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});
afterEach(() => expect(errors).toEqual([]));

const press = (selector: string) => page.locator(selector).dispatchEvent('click');
const figure = async (label: string, within = '#frame') =>
  (await page.locator(`${within} dt:text-is("${label}") + dd`).allTextContents()).map((text) =>
    Number(text.replaceAll(',', '')),
  );

async function settle() {
  await page.locator('#status:empty').waitFor({ state: 'attached' });
  await page.evaluate(NEXT_FRAME);
}

async function chooseFiles(files: Record<string, string | Buffer>) {
  const entries = Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) }));
  await page.setInputFiles('#files', entries);
}

async function openFiles(files: Record<string, string | Buffer>) {
  await chooseFiles(files);
  await settle();
}

/** The picture's red channel, in which light and shadow differ most. */
async function picture(): Promise<Buffer> {
  const text = await page.evaluate<string>(`${NEXT_FRAME}.then(() => {
    const gl = document.querySelector('#picture').getContext('webgl');
    const pixels = new Uint8Array(4 * gl.canvas.width * gl.canvas.height);
    gl.readPixels(0, 0, gl.canvas.width, gl.canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return new TextDecoder().decode(pixels.filter((_, i) => i % 4 === 0).map((red) => red >> 1));
  })`);
  return Buffer.from(text);
}

/** How many pixels now differ plainly from `before`. */
async function changedSince(before: Buffer, plainly = 8): Promise<number> {
  const now = await picture();
  return now.filter((red, i) => Math.abs(red - before[i]) > plainly).length;
}

test('the page fits a phone, shows a file’s name as text, and rests while nothing changes', async () => {
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);
  expect([await page.textContent('#scene :checked'), await page.locator('img').count()]).toEqual([HOSTILE_NAME, 0]);
  const frames = await page.evaluate('spy.frames');
  await page.evaluate(NEXT_FRAME);
  expect(await page.evaluate('spy.frames')).toBe(frames);
});

test('every algorithm draws the same shadows, and every view and light type something else', async () => {
  const traced = await picture();
  await page.selectOption('#algorithm', 'auto');
  const plain = await picture();
  // Only traced smooths its edges here, and a pixel that is partly lit changes by less than a whole shadow's depth.
  expect(await changedSince(traced, WHOLE_SHADOW)).toBeLessThan(40);
  const volumeSizes = new Set();
  for (const algorithm of ALGORITHMS.toReversed()) {
    await page.selectOption('#algorithm', algorithm);
    expect(await changedSince(plain), algorithm).toBeLessThan(40);
    volumeSizes.add((await figure('Volume triangles'))[0]);
  }
  expect(volumeSizes.size).toBeGreaterThan(2);

  let last = plain;
  const values = ['volumes', 'silhouettes', 'overdraw', 'parts', 'split-planes', 'shadows', 'directional', 'spot'];
  for (const value of [...values, 'point']) {
    await press(`input[value="${value}"]`);
    expect(await changedSince(last), value).toBeGreaterThan(100);
    last = await picture();
  }
  expect(last.equals(plain)).toBe(true);
});

test('the grid and the tests switch to traced, and lie over the picture only while it matches them', async () => {
  const overlays = new Set();
  for (const value of ['grid', 'tests']) {
    await press(`input[value="${value}"]`);
    await page.evaluate(NEXT_FRAME);
    await page.locator('#overlay').waitFor();
    overlays.add(await page.evaluate('overlay.toDataURL()'));
  }
  expect([overlays.size, await page.inputValue('#algorithm')]).toEqual([2, 'traced']);
  expect(Number(await page.textContent('#most-tests'))).toBeGreaterThan(1);
  const [legend, handle] = await Promise.all(['#scale', '#light'].map((id) => page.locator(id).boundingBox()));
  expect(handle.y).toBeGreaterThan(legend.y + legend.height);
  await page.selectOption('#algorithm', 'auto');
  await settle();
  expect([await page.isChecked('[value=shadows]'), await page.isVisible('#overlay')]).toEqual([true, false]);
});

test('mouse, touch and keys move the camera and the light, and Reset puts both back', async () => {
  await page.evaluate('scrollTo(0, 0)');
  const start = await picture();
  const devtools = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...xs: number[]) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 150, id })) });
  async function drag(x: number, y: number, toX: number, toY: number) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 2 });
    await page.mouse.up();
  }
  const handle = async () => {
    const { x, y, width, height } = await page.locator('#light').boundingBox();
    return [Math.round(x + width / 2), Math.round(y + height / 2)] as const;
  };
  const gestures = {
    orbit: () => drag(150, 150, 200, 160),
    wheel: () => page.mouse.wheel(0, 300),
    keys: () => page.locator('#picture').press('ArrowLeft'),
    async pinch() {
      await touch('touchStart', 140, 200);
      await touch('touchMove', 110, 230);
      await touch('touchEnd');
    },
    async light() {
      await drag(...(await handle()), 260, 100);
      await page.evaluate(NEXT_FRAME);
      expect([await handle(), await page.isChecked('[name=onPath]')]).toEqual([[260, 100], false]);
    },
  };
  for (const [name, gesture] of Object.entries(gestures)) {
    await gesture();
    await expect.poll(() => changedSince(start), { timeout: 60_000, message: name }).toBeGreaterThan(200);
    await press('#reset');
    expect(await changedSince(start), name).toBe(0);
  }
});

test('the model counts the present view, and less for split-plane once the mesh is in parts', async () => {
  const start = await picture();
  async function counts() {
    await settle();
    await page.locator('#maps[aria-busy="false"]').waitFor();
    return figure('Pixels processed', '#maps');
  }
  await press('summary');
  const [baseline, , inParts] = await counts();
  expect((await figure('Parts'))[0]).toBeGreaterThan(1);
  expect(inParts).toBeLessThan(baseline);
  expect((await figure('Triangle tests', '#maps'))[0]).toBeGreaterThan(0);

  await press('[name=cut]');
  const whole = await counts();
  expect([await figure('Parts'), (await changedSince(start)) < 10]).toEqual([[1], true]);
  expect(whole[2]).toBeGreaterThan(inParts);

  await page.locator('#picture').press('+');
  expect((await counts())[0]).toBeGreaterThan(whole[0]);
  await press('summary');
});

test('a bad file gets a message, and the last scene plays on', async () => {
  const before = await picture();
  await openFiles({ '<b>cut.glb': 'glTF\u0002\0\0\0' });
  expect(await page.getByRole('alert').textContent()).toMatch(/^<b>cut\.glb: \w/);
  expect([await page.textContent('#scene :checked'), await changedSince(before)]).toEqual([HOSTILE_NAME, 0]);
  await press('#play');
  await expect.poll(() => changedSince(before), { timeout: 60_000 }).toBeGreaterThan(200);
  await press('#play');
  expect(await changedSince(await picture())).toBe(0);
});

test('a dropped Draco file opens with its side file, and the scene it replaces is freed', async () => {
  const held = () => page.evaluate('[spy.buffers, spy.workers.size]');
  await openFiles({ 'posts.obj': POSTS_OBJ });
  const before = await held();
  await page.evaluate(
    ([gltf, bin]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bin)], 'tetrahedron.bin'));
      dataTransfer.items.add(new File([gltf], 'tetrahedron.gltf'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [DRACO_GLTF, [...DRACO_BIN]] as const,
  );
  await settle();
  expect([await figure('Casting triangles'), await page.isVisible('#problem')]).toEqual([[4], false]);
  await openFiles({ 'posts.obj': POSTS_OBJ });
  expect(await held()).toEqual(before);
});

test('a texture colours its surface, and its holes show in it and, when traced, in its shadow', async () => {
  await page.selectOption('#algorithm', 'traced');
  await openFiles(roofFiles([255, 255, 255, 255]));
  const white = await picture();
  await openFiles(roofFiles([0, 0, 0, 255]));
  expect(await changedSince(white)).toBeGreaterThan(500);

  await openFiles(roofFiles([255, 255, 255, 0]));
  const traced = await picture();
  await page.selectOption('#algorithm', 'auto');
  const holeInSurface = await changedSince(white);
  const holeInShadow = await changedSince(traced, WHOLE_SHADOW);
  expect(Math.min(holeInSurface, holeInShadow)).toBeGreaterThan(300);
  expect(await page.textContent('#frame .note')).toContain('cut-outs cast solid');
  await page.selectOption('#algorithm', 'traced');
});

test('clips that clash get a menu in place of a warning', async () => {
  expect(await page.isVisible('#clip')).toBe(false);
  await openFiles({ 'slides.gltf': slidesGltf([0, 0]) });
  expect(await page.locator('#clip option').allTextContents()).toEqual(['<b>left', 'right']);
  expect(await page.textContent('#warnings')).not.toContain('clips');
  const left = await picture();
  await page.selectOption('#clip', 'right');
  expect(await changedSince(left)).toBeGreaterThan(200);
});

test('a model stands beside a lighter shadow mesh', async () => {
  await openFiles({ 'ring.obj': RING_OBJ });
  const [own] = await figure('Casting triangles');
  async function sidesDiffer() {
    await settle();
    const red = await picture();
    return red.filter((value, i) => i % 340 < 170 && Math.abs(value - red[i + 170]) > 8).length;
  }
  await press('[value="shadow-mesh"]');
  expect(await sidesDiffer()).toBeGreaterThan(100);
  expect((await figure('Casting triangles'))[0]).toBeLessThan(own / 2);
  await page.selectOption('#shadow-meshes', 'none');
  expect(await sidesDiffer()).toBeLessThan(10);
  expect(await figure('Casting triangles')).toEqual([own]);
  await press('[value=shadows]');
});

test('the picture returns after a lost context, even of a scene opened meanwhile', async () => {
  const files = roofFiles([0, 0, 0, 0]);
  await openFiles(files);
  const before = await picture();
  await page.evaluate(
    "window.loser = document.querySelector('#picture').getContext('webgl').getExtension('WEBGL_lose_context')",
  );
  for (const reopen of [false, true]) {
    await page.evaluate('loser.loseContext()');
    await page.getByRole('status').getByText('WebGL').waitFor();
    if (reopen) {
      const { 'roof.obj': again, ...others } = files;
      await chooseFiles({ ...others, 'again.obj': again });
      await page.locator('#scene :text("again.obj"), #problem:visible').waitFor({ state: 'attached' });
    }
    await page.evaluate('loser.restoreContext()');
    await settle();
    expect([await page.textContent('#problem p'), await changedSince(before)]).toEqual(['', 0]);
  }
});

test('without WebGL the page says what is missing', async () => {
  await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await page.reload();
  expect(await page.locator('.failure').textContent()).toMatch(/WebGL.*hardware acceleration/);
});
