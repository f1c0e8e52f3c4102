import { mat4 } from 'gl-matrix';
import { checkScene } from './check-scene.ts';
import { type ClipChoice, chooseClips } from './clips.ts';
import { type Clock, playTrack } from './play-track.ts';
import type { Rig, RigClip, RigSkin } from './rig.ts';
import type { Scene } from './scene.ts';

const NO_CLIPS: readonly RigClip[] = [];
/** A matrix is not inverted if it scales by more than this or less than its inverse, */
const MOST_SCALE = 1e6;
/** or if it leaves a cube less than this share of the volume that its longest side would give. */
const LEAST_VOLUME = 1e-4;
/** A skin is posed no farther from its object's origin than this many times its size. */
const FARTHEST_SKIN = 16;

const clock: Clock = { time: 0.5, showsEnd: false };
const toOwnSpace = new Float64Array(16);
const product = new Float64Array(16);
const offset = new Float64Array(3);

/**
 * Moves the scene's objects, camera and lights to `time` seconds, in place and without allocating.
 *
 * `clip` names the animation to play, or several; what they do not drive is at rest. Without it, all play together.
 * Each loops over its own length, and where several drive one property they are averaged. To play a chosen clip once
 * and hold its end, pass `Math.min(time, duration)`.
 */
export function poseScene(scene: Scene, time: number, clip?: ClipChoice): void {
  checkScene(scene, 'poseScene');
  if (!Number.isFinite(time)) throw new RangeError(`Cannot pose a scene at time ${time}: pass a number of seconds.`);
  const { rig } = scene;
  chooseClips(rig?.clips ?? NO_CLIPS, clip);
  if (!rig || rig.tracks.length === 0) return;
  clock.time = time;
  clock.showsEnd = clip !== undefined;
  for (let i = 0; i < rig.tracks.length; i++) playTrack(rig.tracks[i], clock);
  updateMatrices(rig);
}

/** Derives every world, joint and instance matrix from the nodes' local transforms. */
export function updateMatrices({ nodes, instances, skins }: Rig): void {
  for (let i = 0; i < nodes.length; i++) {
    const { parent, translation, rotation, scale, matrix, world } = nodes[i];
    if (matrix) world.set(matrix);
    else mat4.fromRotationTranslationScale(world, rotation, translation, scale);
    if (parent >= 0) mat4.multiply(world, nodes[parent].world, world);
  }
  for (let i = 0; i < skins.length; i++) updateSkin(skins[i]);
  for (let i = 0; i < instances.length; i++) {
    mat4.multiply(instances[i].matrix, instances[i].nodeWorld, instances[i].local);
  }
}

/** Joints alone place a skinned mesh (glTF 2.0, section 3.7.3), so the joint matrices cancel the object's own. */
function updateSkin(skin: RigSkin): void {
  const { nodeWorld, matrix, joints, jointMatrices } = skin;
  matrix.set(nodeWorld);
  // Where that would lose precision, the object keeps the node's translation and takes the axes of the identity.
  if (!cancelsWell(matrix)) for (let i = 0; i < 12; i++) matrix[i] = i % 5 === 0 ? 1 : 0;
  mat4.invert(toOwnSpace, matrix);
  for (let j = 0; j < joints.length; j++) {
    mat4.multiply(product, toOwnSpace, joints[j].world);
    mat4.multiply(product, product, joints[j].inverseBind);
    jointMatrices.set(product, 16 * j);
  }
  keepOriginNear(skin);
}

/**
 * A skinned node may stay at the scene's origin while its joints are kilometres away. Posed vertices would then be too
 * coarse in single precision, and the mesh would shadow itself. So the anchor's translation moves from the joint
 * matrices into the object's matrix, which leaves their products as they were.
 */
function keepOriginNear({ anchor, matrix, jointMatrices: m }: RigSkin): void {
  if (!anchor) return;
  const at = 16 * anchor.joint;
  let scale = 0;
  for (let i = 0; i < 12; i++) scale = Math.max(scale, Math.abs(m[at + i]));
  for (let k = 0; k < 3; k++) offset[k] = m[at + 12 + k];
  if (offset[0] ** 2 + offset[1] ** 2 + offset[2] ** 2 <= (FARTHEST_SKIN * scale * anchor.size) ** 2) return;
  mat4.translate(matrix, matrix, offset);
  for (let j = 0; j < m.length; j += 16) for (let k = 0; k < 3; k++) m[j + 12 + k] -= offset[k];
}

/** Whether the matrix's inverse undoes it even in the single precision in which vertices are posed. */
function cancelsWell(m: Float64Array): boolean {
  let longest = 0;
  for (let at = 0; at < 12; at += 4)
    longest = Math.max(longest, Math.sqrt(m[at] ** 2 + m[at + 1] ** 2 + m[at + 2] ** 2));
  const volume =
    m[0] * (m[5] * m[10] - m[6] * m[9]) - m[1] * (m[4] * m[10] - m[6] * m[8]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
  return longest < MOST_SCALE && longest > 1 / MOST_SCALE && Math.abs(volume) > LEAST_VOLUME * longest ** 3;
}
