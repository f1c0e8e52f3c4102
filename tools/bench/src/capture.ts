import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShadowAlgorithm } from '@splitplane/ecs';
import { ALGORITHMS, type Counter } from '@splitplane/volumes';
import { InvalidArgumentError, Option } from 'commander';
import { encode } from 'fast-png';
import {
  checkPage,
  createCommand,
  findScene,
  printError,
  printLine,
  type SharedFlags,
  wholeNumberFrom,
  withPage,
} from './command-line.ts';
import type { Size } from './page/canvas.ts';

interface Flags extends SharedFlags {
  algorithm: ShadowAlgorithm;
  counter: Counter;
  time: number;
  warm: number;
  hide?: string[];
  out: string;
}

function parseTime(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new InvalidArgumentError('Give a number of seconds.');
  return Number(text);
}

function encodeTopRowFirst(pixels: Uint8Array, { width, height }: Size): Uint8Array {
  const data = new Uint8Array(pixels.length);
  const row = 4 * width;
  for (let y = 0; y < height; y++) data.set(pixels.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
  return encode({ width, height, data });
}

async function capture(
  paths: string[],
  { driver, size, time, warm, light, hide, out, algorithm, counter, mode }: Flags,
) {
  const scenes = paths.map(findScene);
  const twin = scenes.find(({ name }, i) => scenes.findIndex((other) => other.name === name) < i);
  if (twin)
    throw new Error(`Two scenes would both be written to ${twin.name}.png. Capture them into separate folders.`);
  mkdirSync(out, { recursive: true });
  const entry = new URL('./page/capture-page.ts', import.meta.url);
  await withPage<typeof import('./page/capture-page.ts')>(entry, driver, scenes, async (page) => {
    for (const { name, source } of scenes) {
      try {
        const settings = { algorithm, counter, mode };
        const { pixels, notes } = await page.call.captureMask(
          source,
          { time, warm, light },
          { ...size, hide },
          settings,
        );
        checkPage(page);
        const path = join(out, `${name}.png`);
        writeFileSync(path, encodeTopRowFirst(pixels, size));
        printLine([path, ...notes].join('  '));
      } catch (error) {
        printError(error);
      }
    }
  });
}

await createCommand('capture')
  .description('Draws shadow masks in a real browser: white is lit, black is not, and the background is transparent.')
  .argument('<scenes...>', 'scene files, or names of generated scenes')
  .requiredOption('--out <folder>', 'where each SCENE.png goes')
  .addOption(new Option('--algorithm <name>').choices([...ALGORITHMS, 'traced']).default('auto'))
  .addOption(new Option('--counter <kind>').choices(['stencil', 'wide']).default('stencil'))
  .option('--time <seconds>', 'the moment of the animations', parseTime, 0)
  .option('--warm <count>', 'frames drawn first, 1/30 s apart, leading up to that moment', wholeNumberFrom(0), 0)
  .option('--hide <extension>', 'pretend that WebGL lacks it; may be repeated', (name, names: string[] = []) => [
    ...names,
    ...name.split(','),
  ])
  .action(capture)
  .parseAsync()
  .catch(printError);
