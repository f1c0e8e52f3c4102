import { setImmediate } from 'node:timers/promises';
import { poseScene, type Scene, viewScene } from '@splitplane/assets';
import {
  type AlgorithmOptions,
  type Counters,
  createSimulator,
  type HardwareOptions,
  type Simulation,
  type TracedCounters,
} from '@splitplane/hardware-model';
import { createPool, defineTask } from '../pool.ts';
import { startProgress } from '../progress.ts';
import type { Algorithm } from './flags.ts';

/** What to simulate: every method at every time. */
export interface Experiment {
  readonly scene: Scene;
  readonly hardware: HardwareOptions & { readonly width: number; readonly height: number };
  readonly methods: readonly AlgorithmOptions[];
  readonly times: readonly number[];
  /** How many frames `traced` goes through, undrawn, just before each of those. */
  readonly warm: number;
  /** Whether to keep the first frame's pictures. */
  readonly pictures: boolean;
}

/** One frame of one method. */
export interface Measurement {
  readonly counters: Counters;
  readonly traced: TracedCounters | null;
  readonly depthBounds: boolean;
  readonly wrappedPixels: number;
  /** For an algorithm that may be wrong, the share of the scene's pixels on which it differs from Z-fail. */
  readonly differingShare?: number;
  /** The share of the scene's pixels that a shadow map left to the volumes. */
  readonly silhouetteShare?: number;
  readonly pictures?: Simulation;
}

const INEXACT: readonly Algorithm[] = ['z-pass', 'hybrid'];
const WARM_STEP = 1 / 30;

const simulateBatch = defineTask('simulate', async (experiment: Experiment, advance): Promise<Measurement[][]> => {
  const { scene, hardware, methods, times, warm, pictures } = experiment;
  const needsExact = methods.some(({ algorithm }) => INEXACT.includes(algorithm));
  const simulator = createSimulator(scene, hardware);
  const viewAt = (time: number): ReturnType<typeof viewScene> => {
    poseScene(scene, time);
    return viewScene(scene, hardware.width / hardware.height);
  };
  try {
    const frames: Measurement[][] = [];
    for (const [frame, time] of times.entries()) {
      // Lets the main thread, which takes a batch of frames too, hear from the others.
      await setImmediate();
      for (let before = warm; before > 0; before--) {
        const { camera, light } = viewAt(time - before * WARM_STEP);
        simulator.warm(camera, light);
      }
      const { camera, light } = viewAt(time);
      simulator.setView(camera, light);
      const exact = needsExact ? simulator.run({ algorithm: 'z-fail', cull: true }).mask.slice() : undefined;
      const measurements = methods.map((method) => {
        const result = simulator.run(method);
        const { counters, traced, depthBounds, wrappedPixels, mask, silhouettePixels } = result;
        const compared = exact && INEXACT.includes(method.algorithm);
        advance(1);
        return {
          counters,
          traced,
          depthBounds,
          wrappedPixels,
          differingShare: compared ? shareOf(mask, (at) => mask[4 * at] !== exact[4 * at]) : undefined,
          silhouetteShare: silhouettePixels ? shareOf(mask, (at) => silhouettePixels[at] !== 0) : undefined,
          pictures: pictures && frame === 0 ? structuredClone(result) : undefined,
        };
      });
      frames.push(measurements);
    }
    return frames;
  } finally {
    simulator.dispose();
  }
});

/** The share of the pixels that are not background for which `holds`. */
function shareOf(mask: Uint8ClampedArray, holds: (pixel: number) => boolean): number {
  let covered = 0;
  let count = 0;
  for (let at = 0; 4 * at < mask.length; at++) {
    if (mask[4 * at + 3] === 0) continue;
    covered++;
    if (holds(at)) count++;
  }
  return count / Math.max(1, covered);
}

async function simulateOnThreads(
  experiment: Experiment,
  jobs: number,
  advance: (count: number) => void,
): Promise<Measurement[][]> {
  const { methods, times } = experiment;
  if (methods.length === 0) return [];
  const threads = Math.min(jobs, times.length);
  const pool = createPool(threads);
  try {
    // Neighbouring frames cost much the same, so dealing them out in turn balances the threads.
    const batches = await Promise.all(
      Array.from({ length: threads }, (_, thread) => {
        const batch = times.filter((_, frame) => frame % threads === thread);
        if (thread === 0) return simulateBatch.run({ ...experiment, times: batch }, advance);
        return pool.run(simulateBatch, { ...experiment, times: batch, pictures: false }, advance);
      }),
    );
    return methods.map((_, method) =>
      times.map((_, frame) => batches[frame % threads][Math.floor(frame / threads)][method]),
    );
  } finally {
    await pool.dispose();
  }
}

/** Runs the experiment on up to `jobs` threads. Returns, per method, the measurement of each frame. */
export async function simulateFrames(experiment: Experiment, jobs: number): Promise<Measurement[][]> {
  const { methods, times } = experiment;
  const volumes = methods.filter(({ algorithm }) => algorithm !== 'traced');
  const traced = methods.filter(({ algorithm }) => algorithm === 'traced');
  const progress = startProgress('Simulating', times.length * methods.length);
  try {
    const measured = [
      ...(await simulateOnThreads({ ...experiment, methods: volumes, warm: 0 }, jobs, progress.advance)),
      // A frame of `traced` starts from the grid of the one before, so one thread takes them all.
      ...(await simulateOnThreads({ ...experiment, methods: traced }, 1, progress.advance)),
    ];
    return methods.map((method) => measured[[...volumes, ...traced].indexOf(method)]);
  } finally {
    progress.stop();
  }
}
