import type { Pose } from '../mesh-source.ts';

/** A game's pose arrays and a copy of their last values, so that an unchanged pose is not applied again. */
export interface PoseMemory {
  readonly pose: Pose;
  /** Undefined until the pose is first read. */
  values?: Float64Array;
  finite: boolean;
}

export const rememberPose = (pose: Pose): PoseMemory => ({ pose, finite: true });

const NONE = new Float64Array(0);

function copyChanges(memory: PoseMemory, at: number, from: ArrayLike<number>): boolean {
  const values = memory.values as Float64Array;
  let changed = false;
  for (let i = 0; i < from.length; i++) {
    if (values[at + i] !== from[i]) changed = true;
    values[at + i] = from[i];
    if (!Number.isFinite(values[at + i])) memory.finite = false;
  }
  return changed;
}

/** Reads the pose again and returns whether it has changed. The first reading counts as a change. */
export function rereadPose(memory: PoseMemory): boolean {
  const { jointMatrices = NONE, morphWeights = NONE } = memory.pose;
  const length = jointMatrices.length + morphWeights.length;
  const isNew = memory.values?.length !== length;
  if (isNew) memory.values = new Float64Array(length);
  memory.finite = true;
  const joints = copyChanges(memory, 0, jointMatrices);
  return copyChanges(memory, jointMatrices.length, morphWeights) || joints || isNew;
}
