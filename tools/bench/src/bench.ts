import { InvalidArgumentError } from 'commander';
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
import { METHODS, type Method } from './methods.ts';
import type { BenchOptions } from './page/bench-page.ts';

interface Flags extends SharedFlags {
  methods?: Method[];
  frames: number;
  step?: number;
  copies: number;
  checks: number;
  decompose?: boolean;
  curves?: boolean;
  json?: boolean;
}

const CURVE_METHODS: Method[] = ['auto', 'plain-z-fail', 'three-1024'];
const CURVE_FRAMES = 8;
const LIGHT_COUNTS = [1, 2, 4, 8, 16, 32];
const TRIANGLE_COUNTS = [1024, 4096, 16384, 65536, 262144];

function parseMethods(text: string): Method[] {
  return [...new Set(text.split(','))].map((name) => {
    const method = METHODS.find((known) => known === name.trim());
    if (!method) throw new InvalidArgumentError(`Choose from ${METHODS.join(', ')}.`);
    return method;
  });
}

function parseStep(text: string): number {
  const [numerator, denominator = 1, ...rest] = text.split('/').map(Number);
  const seconds = numerator / denominator;
  if (rest.length === 0 && seconds > 0 && seconds < Infinity) return seconds;
  throw new InvalidArgumentError('Give a number of seconds above 0, as in 0.02 or 1/60.');
}

async function bench(paths: string[], flags: Flags): Promise<void> {
  const { size, mode, frames, step, checks, light, copies, methods = METHODS, decompose = false } = flags;
  const scenes = (paths.length > 0 ? paths : GENERATED_SCENES).map(findScene);
  const entry = new URL('./page/bench-page.ts', import.meta.url);

  await withPage<typeof import('./page/bench-page.ts')>(entry, flags.driver, scenes, async (page, driver) => {
    async function measure<Label>({ name, source }: NamedScene, label: Label, changes: Partial<BenchOptions> = {}) {
      printLine(`Measuring ${name}`);
      const options = { methods, size, mode, frames, step, checks, decompose, light, copies, lights: 1, ...changes };
      const measurements = await page.call.measure(source, options);
      checkPage(page);
      return measurements.map((measurement) => ({ ...label, ...measurement }));
    }

    const report: BenchReport = { driver, ...size, frames, step, copies, results: [], means: {}, ratios: {} };
    for (const scene of scenes) report.results.push(...(await measure(scene, { scene: scene.name })));
    report.means = geometricMeans(report.results);
    report.ratios = ratiosToShadowMap(report.results);

    if (flags.curves ?? paths.length === 0) {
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
  });
}

await createCommand('bench')
  .description("Measures what shadows add to a frame, along each scene's path, beside three.js shadow maps.")
  .argument('[scenes...]', 'scene files, or names of generated scenes (default: all of those)')
  .option('--methods <list>', `some of ${METHODS.join(', ')} (default: all)`, parseMethods)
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
  .action(bench)
  .parseAsync()
  .catch(printError);
