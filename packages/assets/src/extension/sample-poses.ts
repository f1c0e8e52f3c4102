import type { Pose } from '@splitplane/geometry';
import { mat4, quat } from 'gl-matrix';
import { poseScene, updateMatrices } from '../pose-scene.ts';
import type { RigNode } from '../rig.ts';
import type { Scene, SceneMesh } from '../scene.ts';

const MOMENTS = 8;
/** The game may play animations that the file lacks, so every joint is also bent this far, each way about each axis. */
const BEND = 0.35;

function bent(node: RigNode, turn: quat): RigNode {
  if (!node.matrix)
    return { ...node, rotation: quat.multiply(node.rotation.slice(), node.rotation, turn) as Float64Array };
  const matrix = node.matrix.slice();
  mat4.multiply(matrix, matrix, mat4.fromQuat(mat4.create(), turn));
  return { ...node, matrix };
}

/** For each skinned mesh, poses in which its shadow mesh must stay inside it. The scene must be at rest, and is moved. */
export function samplePoses(scene: Scene): Map<SceneMesh, Pose[]> {
  const { rig } = scene;
  const skinned = [
    ...new Map(scene.objects.filter((each) => each.jointMatrices).map((each) => [each.mesh, each])).values(),
  ];
  const poses = new Map(skinned.map(({ mesh }): [SceneMesh, Pose[]] => [mesh, []]));
  if (!rig || skinned.length === 0) return poses;
  function record(): void {
    for (const { mesh, jointMatrices = [] } of skinned) {
      poses.get(mesh)?.push({ jointMatrices: Float64Array.from(jointMatrices) });
    }
  }

  const joints = new Set(rig.skins.flatMap((skin) => skin.joints.map(({ world }) => world)));
  for (const rotate of [quat.rotateX, quat.rotateY, quat.rotateZ]) {
    for (const angle of [-BEND, BEND]) {
      const turn = rotate(quat.create(), quat.create(), angle);
      updateMatrices({ ...rig, nodes: rig.nodes.map((node) => (joints.has(node.world) ? bent(node, turn) : node)) });
      record();
    }
  }
  updateMatrices(rig);
  for (let moment = 0; scene.duration > 0 && moment < MOMENTS; moment++) {
    // Steps of the golden ratio fall in time with no loop, whatever its length.
    poseScene(scene, ((moment * 0.618) % 1) * scene.duration);
    record();
  }
  return poses;
}
