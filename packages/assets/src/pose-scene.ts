import { mat4 } from 'gl-matrix';
import { playTrack } from './play-track.ts';
import type { Rig } from './rig.ts';
import type { Scene } from './scene.ts';

const clock = { time: 0.5 };
const toOwnSpace = new Float64Array(16);
const product = new Float64Array(16);

/**
 * Moves the scene's objects, camera and light to `time` seconds, in place and without allocating.
 * All animations play together, each looping over its own length; where several drive one property they are averaged.
 */
export function poseScene(scene: Scene, time: number): void {
  if (!Number.isFinite(time)) throw new RangeError(`Cannot pose a scene at time ${time}: pass a number of seconds.`);
  const { rig } = scene;
  if (!rig || rig.tracks.length === 0) return;
  clock.time = time;
  for (let i = 0; i < rig.tracks.length; i++) playTrack(rig.tracks[i], clock);
  updateMatrices(rig);
}

/** Derives every world, instance and joint matrix from the nodes' local transforms. */
export function updateMatrices({ nodes, instances, skins }: Rig): void {
  for (let i = 0; i < nodes.length; i++) {
    const { parent, translation, rotation, scale, matrix, world } = nodes[i];
    if (matrix) world.set(matrix);
    else mat4.fromRotationTranslationScale(world, rotation, translation, scale);
    if (parent >= 0) mat4.multiply(world, nodes[parent].world, world);
  }
  for (let i = 0; i < instances.length; i++) {
    mat4.multiply(instances[i].matrix, instances[i].nodeWorld, instances[i].local);
  }
  for (let i = 0; i < skins.length; i++) {
    const { nodeWorld, joints, jointMatrices } = skins[i];
    // Joints alone place a skinned mesh, so its own node's transform is cancelled.
    if (!mat4.invert(toOwnSpace, nodeWorld)) mat4.identity(toOwnSpace);
    for (let j = 0; j < joints.length; j++) {
      mat4.multiply(product, toOwnSpace, joints[j].world);
      mat4.multiply(product, product, joints[j].inverseBind);
      jointMatrices.set(product, 16 * j);
    }
  }
}
