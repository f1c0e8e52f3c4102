import { readFileSync } from 'node:fs';
import { builtInScene, poseScene, viewScene } from '@splitplane/assets';
import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { simulate } from '@splitplane/hardware-model';
import { ALGORITHMS } from '@splitplane/volumes';
import { decode } from 'fast-png';
import { expect, it } from 'vitest';
import { parseAlgorithms } from '../src/simulate/flags.ts';
import { folderOf, runCli } from './run-cli.ts';

const runSmall = (...args) => runCli('simulate', '--built-in', 'figure', '--size', '96x64', '--jobs', '1', ...args);
const resultsOf = async (...args) => JSON.parse((await runSmall('--json', ...args)).stdout).results;

it("prints the model's counts for traced beside the usual ones, and writes its mask", async () => {
  const scene = builtInScene('figure');
  poseScene(scene, 1.3);
  const { camera, light } = viewScene(scene, 96 / 64);
  const { counters, traced, mask } = simulate(scene, camera, light, { width: 96, height: 64, algorithm: 'traced' });
  const path = folderOf({})('mask.png');
  expect(await resultsOf('-a', 'traced', '--time', '1.3', '--mask', path)).toMatchObject([
    { algorithm: 'traced', ...counters, ...traced, meanTests: traced.triangleTests / traced.pixelsLookedUp },
  ]);
  expect(Buffer.from(decode(readFileSync(path)).data).equals(Buffer.from(mask))).toBe(true);
});

it('keeps the order given, and neither traced nor the volumes change what the other counts', async () => {
  const flags = ['--frames', '3', '--warm', '2'];
  const [auto, traced, zFail] = await resultsOf('-a', 'auto,traced,z-fail', ...flags);
  expect([auto, zFail]).toEqual(await resultsOf('-a', 'auto,z-fail', '--frames', '3'));
  expect([traced]).toEqual(await resultsOf('-a', 'traced', ...flags));
  expect(traced.worstTests).toBe(Math.max(...traced.perFrame.map((frame) => frame.worstTests)));
});

it('leaves the first upload out once it is warm', async () => {
  const [[cold], [warm]] = [await resultsOf('-a', 'traced'), await resultsOf('-a', 'traced', '--warm', '6')];
  expect(cold.bytesUploaded).toBeLessThanOrEqual(cold.bytesHeld);
  expect(warm.bytesUploaded).toBeLessThan(cold.bytesUploaded);
});

it('shows triangle tests in the table and the report', async () => {
  const path = folderOf({})('report.html');
  const { stdout } = await runSmall('-a', 'traced', '--frames', '2', '--report', path);
  expect(stdout).toMatch(/Triangle tests a pixel +\d+\.\d\d\n/);
  const page = readFileSync(path, 'utf8');
  expect(page).toContain('<h2>Triangle tests</h2>');
  expect(page).not.toMatch(/"NaN|,NaN|>NaN|>undefined/);
  expect(page.match(/<img /g)).toHaveLength(2);
});

it('all means the volumes', () => {
  expect(parseAlgorithms('all,traced')).toEqual([...ALGORITHMS, 'traced']);
  expect(parseAlgorithms('all')).toEqual(ALGORITHMS);
});

it('draws no frame under a sun that is scaled to nothing', async () => {
  const gltf = builtInGltf('figure');
  gltf.json.extensions.KHR_lights_punctual.lights[0].type = 'directional';
  gltf.json.nodes.find(({ name }) => name === 'light').scale = [0, 0, 0];
  const path = folderOf({ 'in.glb': writeGlb(gltf) });
  const stderr = expect.stringContaining('The light has no direction');
  // Volumes go first: without the check they fail this test, whereas `traced` never returns.
  expect(await runCli('simulate', path('in.glb'), '-a', 'z-fail', '--size', '8x8')).toMatchObject({
    status: 1,
    stderr,
  });
  expect(await runCli('simulate', path('in.glb'), '-a', 'traced', '--size', '8x8')).toMatchObject({
    status: 1,
    stderr,
  });
  expect(await runCli('decompose', path('in.glb'), '-o', path('out.glb'))).toMatchObject({ status: 0, stderr });
});
