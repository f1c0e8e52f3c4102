import type { GLTF, TypedArray } from '@gltf-transform/core';
import { corrupt } from '../file-errors.ts';
import type { Chunk } from './glb.ts';

/** A glTF asset as its file holds it. Edits to it leave all else, compressed data included, exactly as it was. */
export interface GltfFile {
  readonly json: GLTF.IGLTF;
  /** The bytes of each buffer; undefined for the empty stand-ins of meshopt compression. */
  readonly buffers: (Uint8Array | undefined)[];
  /** What was read that `json` cannot hold: the JSON's own text, and the chunks that extensions added to a GLB. */
  readonly source?: { readonly json: Uint8Array; readonly otherChunks: readonly Chunk[] };
}

export interface Gltf extends GltfFile {
  /** The decoded contents of each accessor. */
  readonly arrays: TypedArray[];
}

export const ELEMENT_SIZES: Readonly<Record<string, number>> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};

export const LIGHTS = 'KHR_lights_punctual';
export const INSTANCING = 'EXT_mesh_gpu_instancing';
export const DRACO = 'KHR_draco_mesh_compression';

/** Looks up what one part of a glTF says of another by index. */
export function follow<T>(list: readonly T[] | undefined, index: unknown, kind: string): T {
  const item = Number.isInteger(index) ? list?.[index as number] : undefined;
  if (item === undefined || item === null) throw corrupt(`it refers to ${kind} ${index}, which does not exist`);
  return item;
}

export function extensionOf<T>(property: GLTF.IProperty, name: string): T | undefined {
  return property.extensions?.[name] as T | undefined;
}

/** An accessor's values as finite floats, with normalised integers scaled to their unit range. */
export function readFloats(gltf: Gltf, index: unknown, type: GLTF.AccessorType): Float32Array {
  const accessor = follow(gltf.json.accessors, index, 'accessor');
  if (accessor.type !== type) throw corrupt(`accessor ${index} is ${accessor.type} where ${type} is needed`);
  const array = gltf.arrays[index as number];
  const floats = array instanceof Float32Array ? array : new Float32Array(array);
  if (accessor.normalized && floats !== array) {
    const signed = array instanceof Int8Array || array instanceof Int16Array;
    const largest = 2 ** (8 * array.BYTES_PER_ELEMENT - (signed ? 1 : 0)) - 1;
    for (let i = 0; i < floats.length; i++) floats[i] = Math.max(floats[i] / largest, -1);
  }
  for (let i = 0; i < floats.length; i++) {
    if (!Number.isFinite(floats[i])) throw corrupt(`accessor ${index} holds ${floats[i]}`);
  }
  return floats;
}
