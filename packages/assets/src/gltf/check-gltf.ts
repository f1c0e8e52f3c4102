// What must hold of a glTF's JSON before anything is allocated on its word.
import type { GLTF } from '@gltf-transform/core';
import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { DRACO, ELEMENT_SIZES, follow } from './gltf.ts';
import { type ByteRange, meshoptRangeOf } from './meshopt.ts';
import { countMorphTargets, countTriangles, hasTriangles, layOutVertices } from './read-mesh.ts';

/** A list is written as its one item, and `?` marks what may be absent. */
type Shape = 'number' | 'string' | 'count' | [Shape] | { [key: string]: Shape };

const RANGE = { buffer: 'count', 'byteOffset?': 'count', byteLength: 'count', 'byteStride?': 'count' } as const;
const SPARSE_DATA = { bufferView: 'count', 'byteOffset?': 'count' } as const;
const NUMBERS: Shape = ['number'];
const GLTF_SHAPE: Shape = {
  'extensionsUsed?': ['string'],
  'extensionsRequired?': ['string'],
  'buffers?': [{ byteLength: 'count', 'uri?': 'string' }],
  'bufferViews?': [RANGE],
  'accessors?': [
    {
      count: 'count',
      type: 'string',
      componentType: 'count',
      'byteOffset?': 'count',
      'sparse?': { count: 'count', indices: SPARSE_DATA, values: SPARSE_DATA },
    },
  ],
  'images?': [{ 'uri?': 'string' }],
  'materials?': [{ 'pbrMetallicRoughness?': { 'baseColorFactor?': NUMBERS } }],
  'meshes?': [{ primitives: [{ attributes: {}, 'mode?': 'count', 'targets?': [{}] }] }],
  'nodes?': [
    { 'children?': ['count'], 'matrix?': NUMBERS, 'translation?': NUMBERS, 'rotation?': NUMBERS, 'scale?': NUMBERS },
  ],
  'scenes?': [{ 'nodes?': ['count'] }],
  'skins?': [{ joints: ['count'] }],
  'animations?': [{ channels: [{ target: {} }], samplers: [{}] }],
};

const COMPONENT_SIZES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

/** Checks that the properties the readers rely on have the right JSON types. */
export function checkShape(json: GLTF.IGLTF): void {
  const version = json?.asset?.version;
  if (version === undefined)
    throw new Error('it is JSON but not glTF, as it has no asset.version. Export it as glTF 2.0.');
  if (!/^2(\.|$)/.test(String(version)))
    throw new Error(`it is glTF ${version}, and only 2.0 is read. Export it as glTF 2.0.`);
  match(json, GLTF_SHAPE, '');
  json.bufferViews?.forEach((view, index) => {
    const range = meshoptRangeOf(view);
    if (range) match(range, { ...RANGE, count: 'count', byteStride: 'count' }, `/bufferViews/${index}/extensions`);
  });
}

function match(value: unknown, shape: Shape, path: string): void {
  const wrong = (kind: string): Error => corrupt(`${path} should be ${kind}`);
  if (shape === 'count') {
    if (!Number.isInteger(value) || (value as number) < 0) throw wrong('a whole number');
  } else if (typeof shape === 'string') {
    if (typeof value !== shape) throw wrong(`a ${shape}`);
  } else if (Array.isArray(shape)) {
    if (!Array.isArray(value)) throw wrong('a list');
    for (const [index, item] of value.entries()) match(item, shape[0], `${path}/${index}`);
  } else {
    if (typeof value !== 'object' || value === null) throw wrong('an object');
    for (const [key, inner] of Object.entries(shape)) {
      const name = key.replace('?', '');
      const item = (value as Record<string, unknown>)[name];
      if (item !== undefined || name === key) match(item, inner, `${path}/${name}`);
    }
  }
}

/** Checks that every claimed size is within the limits, and every range within what holds it. */
export function checkClaims(json: GLTF.IGLTF): void {
  const { buffers, bufferViews = [], accessors = [], meshes = [] } = json;
  let triangles = 0;
  let vertices = 0;
  let decodedBytes = 0;
  for (const mesh of meshes) {
    const primitives = mesh.primitives.filter(hasTriangles);
    const { vertexCount } = layOutVertices(json, primitives);
    for (const primitive of primitives) {
      checkReadable(json, primitive);
      triangles += countTriangles(json, primitive);
    }
    vertices += vertexCount;
    decodedBytes += 12 * vertexCount * countMorphTargets(primitives);
  }
  checkLimit(triangles, 'triangles');
  checkLimit(vertices, 'vertices');

  function checkRange({ buffer, byteOffset = 0, byteLength }: ByteRange, view: number): void {
    if (byteOffset + byteLength <= follow(buffers, buffer, 'buffer').byteLength) return;
    throw corrupt(`buffer view ${view} runs past the end of its buffer`);
  }
  bufferViews.forEach((view, index) => {
    checkRange(view, index);
    decodedBytes += view.byteLength;
    const compressed = meshoptRangeOf(view);
    if (!compressed) return;
    checkRange(compressed, index);
    if (compressed.count * compressed.byteStride > view.byteLength) throw corrupt(`buffer view ${index} is too short`);
  });

  accessors.forEach((accessor, index) => {
    function checkElements(data: { bufferView?: number; byteOffset?: number }, count: number, size: number): void {
      if (!(size > 0)) throw corrupt(`accessor ${index} has an unknown type`);
      decodedBytes += count * size;
      if (data.bufferView === undefined || count === 0) return;
      const { byteLength, byteStride } = follow(bufferViews, data.bufferView, 'buffer view');
      if ((data.byteOffset ?? 0) + (count - 1) * (byteStride || size) + size <= byteLength) return;
      throw corrupt(`accessor ${index} runs past the end of its buffer view`);
    }
    const size = ELEMENT_SIZES[accessor.type] * COMPONENT_SIZES[accessor.componentType];
    checkElements(accessor, accessor.count, size);
    if (!accessor.sparse) return;
    const { count, indices, values } = accessor.sparse;
    checkElements(indices, count, COMPONENT_SIZES[indices.componentType]);
    checkElements(values, count, size);
  });
  checkLimit(decodedBytes, 'bytes of decoded data');
}

/** Unknown extensions are carried along, unless one holds the positions: those would read as zeros. */
function checkReadable(json: GLTF.IGLTF, { attributes, extensions }: GLTF.IMeshPrimitive): void {
  const { bufferView, sparse } = follow(json.accessors, attributes.POSITION, 'accessor');
  const names = Object.keys(extensions ?? {});
  if (bufferView !== undefined || sparse || names.includes(DRACO)) return;
  const unknown = names.find((name) => json.extensionsRequired?.includes(name));
  if (unknown) throw new Error(`its meshes need the extension ${unknown}, which is not supported. Export it without.`);
}
