import { decompose } from '@splitplane/split-planes';
import type { Measurement, Method, ReglHostMethod } from '../methods.ts';
import { planFrames } from '../schedule.ts';
import type { Size } from './canvas.ts';
import { createChecks, findDifferingShare } from './checks.ts';
import { createLineUp, type Entry } from './line-up.ts';
import { openScene } from './open-scene.ts';
import { createPosedScene, type PosedScene } from './posed-scene.ts';
import type { SceneSource } from './scene-source.ts';
import type { Mode } from './shadowed-scene.ts';
import { summarise, timePath } from './timing.ts';

export interface BenchOptions {
  methods: readonly Method[];
  size: Size;
  mode: Mode;
  frames: number;
  /** Seconds between timed frames. Without it they are spread over the path. */
  step?: number;
  /** How many moments are compared with the ray caster. */
  checks: number;
  /** Which of the scene's lights shines, and how many of it there are. */
  light: number;
  lights: number;
  /** How often the scene's objects are in the world. */
  copies: number;
  decompose: boolean;
}

/** Shadow maps are tuned on the first of the moments that they are judged on, which can only favour them. */
function checkPictures(posed: PosedScene, entries: Entry[], { size, checks }: BenchOptions) {
  const moments = createChecks(posed, size, checks);
  return entries.map(({ contender }) => {
    if (checks === 0) return { differingShare: null };
    const settings = contender.tune?.(() => findDifferingShare(moments.slice(0, 1), contender, posed.pose));
    return { differingShare: findDifferingShare(moments, contender, posed.pose), settings };
  });
}

/** Throws if the scene cannot be measured, and else returns its warnings. */
export async function vet(source: SceneSource, { light }: BenchOptions): Promise<readonly string[]> {
  return (await openScene(source, light)).warnings;
}

/** Measures one scene. A shadow-map method that has more lights than three.js can shadow is left out. */
export async function measure(source: SceneSource, options: BenchOptions): Promise<Measurement[]> {
  const { methods, size, mode, frames, step, light, lights, copies } = options;
  const scene = await openScene(source, light);
  for (const mesh of options.decompose ? scene.meshes : []) Object.assign(mesh, { decomposition: decompose(mesh) });
  const posed = createPosedScene(scene, size.width / size.height, lights, copies);
  const lineUp = createLineUp(posed, size, mode);
  try {
    const entries = methods.flatMap((method) => lineUp.enter(method as ReglHostMethod) ?? []);
    const checked = checkPictures(posed, entries, options);
    const contenders = [...new Set(entries.flatMap(({ contender, baseline }) => [baseline, contender]))];
    const samples = await timePath(posed, contenders, planFrames(scene.duration, frames, step));
    return entries.map(({ method, contender, baseline, firstMs }, i) => ({
      method,
      ...summarise(samples.get(contender), samples.get(baseline)),
      firstMs,
      ...checked[i],
    }));
  } finally {
    lineUp.dispose();
  }
}
