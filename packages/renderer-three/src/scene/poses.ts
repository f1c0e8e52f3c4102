import { type Body, identity, multiply, type Stage } from '@splitplane/geometry/internal';
import type { Mesh, SkinnedMesh } from 'three';
import { isSkinned } from './read-geometry.ts';
import { copyChanged } from './watch.ts';

/** The pose that a body was last given. */
export interface HeldPose {
  readonly jointMatrices: Float64Array | undefined;
  readonly morphWeights: Float64Array;
  /** The mesh's `rewrites` then; -1 before the first. */
  rewrites: number;
}

const IDENTITY = identity();
const joint = identity();
const factor = identity();

/** Undefined for a body that cannot be posed. */
export function createHeldPose({ mesh }: Body): HeldPose | undefined {
  const { rig } = mesh.rest.mesh;
  if (!rig) return undefined;
  const jointMatrices = rig.influences > 0 ? new Float64Array(16 * rig.jointCount) : undefined;
  return { jointMatrices, morphWeights: new Float64Array(rig.targets.length), rewrites: -1 };
}

function multiplyBy(elements: ArrayLike<number>): void {
  for (let i = 0; i < 16; i++) factor[i] = elements[i];
  multiply(factor, joint, factor);
  joint.set(factor);
}

/** From the bones themselves, since `skeleton.boneMatrices` is stale while the mesh is off screen. */
function readJoints(out: Float64Array, { skeleton, bindMatrix, bindMatrixInverse }: SkinnedMesh): boolean {
  let changed = false;
  for (let j = 0; 16 * j < out.length; j++) {
    copyChanged(joint, 0, bindMatrixInverse.elements, 16);
    multiplyBy(skeleton.bones[j]?.matrixWorld.elements ?? IDENTITY);
    multiplyBy(skeleton.boneInverses[j]?.elements ?? IDENTITY);
    multiplyBy(bindMatrix.elements);
    changed = copyChanged(out, 16 * j, joint, 16) || changed;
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
