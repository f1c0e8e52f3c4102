import type { Scene, SceneMesh } from '@splitplane/assets';
import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { mat4 } from 'gl-matrix';
import type { JobWorker } from '../worker/start-worker.ts';

/** The parts found so far, of meshes and shadow meshes that brought none. */
export type Parts = Map<MeshSource, Decomposition>;

const CLAY = [0.7, 0.7, 0.7, 1] as const;

/** What casts for a mesh. */
export const casterOf = (mesh: SceneMesh): MeshSource => mesh.shadowMesh ?? mesh;

export const triangleCountOf = ({ indices, positions }: MeshSource): number =>
  (indices?.length ?? positions.length / 3) / 3;

/** The result shares its matrices and poses with `scene`, so posing one poses both. */
export function replaceMeshes(scene: Scene, replace: (mesh: SceneMesh, index: number) => SceneMesh): Scene {
  const meshes = new Map(scene.meshes.map((mesh, index) => [mesh, replace(mesh, index)]));
  const objects = scene.objects.map((object) => ({ ...object, mesh: meshes.get(object.mesh) ?? object.mesh }));
  return { ...scene, meshes: [...meshes.values()], objects };
}

/** The scene with its stored parts and these, or without `parts`, with none at all. */
export function withParts(scene: Scene, parts?: Parts): Scene {
  const cut = <Mesh extends MeshSource>(mesh: Mesh): Mesh => ({
    ...mesh,
    decomposition: parts && (mesh.decomposition ?? parts.get(mesh)),
  });
  return replaceMeshes(scene, (mesh) => ({ ...cut(mesh), shadowMesh: mesh.shadowMesh && cut(mesh.shadowMesh) }));
}

/** The scene with each shadow mesh drawn in its mesh's place. */
export function withCastersDrawn(scene: Scene): Scene {
  const casting = new Set(scene.objects.filter((object) => object.castShadow).map((object) => object.mesh));
  return replaceMeshes(scene, (mesh) => {
    const { name, shadowMesh } = mesh;
    if (!shadowMesh || !casting.has(mesh)) return mesh;
    const indexCount = 3 * triangleCountOf(shadowMesh);
    return {
      ...shadowMesh,
      name,
      positions: Float32Array.from(shadowMesh.positions),
      indices: Uint32Array.from({ length: indexCount }, (_, i) => shadowMesh.indices?.[i] ?? i),
      uvs: undefined,
      surfaces: [{ firstIndex: 0, indexCount, doubleSided: true, alphaMode: 'opaque', color: CLAY }],
      doubleSided: true,
    };
  });
}

/** Adds to `parts` each caster that has none, and returns how many that was. */
export async function cutMeshes(
  scene: Scene,
  parts: Parts,
  worker: JobWorker,
  onProgress: (done: number, total: number) => void,
): Promise<number> {
  const uncut = new Map<MeshSource, mat4>();
  for (const { mesh, matrix, jointMatrices, castShadow } of scene.objects) {
    const caster = casterOf(mesh);
    if (!castShadow || caster.decomposition || parts.has(caster) || uncut.has(caster)) continue;
    // From rest space to the world, which tells `decompose` which way is up.
    const transform = mat4.clone(matrix);
    if (jointMatrices) mat4.multiply(transform, transform, Array.from(jointMatrices));
    uncut.set(caster, mat4.determinant(transform) ? transform : mat4.create());
  }
  for (const [done, [caster, transform]] of [...uncut].entries()) {
    onProgress(done, uncut.size);
    parts.set(caster, await worker.run('decompose', caster, { transform }));
  }
  return uncut.size;
}
