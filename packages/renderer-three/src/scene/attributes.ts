import type { BufferAttribute, InterleavedBufferAttribute } from 'three';
import { see, type Watch } from './watch.ts';

export type Attribute = BufferAttribute | InterleavedBufferAttribute;

const bufferOf = (attribute: Attribute) => ('data' in attribute ? attribute.data : attribute);

/** Whether it can be read again later. `onUpload` is how a game frees an array. */
export const isLasting = (attribute: Attribute | undefined): boolean =>
  attribute !== undefined && !Object.hasOwn(bufferOf(attribute), 'onUploadCallback');

export function seeAttribute(watch: Watch, attribute: Attribute | null | undefined): void {
  see(watch, attribute);
  if (attribute) see(watch, bufferOf(attribute).version);
}

/**
 * Writes `size` numbers for each of `vertices`, as a shader gets them, and returns whether any differed from what was
 * there. Only these four getters decode every kind of attribute, half floats included.
 */
export function gatherInto(out: Float32Array, attribute: Attribute, size: number, vertices: Uint32Array): boolean {
  let changed = false;
  for (let i = 0; i < vertices.length; i++) {
    const v = vertices[i];
    for (let k = 0; k < Math.min(size, attribute.itemSize); k++) {
      const value =
        k === 0 ? attribute.getX(v) : k === 1 ? attribute.getY(v) : k === 2 ? attribute.getZ(v) : attribute.getW(v);
      changed ||= out[size * i + k] !== Math.fround(value);
      out[size * i + k] = value;
    }
  }
  return changed;
}

/** As `gatherInto`, with zeros for an attribute that is missing. */
export function gather(attribute: Attribute | undefined, size: number, vertices: Uint32Array): Float32Array {
  const out = new Float32Array(size * vertices.length);
  if (attribute) gatherInto(out, attribute, size, vertices);
  return out;
}
