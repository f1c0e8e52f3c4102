import type { Measurement, Method } from '../methods.ts';
import type { BenchOptions } from '../page/bench-page.ts';
import { createChecks, findDifferingShare } from '../page/checks.ts';
import { openScene } from '../page/open-scene.ts';
import { createPosedScene } from '../page/posed-scene.ts';
import type { SceneSource } from '../page/scene-source.ts';
import { summarise, timeFirstFrame, timePath } from '../page/timing.ts';
import { planFrames } from '../schedule.ts';
import { createContender, type ThreeContender } from './contenders.ts';
import { giveMaskLook } from './mask-look.ts';
import { stageFile } from './stage-file.ts';

/** The timed frames have the file's own materials, so each method draws masks of one light apart from those. */
async function findDifferingShares(
  source: SceneSource,
  { methods, size, checks, light }: BenchOptions,
): Promise<number[]> {
  const aspect = size.width / size.height;
  const moments = createChecks(createPosedScene(await openScene(source, light), aspect), size, checks);
  const shares: number[] = [];
  for (const method of methods) {
    const file = await stageFile(source, aspect, light);
    giveMaskLook(file);
    const clock = { time: 0 };
    const contender = createContender(file, size, clock, method);
    shares.push(findDifferingShare(moments, contender, (time) => Object.assign(clock, { time })));
    contender.dispose();
  }
  return shares;
}

/** Throws if the scene cannot be measured. Its warnings are the ray caster's, which reads the file for itself. */
export async function vet(source: SceneSource, { size, light, checks }: BenchOptions): Promise<readonly string[]> {
  await stageFile(source, size.width / size.height, light);
  return checks > 0 ? (await openScene(source, light)).warnings : [];
}

/** Measures one scene with its own materials and all its lights. Each method has a renderer and a copy of the scene. */
export async function measure(source: SceneSource, options: BenchOptions): Promise<Measurement[]> {
  const { methods, size, frames, step, checks } = options;
  const shares = checks > 0 ? await findDifferingShares(source, options) : [];
  const clock = { time: 0 };
  const entries: { contender: ThreeContender; firstMs: number }[] = [];
  let duration = 0;
  try {
    for (const method of [undefined, ...methods] as (Method | undefined)[]) {
      const file = await stageFile(source, size.width / size.height);
      duration = file.duration;
      entries.push(timeFirstFrame(() => createContender(file, size, clock, method)));
    }
    const contenders = entries.map(({ contender }) => contender);
    const pose = (time: number) => Object.assign(clock, { time });
    const samples = await timePath({ pose }, contenders, planFrames(duration, frames, step));
    return entries.slice(1).map(({ contender, firstMs }, i) => ({
      method: methods[i],
      ...summarise(samples.get(contender), samples.get(contenders[0])),
      firstMs,
      differingShare: shares[i] ?? null,
      settings: contender.settings,
    }));
  } finally {
    for (const { contender } of entries) contender.dispose();
  }
}
