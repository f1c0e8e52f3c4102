// How far a contender's pictures are from the ray caster's, at a few moments along the path.
import { readPixels, type Size } from './canvas.ts';
import type { Contender } from './contender.ts';
import type { PosedScene } from './posed-scene.ts';
import { createJudge, createRayCaster, type Judgement } from './ray-caster.ts';
import { timeFrame } from './timing.ts';

/** The ray caster checks every second pixel each way. */
const CHECK_STRIDE = 2;

export interface Check {
  readonly time: number;
  /** Draws a frame, which must be posed at `time`, and compares it. */
  judge(contender: Contender): Judgement;
}

export function createChecks(posed: PosedScene, size: Size, count: number): Check[] {
  return Array.from({ length: count }, (_, i) => {
    const time = (posed.scene.duration * (i + 0.5)) / count;
    posed.pose(time);
    const judgePixels = createJudge(createRayCaster(posed, size), size, { stride: CHECK_STRIDE });
    return {
      time,
      judge(contender) {
        timeFrame(contender);
        return judgePixels(readPixels(contender.gl, size));
      },
    };
  });
}

/** Of all the pixels that are covered in the checks. `pose` brings the contender's scene to a moment. */
export function findDifferingShare(
  checks: readonly Check[],
  contender: Contender,
  pose: (time: number) => void,
): number {
  let differing = 0;
  let covered = 0;
  for (const { time, judge } of checks) {
    pose(time);
    const judgement = judge(contender);
    differing += judgement.differing;
    covered += judgement.covered;
  }
  return differing / Math.max(covered, 1);
}
