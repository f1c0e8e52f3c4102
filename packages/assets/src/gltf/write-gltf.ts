import type { GLTF } from '@gltf-transform/core';
import { checkLimit } from '../limits.ts';
import { alignToWord, joinGlb } from './glb.ts';
import type { GltfFile } from './gltf.ts';
import { type ByteRange, meshoptRangeOf } from './meshopt.ts';

export function writeGlb(file: GltfFile): Uint8Array {
  const { json, binary } = joinBuffers(file);
  return joinGlb(new TextEncoder().encode(JSON.stringify(json)), binary);
}

/** Writes one self-contained .gltf file, its buffer embedded. */
export function writeGltf(file: GltfFile): Uint8Array {
  const { json, binary } = joinBuffers(file);
  checkLimit(Math.ceil(binary.length / 3) * 4, 'bytes of text');
  if (json.buffers) json.buffers[0].uri = `data:application/octet-stream;base64,${toBase64(binary)}`;
  return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
}

/** Copies the bytes of every buffer view, still compressed if they were, into buffer 0. */
function joinBuffers(file: GltfFile): { json: GLTF.IGLTF; binary: Uint8Array } {
  const { buffers: definitions = [] } = file.json;
  const bufferViews = structuredClone(file.json.bufferViews);
  const ranges = (bufferViews ?? []).flatMap((view): ByteRange[] => [view, meshoptRangeOf(view) ?? []].flat());
  if (ranges.length === 0)
    return { json: { ...file.json, buffers: undefined, bufferViews: undefined }, binary: new Uint8Array() };

  const byteLength = ranges.reduce(
    (sum, range) => sum + (file.buffers[range.buffer] ? alignToWord(range.byteLength) : 0),
    0,
  );
  checkLimit(byteLength, 'bytes');
  const binary = new Uint8Array(byteLength);
  const { name, extras } = definitions[file.buffers.findIndex(Boolean)];
  const buffers: GLTF.IBuffer[] = [{ name, extras, byteLength }];
  let at = 0;
  for (const range of ranges) {
    const data = file.buffers[range.buffer];
    if (data) {
      const { byteOffset = 0 } = range;
      binary.set(data.subarray(byteOffset, byteOffset + range.byteLength), at);
      Object.assign(range, { buffer: 0, byteOffset: at });
      at += alignToWord(range.byteLength);
    } else {
      const standIn = definitions[range.buffer];
      if (!buffers.includes(standIn)) buffers.push(standIn);
      range.buffer = buffers.indexOf(standIn);
    }
  }
  return { json: { ...file.json, buffers, bufferViews }, binary };
}

function toBase64(bytes: Uint8Array): string {
  const step = 3 * 4096;
  const pieces = [];
  for (let at = 0; at < bytes.length; at += step)
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + step))));
  return pieces.join('');
}
