import type { Point } from '@splitplane/geometry';
import { mat4 } from 'gl-matrix';

export const HIPS = 0;
export const CHEST = 1;
export const HEAD = 2;
export const CAPE = 3;
/** A limb is two joints: the one named, and the knee or elbow after it. */
export const LEFT_LEG = 4;
export const RIGHT_LEG = 6;
export const LEFT_ARM = 8;
export const RIGHT_ARM = 10;
export const JOINT_COUNT = 12;

/** At rest a figure faces +z with its arms down. */
export const RIGHT_HAND: Point = [-0.33, 0.7, 0];

const JOINTS: readonly { parent: number; pivot: Point }[] = [
  { parent: -1, pivot: [0, 0.85, 0] },
  { parent: HIPS, pivot: [0, 1, 0] },
  { parent: CHEST, pivot: [0, 1.45, 0] },
  { parent: CHEST, pivot: [0, 1.4, -0.15] },
  { parent: HIPS, pivot: [0.13, 0.85, 0] },
  { parent: LEFT_LEG, pivot: [0.13, 0.45, 0] },
  { parent: HIPS, pivot: [-0.13, 0.85, 0] },
  { parent: RIGHT_LEG, pivot: [-0.13, 0.45, 0] },
  { parent: CHEST, pivot: [0.31, 1.36, 0] },
  { parent: LEFT_ARM, pivot: [0.33, 1.08, 0] },
  { parent: CHEST, pivot: [-0.31, 1.36, 0] },
  { parent: RIGHT_ARM, pivot: [-0.33, 1.08, 0] },
];
const IDENTITY = mat4.create();
const FROM_PIVOT = JOINTS.map(({ pivot }): Point => [-pivot[0], -pivot[1], -pivot[2]]);

export interface Skeleton {
  /** Per joint, in radians. A positive pitch leans the chest forward and swings a limb back. */
  readonly pitch: Float32Array;
  readonly yaw: Float32Array;
  /** How far the hips rise above their place at rest. */
  lift: number;
  /** The shadow system and the vertex shader both read these. */
  readonly jointMatrices: Float32Array;
  /** A view of each joint's matrix. */
  readonly joints: readonly Float32Array[];
}

export function createSkeleton(): Skeleton {
  const jointMatrices = new Float32Array(JOINT_COUNT * 16);
  const joints = JOINTS.map((_, joint) => jointMatrices.subarray(joint * 16, joint * 16 + 16));
  return { pitch: new Float32Array(JOINT_COUNT), yaw: new Float32Array(JOINT_COUNT), lift: 0, jointMatrices, joints };
}

/** Turns the angles into matrices. */
export function solveSkeleton({ pitch, yaw, lift, joints }: Skeleton): void {
  for (let joint = 0; joint < JOINT_COUNT; joint++) {
    const { parent, pivot } = JOINTS[joint];
    const matrix = joints[joint];
    mat4.copy(matrix, parent < 0 ? IDENTITY : joints[parent]);
    if (parent < 0) matrix[13] = lift;
    mat4.translate(matrix, matrix, pivot);
    mat4.rotateY(matrix, matrix, yaw[joint]);
    mat4.rotateX(matrix, matrix, pitch[joint]);
    mat4.translate(matrix, matrix, FROM_PIVOT[joint]);
  }
}
