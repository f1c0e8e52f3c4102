import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInScene } from '@splitplane/assets';
import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { decode } from 'fast-png';
import { afterAll, expect, test } from 'vitest';
import { compressed } from '../../../packages/assets/test/compressed.ts';
import { drawChart } from '../src/bench-chart.ts';
import { formatMarkdown } from '../src/bench-markdown.ts';
import { formatReport } from '../src/bench-report.ts';
import { createPosedScene } from '../src/page/posed-scene.ts';
import { createJudge, createRayCaster } from '../src/page/ray-caster.ts';
import { expectExact } from './in-browser.ts';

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

test('capture draws a Draco file in three.js as it does in regl', async () => {
  const file = join(folder, 'draco.glb');
  writeFileSync(file, await compressed(writeGlb(builtInGltf('tree')), 'draco'));
  const masks = [];
  for (const host of ['regl', 'three']) {
    const flags = ['--host', host, '--algorithm', 'traced', '--size', '160x120', '--out', join(folder, host)];
    expect((await run('capture', file, ...flags)).status).toBe(0);
    masks.push(decode(readFileSync(join(folder, host, 'draco.png'))).data);
  }
  expect(masks[0].filter((each, at) => each !== masks[1][at]).length).toBeLessThan(0.002 * masks[0].length);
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

test.each([
  ['capture', ['missing.glb', '--out', folder], /missing\.glb: no such file/],
  ['capture', ['tree', '--size', '0x5', '--out', folder], /width and height/],
  ['bench', ['--methods', 'auto,fast'], /Choose from .*auto/],
])('%s %j fails with one line', async (command, args, message) => {
  const { status, stdout, stderr } = await run(command, ...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
});
