import type { Pose } from '@splitplane/geometry';
import { mat4, quat } from 'gl-matrix';
import { poseScene, updateMatrices } from '../pose-scene.ts';
import type { Rig, RigNode } from '../rig.ts';
import type { Scene, SceneMesh } from '../scene.ts';

/** Moments of the file's animations: so many for each clip, within these limits. */
const MOMENTS = { perClip: 4, least: 10, most: 32 };
/**
 * A game may play animations that the file lacks, so every joint is also bent by this many radians about each axis.
 * A skin without clips is bent further, as these are then its only poses.
 */
const BEND = { animated: 0.12, unanimated: 0.6 };

function bent(node: RigNode, turn: quat): RigNode {
  const [rotation, matrix] = [node.rotation.slice(), node.matrix?.slice()];
  quat.multiply(rotation, rotation, turn);
  if (matrix) mat4.multiply(matrix, matrix, mat4.fromQuat(mat4.create(), turn));
  return { ...node, rotation, matrix };
}

/** The indices of the clips that turn any of a skin's joints. */
function clipsOf({ nodes, tracks, clips = [] }: Rig, joints: ReadonlySet<Float64Array>): number[] {
  const rotations = new Set(nodes.filter(({ world }) => joints.has(world)).map(({ rotation }) => rotation));
  const turning = new Set(
    tracks.filter(({ target }) => rotations.has(target)).flatMap(({ keyframes }) => keyframes.map(({ clip }) => clip)),
  );
  return [...clips.keys()].filter((index) => turning.has(clips[index]));
}

/** Poses in which a mesh's shadow mesh must stay inside it; none without a skin. The scene is left in some pose. */
export function samplePoses(scene: Scene, mesh: SceneMesh): Pose[] {
  const { rig } = scene;
  const object = scene.objects.find((each) => each.mesh === mesh && each.jointMatrices);
  const skin = rig?.skins.find(({ jointMatrices }) => jointMatrices === object?.jointMatrices);
  if (!rig || !skin) return [];
  const joints = new Set(skin.joints.map(({ world }) => world));
  const clips = clipsOf(rig, joints);
  const poses: Pose[] = [];

  poseScene(scene, 0, []);
  const angle = clips.length > 0 ? BEND.animated : BEND.unanimated;
  for (const rotate of [quat.rotateX, quat.rotateY, quat.rotateZ]) {
    for (const sign of [-1, 1]) {
      const turn = rotate(quat.create(), quat.create(), sign * angle);
      updateMatrices({ ...rig, nodes: rig.nodes.map((node) => (joints.has(node.world) ? bent(node, turn) : node)) });
      poses.push({ jointMatrices: skin.jointMatrices.slice() });
    }
  }

  const count = Math.min(Math.max(MOMENTS.perClip * clips.length, MOMENTS.least), MOMENTS.most);
  for (let moment = 0; clips.length > 0 && moment < count; moment++) {
    const clip = clips[Math.floor((moment * clips.length) / count)];
    // Steps of the golden ratio spread evenly over any number of loops.
    poseScene(scene, ((moment * 0.618) % 1) * (rig.clips?.[clip].duration ?? 0), clip);
    poses.push({ jointMatrices: skin.jointMatrices.slice() });
  }
  return poses;
}
