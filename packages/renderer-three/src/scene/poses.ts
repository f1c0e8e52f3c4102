import { type Body, identity, type Stage } from '@splitplane/geometry/internal';
import type { Mesh, SkinnedMesh } from 'three';
import { isSkinned } from './read-geometry.ts';
import { copyMatrix } from './watch.ts';

/** The pose that a body was last given. */
export interface HeldPose {
  readonly jointMatrices: Float64Array | undefined;
  readonly morphWeights: Float64Array;
  /** The mesh's `rewrites` then; -1 before the first. */
  rewrites: number;
}

const IDENTITY = Array.from(identity());
const joint = Array.from(identity());

/** Undefined for a body that cannot be posed. */
export function createHeldPose({ mesh }: Body): HeldPose | undefined {
  const { rig } = mesh.rest.mesh;
  if (!rig) return undefined;
  const jointMatrices = rig.influences > 0 ? new Float64Array(16 * rig.jointCount) : undefined;
  return { jointMatrices, morphWeights: new Float64Array(rig.targets.length), rewrites: -1 };
}

/** `joint` becomes `a · b`, both affine. It may be `a` itself. */
function multiplyIntoJoint(a: readonly number[], b: readonly number[]): void {
  for (let row = 0; row < 3; row++) {
    const x = a[row];
    const y = a[4 + row];
    const z = a[8 + row];
    joint[row] = x * b[0] + y * b[1] + z * b[2];
    joint[4 + row] = x * b[4] + y * b[5] + z * b[6];
    joint[8 + row] = x * b[8] + y * b[9] + z * b[10];
    joint[12 + row] = x * b[12] + y * b[13] + z * b[14] + a[12 + row];
  }
}

/** From the bones themselves, since `skeleton.boneMatrices` is stale while the mesh is off screen. */
function readJoints(out: Float64Array, { skeleton, bindMatrix, bindMatrixInverse }: SkinnedMesh): boolean {
  let changed = false;
  for (let j = 0; 16 * j < out.length; j++) {
    multiplyIntoJoint(bindMatrixInverse.elements, skeleton.bones[j]?.matrixWorld.elements ?? IDENTITY);
    multiplyIntoJoint(joint, skeleton.boneInverses[j]?.elements ?? IDENTITY);
    multiplyIntoJoint(joint, bindMatrix.elements);
    changed = copyMatrix(out, 16 * j, joint, 0) || changed;
  }
  return changed;
}

/** Poses the body if anything differs from last time. Its morph weights start at `weights[first]`. */
export function updatePose(
  stage: Stage,
  body: Body,
  pose: HeldPose,
  mesh: Mesh,
  weights: ArrayLike<number> | undefined,
  first: number,
): void {
  const { jointMatrices, morphWeights } = pose;
  let changed = pose.rewrites !== body.mesh.rewrites;
  pose.rewrites = body.mesh.rewrites;
  for (let i = 0; weights && i < morphWeights.length && first + i < weights.length; i++) {
    changed ||= morphWeights[i] !== weights[first + i];
    morphWeights[i] = weights[first + i];
  }
  if (jointMatrices && isSkinned(mesh)) changed = readJoints(jointMatrices, mesh) || changed;
  if (changed) stage.pose(body, pose);
}
