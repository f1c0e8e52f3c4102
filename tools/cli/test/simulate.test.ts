import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { builtInScene, poseScene, viewScene } from '@splitplane/assets';
import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { simulate } from '@splitplane/hardware-model';
import { Command } from 'commander';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { addNode } from '../../../packages/assets/src/gltf/build-gltf.ts';
import { addSimulateCommand } from '../src/simulate/command.ts';
import { folderOf, runCli, WEDGE } from './run-cli.ts';

const SMALL = ['--size', '96x64'];
const runSmall = (...args) => runCli('simulate', ...SMALL, '--jobs', '1', ...args);
const jsonOf = async (...args) => JSON.parse((await runSmall('--json', ...args)).stdout);

function modelOfTree(time, options) {
  const tree = builtInScene('tree');
  poseScene(tree, time);
  const { camera, light } = viewScene(tree, 96 / 64);
  return simulate(tree, camera, light, { width: 96, height: 64, ...options });
}

describe('simulate', () => {
  it("with no arguments prints the paper's columns for a generated tree, with ratios", async () => {
    const { stdout, stderr, status } = await runSmall();
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/zp-plus\+DB +z-fail\+DB +split-plane\n/);
    const [counts, ratios] = [...stdout.matchAll(/Pixels processed +(.*)/g)].map(([, cells]) =>
      cells.replaceAll(',', '').split(/ +/).map(Number),
    );
    expect(counts[1]).toBe(modelOfTree(0, { algorithm: 'z-fail', depthBounds: true }).counters.pixelsProcessed);
    expect(ratios).toEqual(counts.map((count) => Number((count / counts[2]).toFixed(2))));
  });

  it('uses the light that --light names, and refuses one that the file lacks', async () => {
    const gltf = builtInGltf('figure');
    const { lights } = gltf.json.extensions.KHR_lights_punctual;
    const light = lights.push({ type: 'point', range: 0.01 }) - 1;
    addNode(gltf, { translation: [0, 50, 0], extensions: { KHR_lights_punctual: { light } } });
    const path = folderOf({ 'a.glb': writeGlb(gltf) });
    async function countLit(...flags) {
      await runSmall(path('a.glb'), '-a', 'auto', '--mask', path('mask.png'), ...flags);
      return decode(readFileSync(path('mask.png'))).data.filter((red, at) => at % 4 === 0 && red > 0).length;
    }
    expect(await countLit()).toBeGreaterThan(500);
    expect(await countLit('--light', '1')).toBe(0);
    expect(await runSmall(path('a.glb'), '--light', '2')).toMatchObject({
      status: 1,
      stderr: 'error: a.glb: it has no light 2. Choose from 0 to 1.\n',
    });
  });

  it('passes its flags to the model, and writes its mask', async () => {
    const pathOf = folderOf({});
    const flags = ['--time', '1.3', '--tile', '4', '--split-against', 'zmin', '--cull', '--mask', pathOf('a/mask.png')];
    const { results } = await jsonOf('--algorithm', 'split-plane', ...flags);
    const expected = modelOfTree(1.3, { algorithm: 'split-plane', tileSize: 4, splitAgainst: 'zmin', cull: true });
    expect(results).toMatchObject([{ algorithm: 'split-plane', ...expected.counters }]);
    const png = decode(readFileSync(pathOf('a/mask.png')));
    expect([png.width, png.height, png.channels]).toEqual([96, 64, 4]);
    expect(Buffer.from(png.data).equals(Buffer.from(expected.mask))).toBe(true);
  });

  it('writes a mask for each of several algorithms', async () => {
    const pathOf = folderOf({});
    await runSmall('-a', 'z-fail,auto', '--mask', pathOf('mask.png'));
    expect(readdirSync(pathOf()).sort()).toEqual(['mask-auto.png', 'mask-z-fail.png']);
  });

  it('gives depth bounds when asked, but never to split-plane', async () => {
    const [without, bounded] = [
      await jsonOf('-a', 'z-pass,split-plane'),
      await jsonOf('-a', 'z-pass,split-plane', '--depth-bounds'),
    ];
    expect(bounded.results[0].pixelsProcessed).toBeLessThan(without.results[0].pixelsProcessed);
    expect(bounded.results[1]).toEqual(without.results[1]);
  });

  it('a part per shell saves split-plane work and adds no geometry', async () => {
    const flags = ['-a', 'split-plane', '--time', '2', '--size', '256x192'];
    const [[whole], [cut]] = [(await jsonOf(...flags)).results, (await jsonOf(...flags, '--part-per-shell')).results];
    expect(cut.pixelsUpdated).toBeLessThan(0.75 * whole.pixelsUpdated);
    expect(cut.tilesProcessed).toBe(whole.tilesProcessed);
  });

  it('counts and cuts the parts of shadow meshes, since those are what casts', async () => {
    const path = folderOf({ 'a.glb': writeGlb(builtInGltf('tree')) });
    const options = ['--tolerance', '0.02', '--max-parts', '1', '--no-measure', '--jobs', '1'];
    await runCli('decompose', path('a.glb'), '-o', path('b.glb'), ...options);
    const flags = [path('b.glb'), '-a', 'split-plane', '--time', '2', '--size', '256x192'];
    const [[whole], [cut]] = [(await jsonOf(...flags)).results, (await jsonOf(...flags, '--part-per-shell')).results];
    expect(cut.pixelsUpdated).toBeLessThan(0.75 * whole.pixelsUpdated);
    expect((await runSmall(...flags, '--part-per-shell')).stdout).toMatch(/, \d\d parts/);
  });

  it('averages frames spread over the animation, and threads change nothing', async () => {
    const flags = ['-a', 'z-fail,auto', '--frames', '5', '--part-per-shell'];
    const alone = await jsonOf(...flags);
    expect(alone.times).toEqual([0, 0.8, 1.6, 2.4, 3.2]);
    const counts = alone.results[0].perFrame.map((frame) => frame.pixelsProcessed);
    expect(counts[3]).toBe(modelOfTree(2.4, { algorithm: 'z-fail' }).counters.pixelsProcessed);
    expect(alone.results[0].pixelsProcessed).toBe(counts.reduce((a, b) => a + b) / 5);

    const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));
    const args = ['--import', 'tsx', main, 'simulate', ...SMALL, ...flags, '--jobs', '2', '--json'];
    expect(JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout)).toEqual(alone);
  });

  it("measures the hybrid's error, which grows as its map shrinks", async () => {
    const hybridWith = async (texels) => (await jsonOf('-a', 'hybrid', '--shadow-map-size', texels)).results[0];
    const [coarse, fine] = [await hybridWith('16'), await hybridWith('1024')];
    expect(coarse.differingShare).toBeGreaterThan(fine.differingShare);
    expect(fine.differingShare).toBeLessThan(0.002);
    expect(fine.silhouetteShare).toBeGreaterThan(0);
  });

  it('stages a bare model, and says so', async () => {
    const { stdout, stderr } = await runSmall(folderOf({ 'wedge.obj': WEDGE })('wedge.obj'), '--json');
    expect(stderr).toMatch(/^warning: Added a camera, a light and a floor/);
    expect(JSON.parse(stdout).results[0].pixelsUpdated).toBeGreaterThan(0);
  });

  it('warns when the stencil wraps, unless the counter is wide', async () => {
    const sheet = (y) => `v -1 ${y} -1\nv -1 ${y} 1\nv 1 ${y} 0\nf -3 -2 -1\n`;
    // The last, lowest sheet only lifts the other 256 off the floor.
    const stack = `${Array.from({ length: 256 }, (_, i) => sheet(1 + i / 1e4)).join('')}${sheet(0)}`;
    const file = folderOf({ 'stack.obj': stack })('stack.obj');
    expect((await runSmall(file, '-a', 'z-fail')).stderr).toMatch(/--counter wide/);
    expect((await runSmall(file, '-a', 'z-fail', '--counter', 'wide')).stderr).not.toMatch(/--counter wide/);
  });

  it('writes a self-contained report in which names stay text', async () => {
    const pathOf = folderOf({ '<b>&.obj': WEDGE });
    await runSmall(pathOf('<b>&.obj'), '-a', 'z-fail,hybrid', '--frames', '3', '--report', pathOf('report.html'));
    const page = readFileSync(pathOf('report.html'), 'utf8');
    expect(page).toContain('&#60;b&#62;&#38;.obj');
    expect(page).not.toMatch(/<b>|<script|https?:|"NaN|,NaN/);
    // Two heat maps and a mask each, and the hybrid's four colours; a line each in four plots.
    expect(page.match(/<img src="data:image\/png;base64,/g)).toHaveLength(7);
    expect(page.match(/<path d="M[\d.,]+L[\d.,]+L[\d.,]+"/g)).toHaveLength(8);
  });

  it.each([
    [['--algorithm', 'zfail'], /zfail.*z-fail/],
    [['--algorithm', ''], /Choose from/],
    [['--size', '1024'], /1024x768/],
    [['--size', '0x10'], /1 to 8192/],
    [['--size', '99999x10'], /1 to 8192/],
    [['--time', 'soon'], /seconds/],
    [['--frames', '0'], /whole number/],
    [['--frames', '2', '--time', '1'], /--time.*--frames/],
    [['--tile', '2.5'], /whole number/],
    [['--counter', 'narrow'], /stencil, wide/],
  ])('refuses the flag in %j, and says what to give', async (args, cure) => {
    const program = new Command().exitOverride().configureOutput({ outputError: () => {} });
    addSimulateCommand(program);
    await expect(program.parseAsync(['simulate', ...args], { from: 'user' })).rejects.toThrow(cure);
  });

  it.each([
    [['missing.glb'], /missing\.glb: no such file/],
    [['a.glb', '--built-in', 'tree'], /not both/],
    [['a.glb', '--mask', 'a.glb', '-a', 'auto'], /overwrite/],
  ])('refuses %j in one line', async (args, cause) => {
    const { stdout, stderr, status } = await runSmall(...args);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toMatch(cause);
  });
});
