import { builtInScene, readScene, type Scene, type SceneMesh, type SceneObject, stageScene } from '@splitplane/assets';
import { levelGltf, writeGlb } from '@splitplane/assets/internal';
import { mat4 } from 'gl-matrix';
import { type BufferGeometry, TorusKnotGeometry } from 'three';
import { fetchFile, pickLight, type SceneSource } from './scene-source.ts';

export function meshOf(geometry: BufferGeometry, doubleSided = false): SceneMesh {
  const positions = Float32Array.from(geometry.attributes.position.array);
  const indices = Uint32Array.from(geometry.index?.array ?? Array(positions.length / 3).keys());
  const surface = { firstIndex: 0, indexCount: indices.length, doubleSided };
  return {
    name: geometry.type,
    positions,
    indices,
    doubleSided,
    surfaces: [{ ...surface, alphaMode: 'opaque', color: [1, 1, 1, 1] }],
  };
}

export function objectOf(mesh: SceneMesh, at: [number, number, number] = [0, 0, 0], castShadow = true): SceneObject {
  return { name: mesh.name, mesh, castShadow, matrix: mat4.fromTranslation(new Float64Array(16), at) as Float64Array };
}

function knotScene(triangles: number): Scene {
  const around = Math.round(Math.sqrt(triangles / 16));
  const mesh = meshOf(new TorusKnotGeometry(1, 0.25, 8 * around, around));
  return { meshes: [mesh], objects: [objectOf(mesh)], duration: 0, warnings: [] };
}

async function readSource(source: SceneSource): Promise<Scene> {
  if ('builtIn' in source) return builtInScene(source.builtIn);
  if ('level' in source) return readScene(writeGlb(levelGltf(source.level)), { name: source.level });
  if ('knotTriangles' in source) return stageScene(knotScene(source.knotTriangles));
  const readSideFile = (path: string) => fetchFile(source.file, path);
  return stageScene(await readScene(await fetchFile(source.file), { name: source.file, readSideFile }));
}

/** The scene, lit by the light with this index. */
export async function openScene(source: SceneSource, lightIndex = 0): Promise<Scene> {
  const scene = await readSource(source);
  return { ...scene, light: pickLight(source, scene.lights ?? [scene.light], lightIndex) };
}
