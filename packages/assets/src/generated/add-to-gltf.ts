// Writes generated shapes, cameras, lights and motions into a glTF file.
import type { GLTF } from '@gltf-transform/core';
import { addAccessor, addNode, append, declareExtension } from '../gltf/build-gltf.ts';
import { type Gltf, LIGHTS } from '../gltf/gltf.ts';
import { PATH_SECONDS, type Path, sampleLoop, samplePath } from './path.ts';
import type { Shape } from './shapes.ts';

export interface PaintedShape {
  readonly shape: Shape;
  readonly color: number[];
  /** The texture whose alpha cuts holes in the shape, which is then seen from both sides. */
  readonly mask?: number;
}

/** One property of a node through one loop, from `sampleLoop`. */
export interface Motion {
  readonly node: number;
  readonly path: 'translation' | 'rotation';
  readonly values: Float32Array;
}

export function addMesh(gltf: Gltf, name: string, shapes: readonly PaintedShape[]): number {
  const primitives = shapes.map(({ shape: { positions, indices, uvs, joints, weights }, color, mask }) => ({
    attributes: {
      POSITION: addAccessor(gltf, Float32Array.from(positions), 'VEC3', 'vertices'),
      ...(uvs && { TEXCOORD_0: addAccessor(gltf, Float32Array.from(uvs), 'VEC2', 'vertices') }),
      ...(joints && { JOINTS_0: addAccessor(gltf, Uint16Array.from(joints), 'VEC4', 'vertices') }),
      ...(weights && { WEIGHTS_0: addAccessor(gltf, Float32Array.from(weights), 'VEC4', 'vertices') }),
    },
    indices: addAccessor(gltf, Uint16Array.from(indices), 'SCALAR', 'indices'),
    material: append(gltf, 'materials', materialOf(color, mask)),
  }));
  return append(gltf, 'meshes', { name, primitives });
}

function materialOf(baseColorFactor: number[], mask?: number): GLTF.IMaterial {
  const paint = { baseColorFactor, metallicFactor: 0 };
  if (mask === undefined) return { pbrMetallicRoughness: paint };
  return {
    pbrMetallicRoughness: { ...paint, baseColorTexture: { index: mask } },
    alphaMode: 'MASK',
    doubleSided: true,
  };
}

export function addAnimation(gltf: Gltf, name: string, motions: readonly Motion[]): void {
  const times = sampleLoop((phase) => [phase * PATH_SECONDS]);
  const input = addAccessor(gltf, times, 'SCALAR', 'other');
  append(gltf, 'animations', {
    name,
    samplers: motions.map(({ path, values }) => ({
      input,
      output: addAccessor(gltf, values, path === 'rotation' ? 'VEC4' : 'VEC3', 'other'),
    })),
    channels: motions.map(({ node, path }, sampler) => ({ sampler, target: { node, path } })),
  });
}

/** Adds a node that follows `path`. One that neither turns nor swings gets no animation. */
function addTraveller(gltf: Gltf, definition: GLTF.INode & { name: string }, path: Path): void {
  const { translation, rotation } = samplePath(path);
  const node = addNode(gltf, {
    ...definition,
    translation: [...translation.subarray(0, 3)],
    rotation: [...rotation.subarray(0, 4)],
  });
  if (path.turns === 0 && !path.swing) return;
  addAnimation(gltf, definition.name, [
    { node, path: 'translation', values: translation },
    { node, path: 'rotation', values: rotation },
  ]);
}

export function addCamera(gltf: Gltf, path: Path, zfar: number): void {
  const camera = append(gltf, 'cameras', { type: 'perspective', perspective: { yfov: 0.9, znear: 0.1, zfar } });
  addTraveller(gltf, { name: 'camera', camera }, path);
}

/** Adds the file's only light. */
export function addLight(gltf: Gltf, type: 'point' | 'directional', path: Path): void {
  declareExtension(gltf, LIGHTS);
  gltf.json.extensions = { [LIGHTS]: { lights: [{ type }] } };
  addTraveller(gltf, { name: 'light', extensions: { [LIGHTS]: { light: 0 } } }, path);
}
