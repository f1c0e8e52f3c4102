import type { Scene, SceneMesh } from '@splitplane/assets';
import type { Decomposition } from '@splitplane/geometry';
import { mat4 } from 'gl-matrix';
import type { JobWorker } from '../worker/start-worker.ts';

export type Parts = Map<SceneMesh, Decomposition | undefined>;

/** The parts that the file brought. */
export const storedParts = (scene: Scene): Parts => new Map(scene.meshes.map((mesh) => [mesh, mesh.decomposition]));

/** The scene with exactly these parts. It shares its matrices and poses with `scene`, so posing one poses both. */
export function withParts(scene: Scene, parts?: Parts): Scene {
  const meshes = new Map(scene.meshes.map((mesh) => [mesh, { ...mesh, decomposition: parts?.get(mesh) }]));
  const objects = scene.objects.map((object) => ({ ...object, mesh: meshes.get(object.mesh) ?? object.mesh }));
  return { ...scene, meshes: [...meshes.values()], objects };
}

/** Adds to `parts` each casting mesh that has none, and returns how many that was. */
export async function cutMeshes(
  scene: Scene,
  parts: Parts,
  worker: JobWorker,
  onProgress: (done: number, total: number) => void,
): Promise<number> {
  const uncut = new Map<SceneMesh, mat4>();
  for (const { mesh, matrix, jointMatrices, castShadow } of scene.objects) {
    if (!castShadow || parts.get(mesh) || uncut.has(mesh)) continue;
    // From rest space to the world, which tells `decompose` which way is up.
    const transform = mat4.clone(matrix);
    if (jointMatrices) mat4.multiply(transform, transform, Array.from(jointMatrices));
    uncut.set(mesh, mat4.determinant(transform) ? transform : mat4.create());
  }
  for (const [done, [mesh, transform]] of [...uncut].entries()) {
    onProgress(done, uncut.size);
    parts.set(mesh, await worker.run('decompose', mesh, { transform }));
  }
  return uncut.size;
}
