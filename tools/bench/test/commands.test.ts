import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS, KHRTextureBasisu } from '@gltf-transform/extensions';
import { builtInScene } from '@splitplane/assets';
import { builtInGltf, levelGltf, writeGlb } from '@splitplane/assets/internal';
import { decode, encode } from 'fast-png';
import { afterAll, expect, test } from 'vitest';
import { compressed } from '../../../packages/assets/test/compressed.ts';
import { drawChart } from '../src/bench-chart.ts';
import { formatMarkdown } from '../src/bench-markdown.ts';
import { formatReport } from '../src/bench-report.ts';
import { createPosedScene } from '../src/page/posed-scene.ts';
import { createJudge, createRayCaster } from '../src/page/ray-caster.ts';
import { expectExact } from './in-browser.ts';
import { ktx2Of } from './three/page/ktx2.ts';

const folder = mkdtempSync(join(tmpdir(), 'splitplane-commands-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(command, ...args) {
  const script = fileURLToPath(new URL(`../src/${command}.ts`, import.meta.url));
  return new Promise((resolve) => {
    execFile(process.execPath, ['--import', 'tsx', script, ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test('capture writes the mask of a file at a moment, top row first, and carries on past a bad file', async () => {
  const [bad, good, out] = ['bad.glb', 'a trée.glb', 'masks'].map((name) => join(folder, name));
  writeFileSync(bad, 'glTF');
  writeFileSync(good, writeGlb(builtInGltf('tree')));
  const { status, stderr } = await run('capture', bad, good, '--size', '160x120', '--time', '1.5', '--out', out);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*bad\.glb[^\n]*\n[^\n]*a trée\.png\n$/);
  expect(readdirSync(out)).toEqual(['a trée.png']);

  const image = decode(readFileSync(join(out, 'a trée.png')));
  const row = 4 * image.width;
  const bottomFirst = image.data.map(
    (_, at) => image.data[(image.height - 1 - Math.floor(at / row)) * row + (at % row)],
  );
  const posed = createPosedScene(builtInScene('tree'), 4 / 3);
  posed.pose(1.5);
  expectExact(createJudge(createRayCaster(posed, image), image, { countWrong: true })(bottomFirst));
});

/** Returns the pixels of each file's mask. */
async function captureTraced(host, ...files) {
  const out = join(folder, host);
  const flags = ['--host', host, '--algorithm', 'traced', '--size', '160x120', '--out', out];
  expect(await run('capture', ...files, ...flags)).toMatchObject({ status: 0 });
  return files.map((file) => decode(readFileSync(join(out, `${parse(file).name}.png`))).data);
}

const differingShare = (a, b) => a.filter((each, at) => each !== b[at]).length / a.length;

test('capture draws a Draco file in three.js as it does in regl', async () => {
  const file = join(folder, 'draco.glb');
  writeFileSync(file, await compressed(writeGlb(builtInGltf('tree')), 'draco'));
  const [[inRegl], [inThree]] = [await captureTraced('regl', file), await captureTraced('three', file)];
  expect(differingShare(inRegl, inThree)).toBeLessThan(0.002);
});

/** The grove, with another image for its leaves in a side file. */
async function writeGrove(name, image, mimeType) {
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  const document = await io.readBinary(writeGlb(levelGltf('grove')));
  for (const texture of document.getRoot().listTextures()) texture.setImage(image).setMimeType(mimeType);
  if (mimeType === 'image/ktx2') document.createExtension(KHRTextureBasisu).setRequired(true);
  mkdirSync(join(folder, name));
  const file = join(folder, name, `${name}.gltf`);
  await io.write(file, document);
  return file;
}

test('capture in three.js cuts the same holes with a KTX2 image as with a PNG', async () => {
  const isSolid = (x, y) => x < 3 && y < 2;
  const data = new Uint8Array(4 * 16 * 16).map((_, at) => 255 * isSolid((at >> 4) % 4, at >> 8));
  const [png, ktx2, solid] = await captureTraced(
    'three',
    await writeGrove('png', encode({ width: 16, height: 16, data }), 'image/png'),
    await writeGrove('ktx2', ktx2Of(isSolid), 'image/ktx2'),
    await writeGrove(
      'solid',
      ktx2Of(() => true),
      'image/ktx2',
    ),
  );
  expect(differingShare(png, ktx2)).toBeLessThan(0.002);
  expect(differingShare(png, solid)).toBeGreaterThan(0.02);
});

test('bench in three.js warns that its ray caster sees no holes in a KTX2 image', async () => {
  const file = await writeGrove(
    'measured',
    ktx2Of((x) => x < 2),
    'image/ktx2',
  );
  const flags = ['--host', 'three', '--methods', 'traced', '--size', '64x48', '--frames', '1', '--checks', '1'];
  expect(await run('bench', file, ...flags)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: measured: .*solid/),
  });
});

test('bench prints one JSON value with a result for each method', async () => {
  const methods = ['auto', 'plain-z-fail', 'three-1024'];
  const [tables, chart] = ['tables.md', 'chart.svg'].map((name) => join(folder, name));
  const flags = ['--size', '320x240', '--frames', '2', '--checks', '1', '--methods', methods.join(), '--json'];
  const { status, stdout } = await run('bench', 'figure', ...flags, '--markdown', tables, '--chart', chart);
  expect(status).toBe(0);
  const report = JSON.parse(stdout);
  expect(report.results).toEqual(
    methods.map((method) => expect.objectContaining({ scene: 'figure', method, shadowMs: expect.any(Number) })),
  );
  const [auto, plain, three] = report.results;
  expect(Math.max(auto.differingShare, plain.differingShare)).toBeLessThan(0.002);
  // A map that was set up wrongly, or not drawn, would miss the whole shadow.
  expect(three.differingShare).toBeLessThan(0.005);
  expect(plain.bytesUploaded).toBeGreaterThan(0);
  for (const { drawCalls } of report.results) expect(drawCalls).toBeGreaterThan(0);
  expect(formatReport(report)).toMatch(/figure +three-1024 .*%/);
  expect(readFileSync(tables, 'utf8')).toContain(`| \`auto\` | ${auto.shadowMs.toFixed(1)} |`);
  expect(readFileSync(chart, 'utf8')).toContain(`>${three.shadowMs.toFixed(0)}</text>`);
  const named = { ...report, results: report.results.map((result) => ({ ...result, scene: '<b>|' })) };
  expect([formatMarkdown(named), drawChart(named)]).toEqual([
    expect.stringContaining('| \\<b\\>\\| |'),
    expect.stringContaining('>&#60;b&#62;|<'),
  ]);
});

test('bench:cpu reads a glTF with side files', async () => {
  const file = await writeGrove('queried', encode({ width: 1, height: 1, data: new Uint8Array(4) }), 'image/png');
  const { stdout } = await run('cpu/main', file, '--only', 'queries', '--json');
  expect(JSON.parse(stdout).results).toEqual([expect.objectContaining({ name: 'point queries in queried.gltf' })]);
});

const [triangle, damaged] = [join(folder, 'triangle.obj'), join(folder, 'damaged.glb')];
writeFileSync(triangle, 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n');
writeFileSync(damaged, 'glTF');

test('bench:cpu opens no scene for parts that need none', async () => {
  expect(await run('cpu/main', damaged, '--only', 'silhouettes')).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['capture', /missing\.glb: no such file/, ['missing.glb', '--out', folder]],
  ['capture', /width and height/, ['tree', '--size', '0x5', '--out', folder]],
  ['capture', /triangle\.obj: .* use --host regl/, [triangle, '--host', 'three', '--out', folder]],
  ['capture', /--mode mask .* --host regl/, ['grove', '--host', 'three', '--mode', 'mask', '--out', folder]],
  ['bench', /--mode mask need --host regl/, ['--host', 'three', '--mode', 'mask']],
  ['bench', /Choose from .*auto/, ['--methods', 'auto,fast']],
  ['bench', /damaged\.glb: /, ['tree', damaged]],
  ['cpu/main', /damaged\.glb: /, [damaged]],
  ['cpu/main', /Unknown part "fast"/, ['--only', 'silhouettes,fast']],
])('%s fails at once with one line, %s', async (command, message, args) => {
  const { status, stdout, stderr } = await run(command, ...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
});
