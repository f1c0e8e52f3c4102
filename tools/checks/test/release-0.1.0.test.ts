// Runs a program that was written against release 0.1.0. What it must report is what it reported then.
import { join } from 'node:path';
import { launchChromium, openModule, serveModule } from '@splitplane/bench/browser';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { ROOT } from './project.ts';

const ENTRIES = ['assets', 'ecs', 'geometry', 'hardware-model', 'renderer-regl', 'split-planes', 'volumes'];
const ALGORITHMS = ['auto', 'z-pass', 'z-fail', 'zp-plus', 'plus-plus-zp', 'atomic-zp', 'split-plane', 'hybrid'];
let site = null;
let browser = null;
let program = null;

beforeAll(async () => {
  const alias = Object.fromEntries([
    ...ENTRIES.map((name) => [`splitplane/${name}`, join(ROOT, 'packages', name, 'src', 'index.ts')]),
    ...['bitecs', 'regl'].map((name) => [name, join(ROOT, 'tools', 'bench', 'node_modules', name)]),
  ]);
  site = await serveModule(new URL('./release-0.1.0-program.js', import.meta.url), alias);
  browser = await launchChromium('swiftshader');
  program = await openModule(browser, site);
});

afterEach(() => expect(program.errors.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await site?.close();
});

test('every algorithm draws the same shadow, in stencil mode and in mask mode', async () => {
  const frame = { stencil: 32 * 32, mask: 32 * 32, lights: 1, castersBuilt: 1, silhouetteEdges: 4, warnings: [] };
  expect(await program.call.drawInBothModes()).toEqual(Object.fromEntries(ALGORITHMS.map((name) => [name, frame])));
});

test('points are lit or not as meshes change', async () => {
  expect(await program.call.askAboutPoints()).toEqual({ before: [false, true], after: [true, 1, true] });
});

test('a pose moves a caster', async () => {
  expect(await program.call.poseACaster()).toEqual({ lit: [true, false], firstCorner: [4, 2, -1] });
});

test("a game's own back end gets passes", async () => {
  expect(await program.call.useABackEndOfOurOwn()).toEqual([
    { partCount: 1, hasSplitSides: true, hasPlane: true, hasDepths: true, hasPixels: true },
  ]);
});

test('a model is loaded, staged, added and decomposed', async () => {
  expect(await program.call.loadAModel()).toEqual({
    corners: [12, 12],
    entities: 1,
    staged: [2, true],
    facetSine: 0,
    parts: 1,
  });
});

test('the hardware model counts and paints', async () => {
  expect(await program.call.simulateAScene()).toEqual({ didWork: true, pictures: [16384, 16384], colours: [true, 3] });
});
