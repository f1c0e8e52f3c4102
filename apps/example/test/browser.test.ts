import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, watchErrors } from '@splitplane/bench/browser';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openExample, serveExample } from '../src/tools/open-example.ts';

const [site, browser] = await Promise.all([serveExample(), launchChromium()]);
afterAll(() => Promise.all([browser.close(), site.close()]));

/** A roof, and a speck under it that marks the ground. Their corners are drawn as points and lines too. */
const ROOF = Buffer.from(Float32Array.of(-1, 1, 1, 1, 1, 1, 0, 1, -1, 0, 0, 0, 0.01, 0, 0, 0, 0, 0.01).buffer);
const roofGltf = (castShadow: boolean) =>
  JSON.stringify({
    asset: { version: '2.0' },
    buffers: [{ uri: 'data/the%20roof.bin', byteLength: ROOF.length }],
    bufferViews: [{ buffer: 0, byteLength: ROOF.length }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 6, type: 'VEC3', min: [-1, 0, -1], max: [1, 1, 1] }],
    materials: [{ doubleSided: true }],
    meshes: [{ primitives: [4, 0, 1].map((mode) => ({ attributes: { POSITION: 0 }, material: 0, mode })) }],
    nodes: [{ mesh: 0, extras: { castShadow } }],
    scenes: [{ nodes: [0] }],
  });

/** Draws a frame, and reads both canvases' red before the browser clears them. */
const READ_BOTH = `showFrame().then(() => [...document.querySelectorAll('canvas')].map((canvas) => {
  const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  pen.drawImage(canvas, 0, 0);
  return [...pen.getImageData(0, 0, canvas.width, canvas.height).data.filter((_, i) => i % 4 === 0)];
}))`;
const darkerShare = (a: number[], b: number[]) => a.filter((red, i) => red < b[i] - 40).length / a.length;

test('both sides draw the garden, and the shadow of a model; bad files are refused by name', async () => {
  const page = await browser.newPage({ viewport: { width: 320, height: 280 } });
  const errors = watchErrors(page);
  const showFrame = await openExample(page, site);
  const pictures = () => page.evaluate<number[][]>(READ_BOTH);
  async function open(files: Record<string, string | Buffer>) {
    const entries = Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) }));
    await page.setInputFiles('#files', entries);
    await page.waitForFunction("!notice.textContent.startsWith('Opening')", null, { polling: 20 });
    return page.textContent('#notice');
  }

  await page.selectOption('#map-size', '1024', { force: true });
  // Frames that compile shaders are not timed.
  await showFrame();
  await showFrame();
  const [mapped, exact] = await pictures();
  expect(exact).not.toEqual(mapped);
  // They differ at edges, both ways. A side without its shadows would be the lighter all over.
  expect(Math.abs(darkerShare(exact, mapped) - darkerShare(mapped, exact))).toBeLessThan(0.04);
  for (const time of await page.locator('.label output').allTextContents()) expect(Number(time)).toBeGreaterThan(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  const [left, right] = await Promise.all(
    ['#mapped-label', '#exact-label'].map((id) => page.locator(id).boundingBox()),
  );
  expect(left.x + left.width).toBeLessThan(right.x);

  await page.locator('#wipe').press('ArrowRight');
  expect(await page.evaluate('getComputedStyle(exact).clipPath')).toContain('55%');

  expect(await open({ '<img src=x>.glb': 'glTF' })).toMatch(/^Cannot open <img src=x>\.glb\. It is damaged/);
  expect(await page.locator('img').count()).toBe(0);
  expect(await open({ 'a.obj': 'v 0 0 0' })).toContain('a.obj is not a glTF file');
  expect(await open({ 'a.gltf': roofGltf(true) })).toContain('It needs the roof.bin');
  expect(await open({ 'a.gltf': '{"asset":{"version":"2.0"},"scenes":[{}]}' })).toContain('no mesh');
  expect((await pictures())[0]).toEqual(mapped);

  expect(await open({ 'a.gltf': roofGltf(false), 'the roof.bin': ROOF })).toBe('');
  const unshadowed = await pictures();
  await open({ 'a.gltf': roofGltf(true), 'the roof.bin': ROOF });
  const [mappedShadow, exactShadow] = (await pictures()).map((picture, side) => darkerShare(picture, unshadowed[side]));
  expect(exactShadow).toBeGreaterThan(0.005);
  expect(mappedShadow / exactShadow).toBeCloseTo(1, 0.5);
  expect(await page.textContent('#notice')).toBe('');
  expect(errors).toEqual([]);
});

test('a dropped folder opens the model in it, and an empty one says so, and a slow one gives way', async () => {
  const page = await browser.newPage({ viewport: { width: 320, height: 280 } });
  await openExample(page, site);
  const session = await page.context().newCDPSession(page);
  const folder = mkdtempSync(join(tmpdir(), 'splitplane-drop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  async function drop() {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 160, y: 140, data });
    }
  }
  async function dropUntil(notice) {
    await drop();
    await page.waitForFunction(`${notice}.test(notice.textContent)`, null, { polling: 20 });
  }

  await dropUntil(/folder is empty/);
  writeFileSync(join(folder, '._a.gltf'), 'what macOS leaves');
  writeFileSync(join(folder, 'a.gltf'), roofGltf(true));
  await dropUntil(/needs the roof\.bin/);
  for (const other of ['b', 'z']) {
    mkdirSync(join(folder, other));
    writeFileSync(join(folder, other, 'the roof.bin'), 'another model’s');
  }
  await dropUntil(/Several files are named the roof\.bin/);
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data', 'the roof.bin'), ROOF);
  await dropUntil(/^$/);
  expect(await page.getAttribute('body', 'class')).not.toContain('dropping');

  // The folder turns out to be empty only after a view has been chosen.
  await page.evaluate(`void (DataTransferItem.prototype.webkitGetAsEntry = () => ({
    isDirectory: true,
    createReader: () => ({ readEntries: (done) => (window.endListing = done) }),
  }))`);
  await drop();
  await page.waitForFunction('Boolean(window.endListing)', null, { polling: 20 });
  await page.getByRole('button', { name: 'Hills' }).dispatchEvent('click');
  await page.evaluate('endListing([])');
  expect(await page.textContent('#notice')).toBe('');
});
