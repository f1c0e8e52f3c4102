// The benchmarks that need no browser: `npm run bench:cpu -- [SCENE] [--only PART,…] [--json]`.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { builtInScene, readScene, type Scene, stageScene } from '@splitplane/assets';
import { messageOf, plainText } from '@splitplane/assets/internal';
import { Command } from 'commander';
import { measureBundled } from './bundled.ts';
import { measureQueries } from './queries.ts';
import { measureSilhouettes } from './silhouettes.ts';
import type { Figure } from './timing.ts';
import { createTorus } from './torus.ts';

const command = new Command('bench:cpu')
  .argument('[scene]', 'a file for the point queries; the built-in colonnade without one')
  .option('--only <parts>', 'some of silhouettes, moving, still, instances and queries, with commas between')
  .option('--json', 'print one JSON value')
  .parse();
const { only, json } = command.opts<{ only?: string; json?: boolean }>();
const [file] = command.args;
const mesh = createTorus(25, 12, 0.1);

const fail = (error: unknown): never => command.error(plainText(messageOf(error)));

async function openScene(): Promise<Scene> {
  if (!file) return builtInScene('colonnade');
  const readSideFile = (path: string) => readFile(join(dirname(file), path));
  return stageScene(await readScene(await readFile(file), { name: file, readSideFile }));
}

let opening: Promise<Scene> | undefined;
function queriedScene(): Promise<Scene> {
  opening ??= openScene();
  return opening;
}

const PARTS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  silhouettes: () => measureSilhouettes(createTorus(400, 125, 0.2)),
  moving: () => measureBundled({ name: '1,000 moving casters', mesh, count: 1000, motion: 'moving' }),
  still: async () => [
    ...(await measureBundled({ name: '10,000 casters marked still', mesh, count: 10_000, motion: 'declared' })),
    ...(await measureBundled({ name: '10,000 unmarked still casters', mesh, count: 10_000, motion: 'unchanging' })),
  ],
  instances: () => measureBundled({ name: '100,000 instances in three.js', blades: 100_000 }),
  queries: async () => measureQueries(file ? basename(file) : 'the colonnade', await queriedScene()),
};

const parts = only?.split(',') ?? Object.keys(PARTS);
const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
if (unknown !== undefined) fail(`Unknown part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);

const results: Figure[] = [];
try {
  // First, so that a bad file is not found after the other parts have been measured.
  if (file && parts.includes('queries')) await queriedScene();
  for (const part of parts) {
    for (const figure of await PARTS[part]()) {
      results.push(figure);
      if (!json) console.log(`${figure.name.padEnd(44)} ${Number(figure.value.toPrecision(3))} ${figure.unit}`);
    }
  }
} catch (error) {
  fail(error);
}
if (json) console.log(JSON.stringify({ results }));
