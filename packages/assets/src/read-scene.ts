import { createShadowMesh, decompose } from '@splitplane/split-planes';
import { checkTolerance } from '@splitplane/split-planes/internal';
import { samplePoses } from './extension/sample-poses.ts';
import { namingFile } from './file-errors.ts';
import { assembleScene } from './gltf/assemble-scene.ts';
import { poseScene } from './pose-scene.ts';
import { type ReadOptions, readModel } from './read-model.ts';
import type { Scene } from './scene.ts';
import { uprightTransforms } from './upright-transform.ts';

/** Reads a glTF, GLB, OBJ, STL or PLY file and poses it at time 0. A bad file rejects with "name: cause". */
export async function readScene(bytes: Uint8Array, options: ReadOptions): Promise<Scene> {
  const scene = await readSceneAtRest(bytes, options);
  poseScene(scene, 0);
  return scene;
}

/** The scene as its nodes place it, before any animation. */
export function readSceneAtRest(bytes: Uint8Array, options: ReadOptions): Promise<Scene> {
  if (!ArrayBuffer.isView(bytes) || typeof options?.name !== 'string') {
    throw new TypeError('readScene needs the bytes and the name: readScene(new Uint8Array(buffer), { name }).');
  }
  return namingFile(options.name, async () => {
    const { tolerance } = options;
    if (tolerance !== undefined) checkTolerance(tolerance);
    const { gltf, meshes, stale, warnings } = await readModel(bytes, options, 'view');
    const scene = assembleScene(gltf, meshes, warnings);
    const transforms = uprightTransforms(scene);
    for (const mesh of scene.meshes.filter((mesh) => stale.has(mesh))) {
      Object.assign(mesh, { decomposition: decompose(mesh, { transform: transforms.get(mesh) }) });
    }
    if (tolerance === undefined) return scene;
    // Sampling leaves a scene in some pose, so it is done on a second one.
    const puppet = assembleScene(gltf, meshes);
    for (const mesh of scene.meshes.filter(({ shadowMesh }) => !shadowMesh)) {
      Object.assign(mesh, { shadowMesh: createShadowMesh(mesh, { tolerance, poses: samplePoses(puppet, mesh) }) });
    }
    return scene;
  });
}
