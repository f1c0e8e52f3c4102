import type { Measurement, Method } from '../methods.ts';
import type { BenchOptions } from '../page/bench-page.ts';
import { readPixels } from '../page/canvas.ts';
import { openScene, type SceneSource } from '../page/open-scene.ts';
import { createPosedScene } from '../page/posed-scene.ts';
import { createJudge, createRayCaster } from '../page/ray-caster.ts';
import { summarise, timeFirstFrame, timeFrame, timePath } from '../page/timing.ts';
import { planFrames } from '../schedule.ts';
import { createContender, type ThreeContender } from './contenders.ts';
import { giveMaskLook } from './mask-look.ts';
import { stageFile } from './stage-file.ts';

/** The ray caster checks every second pixel each way. */
const CHECK_STRIDE = 2;

/** The timed frames have the file's own materials, so each method draws masks of one light apart from those. */
async function findDifferingShares(
  source: SceneSource,
  { methods, size, checks, light }: BenchOptions,
): Promise<number[]> {
  const aspect = size.width / size.height;
  const posed = createPosedScene(await openScene(source, light), aspect);
  const moments = Array.from({ length: checks }, (_, i) => {
    const time = (posed.scene.duration * (i + 0.5)) / checks;
    posed.pose(time);
    return { time, judge: createJudge(createRayCaster(posed, size), size, { stride: CHECK_STRIDE }) };
  });
  const shares: number[] = [];
  for (const method of methods) {
    const file = await stageFile(source, aspect, light);
    giveMaskLook(file);
    const clock = { time: 0 };
    const contender = createContender(file, size, clock, method);
    const total = { differing: 0, covered: 0 };
    for (const { time, judge } of moments) {
      clock.time = time;
      timeFrame(contender);
      const { differing, covered } = judge(readPixels(contender.gl, size));
      total.differing += differing;
      total.covered += covered;
    }
    contender.dispose();
    shares.push(total.differing / Math.max(total.covered, 1));
  }
  return shares;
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
    if (contenders.some(({ gl }) => gl.isContextLost())) throw new Error('A WebGL context was lost while measuring.');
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
