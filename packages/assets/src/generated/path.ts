import type { Point } from '@splitplane/geometry';
import { quat } from 'gl-matrix';

export const PATH_SECONDS = 4;
const STEPS = 64;

/** A level circle above `target`, travelled while looking at it. */
export interface Path {
  readonly target: Point;
  readonly distance: number;
  readonly height: number;
  /** The angle at time 0, in radians from +x towards +z. */
  readonly start: number;
  /** Whole turns in one loop; negative runs the other way. */
  readonly turns: number;
  /** How far it also swings to each side in one loop, in radians. */
  readonly swing?: number;
}

/** The values of one loop, a keyframe at a time. `phase` runs from 0 to 1. */
export function sampleLoop(valueAt: (phase: number) => ArrayLike<number>): Float32Array {
  return Float32Array.from(Array.from({ length: STEPS + 1 }, (_, step) => Array.from(valueAt(step / STEPS))).flat());
}

export function samplePath(path: Path): Record<'times' | 'translation' | 'rotation', Float32Array> {
  const {
    target: [x, y, z],
    distance,
    height,
    start,
    turns,
    swing = 0,
  } = path;
  const angleAt = (phase: number): number =>
    start + 2 * Math.PI * turns * phase + swing * Math.sin(2 * Math.PI * phase);
  return {
    times: sampleLoop((phase) => [phase * PATH_SECONDS]),
    translation: sampleLoop((phase) => [
      x + distance * Math.cos(angleAt(phase)),
      y + height,
      z + distance * Math.sin(angleAt(phase)),
    ]),
    rotation: sampleLoop((phase) => {
      const rotation = quat.setAxisAngle([0, 0, 0, 1], [0, 1, 0], Math.PI / 2 - angleAt(phase));
      return quat.rotateX(rotation, rotation, -Math.atan2(height, distance));
    }),
  };
}
