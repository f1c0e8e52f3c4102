import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { LEVELS } from '@splitplane/assets/internal';
import { InvalidArgumentError, Option } from 'commander';
import { drawChart } from './bench-chart.ts';
import { formatMarkdown } from './bench-markdown.ts';
import { type BenchReport, formatReport, geometricMeans, ratiosToShadowMap } from './bench-report.ts';
import {
  checkPage,
  createCommand,
  findScene,
  GENERATED_SCENES,
  type NamedScene,
  printError,
  printLine,
  type SharedFlags,
  wholeNumberFrom,
  withPage,
} from './command-line.ts';
import { METHODS, type Method, THREE_METHODS } from './methods.ts';
import type { BenchOptions } from './page/bench-page.ts';
import { HOSTS, type Host, pageOf } from './three/hosts.ts';

interface Flags extends SharedFlags {
  host: Host;
  methods?: Method[];
  frames: number;
  step?: number;
  copies: number;
  checks: number;
  decompose?: boolean;
  curves?: boolean;
  json?: boolean;
  markdown?: string;
  chart?: string;
}

const EVERY_METHOD = [...new Set([...METHODS, ...THREE_METHODS])];
const THREE_DEFAULTS: Method[] = ['traced', 'three-2048', 'three-still'];
const CURVE_METHODS: Method[] = ['auto', 'plain-z-fail', 'three-1024'];
const CURVE_FRAMES = 8;
const LIGHT_COUNTS = [1, 2, 4, 8, 16, 32];
const TRIANGLE_COUNTS = [1024, 4096, 16384, 65536, 262144];

function parseMethods(text: string): Method[] {
  return [...new Set(text.split(','))].map((name) => {
    const method = EVERY_METHOD.find((known) => known === name.trim());
    if (!method) throw new InvalidArgumentError(`Choose from ${EVERY_METHOD.join(', ')}.`);
    return method;
  });
}

function parseStep(text: string): number {
  const [numerator, denominator = 1, ...rest] = text.split('/').map(Number);
  const seconds = numerator / denominator;
  if (rest.length === 0 && seconds > 0 && seconds < Infinity) return seconds;
  throw new InvalidArgumentError('Give a number of seconds above 0, as in 0.02 or 1/60.');
}

function parseOutput(path: string): string {
  if (existsSync(dirname(path))) return path;
  throw new InvalidArgumentError('Its folder does not exist. Create that first.');
}

/** The methods to measure, once the flags are known to suit the host. */
function methodsOf({ host, methods, copies, decompose, curves, mode }: Flags): readonly Method[] {
  const known: readonly Method[] = host === 'regl' ? METHODS : THREE_METHODS;
  const unknown = methods?.find((method) => !known.includes(method));
  if (unknown) throw new Error(`--host ${host} has no method ${unknown}. Choose from ${known.join(', ')}.`);
  if (host === 'regl') return methods ?? METHODS;
  if (copies > 1 || decompose || curves || mode === 'mask') {
    throw new Error('--copies, --decompose, --curves and --mode mask need --host regl.');
  }
  return methods ?? THREE_DEFAULTS;
}

async function bench(paths: string[], flags: Flags): Promise<void> {
  const { host, size, mode, frames, step, checks, light, copies, decompose = false } = flags;
  const methods = methodsOf(flags);
  const scenes = (paths.length > 0 ? paths : host === 'regl' ? GENERATED_SCENES : LEVELS).map(findScene);
  const options = { methods, size, mode, frames, step, checks, decompose, light, copies, lights: 1 };
  const entry = pageOf(host, 'bench-page.ts');

  await withPage<typeof import('./page/bench-page.ts')>(entry, flags.driver, scenes, async (page, driver) => {
    async function measure<Label>({ name, source }: NamedScene, label: Label, changes: Partial<BenchOptions> = {}) {
      printLine(`Measuring ${name}`);
      const measurements = await page.call.measure(source, { ...options, ...changes });
      checkPage(page);
      return measurements.map((measurement) => ({ ...label, ...measurement }));
    }

    // All first, so that a bad file is not found after minutes of measuring the others.
    for (const { name, source } of scenes) {
      for (const warning of await page.call.vet(source, options)) printLine(`warning: ${name}: ${warning}`);
    }

    const report: BenchReport = { driver, ...size, frames, step, copies, results: [], means: {}, ratios: {} };
    for (const scene of scenes) report.results.push(...(await measure(scene, { scene: scene.name })));
    report.means = geometricMeans(report.results);
    report.ratios = ratiosToShadowMap(report.results);

    if (flags.curves ?? (paths.length === 0 && host === 'regl')) {
      const curve = { methods: flags.methods ?? CURVE_METHODS, frames: Math.min(frames, CURVE_FRAMES), checks: 0 };
      report.curves = { lights: [], triangles: [] };
      for (const lights of LIGHT_COUNTS) {
        const scene = { ...scenes[0], name: `${scenes[0].name} under ${lights} lights` };
        report.curves.lights.push(...(await measure(scene, { lights }, { ...curve, lights })));
      }
      for (const triangles of TRIANGLE_COUNTS) {
        const scene = { name: `a knot of ${triangles} triangles`, source: { knotTriangles: triangles } };
        report.curves.triangles.push(...(await measure(scene, { triangles }, { ...curve, light: 0, copies: 1 })));
      }
    }
    console.log(flags.json ? JSON.stringify(report, null, 2) : formatReport(report));
    if (flags.markdown) writeFileSync(flags.markdown, formatMarkdown(report));
    if (flags.chart) writeFileSync(flags.chart, drawChart(report));
  });
}

await createCommand('bench')
  .description("Measures what shadows add to a frame, along each scene's path, beside three.js shadow maps.")
  .argument('[scenes...]', 'scene files, or names of generated scenes (default: all of those)')
  .addOption(new Option('--host <name>', 'what draws the scene').choices(HOSTS).default('regl'))
  .option(
    '--methods <list>',
    `some of ${METHODS.join(', ')} (default: all); in three.js, of ${THREE_METHODS.join(', ')}`,
    parseMethods,
  )
  .option('--frames <count>', 'timed frames along each path', wholeNumberFrom(1), 24)
  .option(
    '--step <seconds>',
    'time consecutive frames this far apart, as in 1/60 (default: spread over the path)',
    parseStep,
  )
  .option(
    '--copies <count>',
    "put each scene's objects into the world this many times, in a row",
    wholeNumberFrom(1),
    1,
  )
  .option('--checks <count>', 'frames compared with a ray caster; 0 for none', wholeNumberFrom(0), 3)
  .option('--decompose', 'cut every mesh into parts first')
  .option('--curves', 'add scaling by lights (on the first scene) and by triangles (default: when no scene is named)')
  .option('--no-curves', 'leave the curves out')
  .option('--json', 'print one JSON value')
  .option('--markdown <file>', 'write the results as Markdown tables too', parseOutput)
  .option('--chart <file>', 'write a bar chart of them, as SVG', parseOutput)
  .action(bench)
  .parseAsync()
  .catch(printError);
