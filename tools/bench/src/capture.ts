import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShadowAlgorithm } from '@splitplane/ecs';
import { ALGORITHMS, type Counter } from '@splitplane/volumes';
import { InvalidArgumentError, Option } from 'commander';
import { encode } from 'fast-png';
import { type PageModule, WEBGPU_FLAGS } from './browser/index.ts';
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
import { flipRows } from './flip-rows.ts';
import { planCapture } from './schedule.ts';
import { DEPTHS, type Depth, HOSTS, type Host, pageOf } from './three/hosts.ts';

interface Flags extends SharedFlags {
  host: Host;
  algorithm?: ShadowAlgorithm;
  depth: Depth;
  smoothEdges?: boolean;
  forceWebgl?: boolean;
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

async function capture(paths: string[], flags: Flags) {
  const { driver, size, time, warm, light, hide, out, host, counter, mode, depth, smoothEdges = false } = flags;
  const { algorithm = host === 'regl' ? 'auto' : 'traced' } = flags;
  if (host !== 'regl' && algorithm !== 'traced') throw new Error(`--host ${host} draws only --algorithm traced.`);
  if (host === 'regl' && (depth !== 'standard' || smoothEdges))
    throw new Error('--depth and --smooth-edges need --host three.');
  if (host !== 'regl' && (mode === 'mask' || hide)) throw new Error('--mode mask and --hide need --host regl.');
  if (flags.forceWebgl && host !== 'three-webgpu') throw new Error('--force-webgl needs --host three-webgpu.');
  // llvmpipe is a driver of OpenGL alone.
  const usesWebGpu = host === 'three-webgpu' && driver === 'swiftshader' && !flags.forceWebgl;
  const scenes = paths.map(findScene);
  const twin = scenes.find(({ name }, i) => scenes.findIndex((other) => other.name === name) < i);
  if (twin)
    throw new Error(`Two scenes would both be written to ${twin.name}.png. Capture them into separate folders.`);
  mkdirSync(out, { recursive: true });
  const entry = pageOf(host, 'capture-page.ts');
  const shot = { times: planCapture(time, warm), light };
  const settings = { algorithm, counter, mode, depth, smoothEdges, usesWebGpu };
  async function captureEach(page: PageModule<typeof import('./page/capture-page.ts')>): Promise<void> {
    for (const { name, source } of scenes) {
      try {
        const { pixels, notes } = await page.call.captureMask(source, shot, { ...size, hide }, settings);
        checkPage(page);
        const path = join(out, `${name}.png`);
        writeFileSync(path, encode({ ...size, data: flipRows(pixels, size.width) }));
        printLine([path, ...notes].join('  '));
      } catch (error) {
        printError(error);
      }
    }
  }
  await withPage(entry, driver, scenes, captureEach, usesWebGpu ? WEBGPU_FLAGS : []);
}

await createCommand('capture')
  .description('Draws shadow masks in a real browser: white is lit, black is not, and the background is transparent.')
  .argument('<scenes...>', 'scene files, or names of generated scenes')
  .requiredOption('--out <folder>', 'where each SCENE.png goes')
  .addOption(new Option('--host <name>', 'what draws the scene').choices(HOSTS).default('regl'))
  .addOption(
    new Option('--algorithm <name>', 'default: auto, or traced in three.js').choices([...ALGORITHMS, 'traced']),
  )
  .addOption(new Option('--depth <kind>', "three.js's depth buffer").choices(DEPTHS).default('standard'))
  .option('--smooth-edges', "keep attachShadows's default: a pixel is then white if any of it is lit")
  .option('--force-webgl', "WebGPURenderer's WebGL back end, which llvmpipe always uses")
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
