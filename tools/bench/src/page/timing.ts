import type { Measurement } from '../methods.ts';
import type { Schedule } from '../schedule.ts';
import { checkContext, readPixels } from './canvas.ts';
import type { Contender } from './contender.ts';
import type { PosedScene } from './posed-scene.ts';

export type Sample = Record<'ms' | 'cpuMs' | 'drawCalls' | 'bytesUploaded', number>;

/** The longest that each contender warms up for, so that its code and shaders are compiled. */
const WARM_UP_MS = 1000;
const ONE_PIXEL = { width: 1, height: 1 };

export function timeFrame(contender: Contender): Sample {
  contender.prepare?.();
  const start = performance.now();
  contender.draw();
  const cpuMs = performance.now() - start;
  readPixels(contender.gl, ONE_PIXEL);
  return { ms: performance.now() - start, cpuMs, ...contender.counts() };
}

/** Makes a contender and draws its first frame. */
export function timeFirstFrame<Made extends Contender>(create: () => Made): { contender: Made; firstMs: number } {
  const start = performance.now();
  const contender = create();
  timeFrame(contender);
  return { contender, firstMs: performance.now() - start };
}

/** Lets the browser deliver events, such as the loss of a context. */
function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** In a seeded order, so that no contender always follows the same other. */
function shuffled<Item>(items: Item[], seed: number): Item[] {
  const rank = (item: Item) => (1e4 * Math.sin(7.31 * items.indexOf(item) + 3.77 * seed) + 1e4) % 1;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** Per contender, a sample for each timed frame. They take turns, in a new order each time. */
export async function timePath(
  posed: Pick<PosedScene, 'pose'>,
  contenders: Contender[],
  { warmUp, runUp, turns }: Schedule,
): Promise<Map<Contender, Sample[]>> {
  const samples = new Map(contenders.map((contender) => [contender, [] as Sample[]]));
  function drawAt(time: number, contender: Contender): Sample {
    posed.pose(time);
    return timeFrame(contender);
  }
  for (const contender of contenders) {
    for (let i = 0, ms = 0; i < warmUp.length && ms < WARM_UP_MS; i++) ms += drawAt(warmUp[i], contender).ms;
    for (const time of runUp) drawAt(time, contender);
    await pause();
  }
  for (const [turn, { leadIn, timed }] of turns.entries()) {
    for (const contender of shuffled(contenders, turn)) {
      if (leadIn !== undefined) drawAt(leadIn, contender);
      for (const time of timed) samples.get(contender)?.push(drawAt(time, contender));
    }
    await pause();
  }
  for (const { gl } of contenders) checkContext(gl);
  return samples;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** What shadows add, frame by frame. */
export function summarise(
  shadowed: Sample[] = [],
  plain: Sample[] = [],
): Omit<Measurement, 'method' | 'firstMs' | 'differingShare'> {
  const added = (key: keyof Sample) => shadowed.map((sample, frame) => sample[key] - plain[frame][key]);
  return {
    shadowMs: median(added('ms')),
    meanMs: added('ms').reduce((sum, ms) => sum + ms) / shadowed.length,
    worstMs: added('ms').reduce((most, ms) => Math.max(most, ms)),
    cpuMs: median(added('cpuMs')),
    drawCalls: median(added('drawCalls')),
    bytesUploaded: median(added('bytesUploaded')),
    unshadowedMs: median(plain.map(({ ms }) => ms)),
  };
}
