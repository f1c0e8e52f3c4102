import type { GLTF } from '@gltf-transform/core';
import { ELEMENT_SIZES, type Gltf, type GltfFile } from './gltf.ts';

export function createGltf(): Gltf {
  return {
    json: { asset: { version: '2.0', generator: 'Splitplane' }, scene: 0, scenes: [{ nodes: [] }] },
    buffers: [],
    arrays: [],
  };
}

type ListName =
  | 'accessors'
  | 'animations'
  | 'buffers'
  | 'bufferViews'
  | 'cameras'
  | 'images'
  | 'materials'
  | 'meshes'
  | 'nodes'
  | 'samplers'
  | 'skins'
  | 'textures';

/** Adds an item to one of the file's top-level lists and returns its index. */
export function append<Name extends ListName>(
  { json }: GltfFile,
  name: Name,
  item: NonNullable<GLTF.IGLTF[Name]>[number],
): number {
  json[name] ??= [];
  return (json[name] as unknown[]).push(item) - 1;
}

/** Adds a node under `parent`, or at the top of the scene. */
export function addNode(file: GltfFile, node: GLTF.INode, parent?: number): number {
  const index = append(file, 'nodes', node);
  const { nodes = [], scenes = [] } = file.json;
  if (parent === undefined) {
    scenes[0].nodes.push(index);
  } else {
    nodes[parent].children ??= [];
    nodes[parent].children.push(index);
  }
  return index;
}

/** Adds a buffer view in a buffer of its own; writing the file joins the buffers. */
export function addBufferView(
  file: GltfFile,
  data: ArrayBufferView,
  properties: { name?: string; target?: number } = {},
): number {
  const { byteLength } = data;
  const buffer = append(file, 'buffers', { byteLength });
  file.buffers[buffer] = new Uint8Array(data.buffer, data.byteOffset, byteLength);
  return append(file, 'bufferViews', { ...properties, buffer, byteLength });
}

const TARGETS = { vertices: 34962, indices: 34963, other: undefined };

export function addAccessor(
  gltf: Gltf,
  array: Float32Array | Uint32Array | Uint16Array,
  type: GLTF.AccessorType,
  use: 'vertices' | 'indices' | 'other',
): number {
  const size = ELEMENT_SIZES[type];
  const min = new Array<number>(size).fill(Infinity);
  const max = new Array<number>(size).fill(-Infinity);
  for (let i = 0; i < array.length; i++) {
    min[i % size] = Math.min(min[i % size], array[i]);
    max[i % size] = Math.max(max[i % size], array[i]);
  }
  const componentType = array instanceof Float32Array ? 5126 : array instanceof Uint32Array ? 5125 : 5123;
  const bufferView = addBufferView(gltf, array, { target: TARGETS[use] });
  gltf.arrays.push(array as Float32Array<ArrayBuffer>);
  return append(gltf, 'accessors', { bufferView, componentType, type, count: array.length / size, min, max });
}

export function declareExtension({ json }: GltfFile, name: string): void {
  json.extensionsUsed ??= [];
  if (!json.extensionsUsed.includes(name)) json.extensionsUsed.push(name);
}
