import {
  type BuiltInSceneName,
  builtInScene,
  readScene,
  type Scene,
  type SceneMesh,
  type SceneObject,
  stageScene,
} from '@splitplane/assets';
import { type LevelName, levelGltf, writeGlb } from '@splitplane/assets/internal';
import { mat4 } from 'gl-matrix';
import { type BufferGeometry, TorusKnotGeometry } from 'three';

/** A file is fetched from the route that `withPage` sets up. A knot has `knotTriangles` triangles if that is 16 times a square. */
export type SceneSource =
  { file: string } | { builtIn: BuiltInSceneName } | { level: LevelName } | { knotTriangles: number };

async function fetchFile(scene: string, sideFile = ''): Promise<Uint8Array> {
  const response = await fetch(`./file?${new URLSearchParams({ scene, sideFile })}`);
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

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
  const { lights = [scene.light] } = scene;
  if (lightIndex >= lights.length) {
    const name = 'file' in source ? source.file : 'The scene';
    throw new Error(`${name} has no light ${lightIndex}. Give --light a number from 0 to ${lights.length - 1}.`);
  }
  return { ...scene, light: lights[lightIndex] };
}
