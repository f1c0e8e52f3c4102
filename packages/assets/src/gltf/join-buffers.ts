import type { GLTF } from '@gltf-transform/core';
import { checkLimit } from '../limits.ts';
import { extensionValues } from './extension-values.ts';
import { alignToWord } from './glb.ts';
import type { GltfFile } from './gltf.ts';
import { type ByteRange, MESHOPT_EXTENSIONS, meshoptRangeOf } from './meshopt.ts';

/** Names the buffer that follows a file's own when those must stay as they are, so that a second run reuses it. */
const ADDITIONS = 'SPLITPLANE_additions';

/**
 * The file with the bytes of every buffer view, still compressed if they were, copied into one buffer.
 * If that could lose data or break an extension's reference, the buffers that the file came with keep their indices and
 * bytes, and only those added since are joined.
 */
export function joinBuffers(file: GltfFile): GltfFile {
  const { buffers: definitions = [] } = file.json;
  const bufferViews = file.json.bufferViews?.map(copyView);
  const ranges = (bufferViews ?? []).flatMap((view): ByteRange[] => [view, meshoptRangeOf(view) ?? []].flat());
  const ownCount = countOwnBuffers(file);
  const stayingCount = mustStay(file, ownCount, ranges) ? ownCount : 0;
  const buffers = definitions.slice(0, stayingCount).map((buffer): GLTF.IBuffer => ({ ...buffer, uri: undefined }));
  const contents = buffers.map(({ byteLength }, index) => file.buffers[index]?.subarray(0, byteLength));

  const moved = ranges.filter((range) => range.buffer >= stayingCount);
  const withData = moved.filter((range) => file.buffers[range.buffer]);
  const withoutData = moved.filter((range) => !file.buffers[range.buffer]);
  if (moved.length > 0) {
    const { name, extras } = stayingCount > 0 ? { name: ADDITIONS } : definitions[file.buffers.findIndex(Boolean)];
    const joined = moveInto(stayingCount, withData, file);
    buffers.push({ name, extras, byteLength: joined.length });
    contents.push(joined);
  }
  // A meshopt view also names a buffer without bytes, which stands in for the decoded data. Only its index changes.
  for (const range of withoutData) {
    const standIn = definitions[range.buffer];
    if (!buffers.includes(standIn)) buffers.push(standIn);
    range.buffer = buffers.indexOf(standIn);
  }
  // glTF allows no empty list.
  const json = {
    ...file.json,
    buffers: buffers.length > 0 ? buffers : undefined,
    bufferViews: ranges.length > 0 ? bufferViews : undefined,
  };
  return { ...file, json, buffers: contents };
}

/** Points the ranges at a new buffer with this index, and returns its bytes. Ranges of the same bytes still share them. */
function moveInto(index: number, ranges: readonly ByteRange[], { buffers }: GltfFile): Uint8Array {
  const pieces = new Map<string, { bytes: Uint8Array | undefined; at: number }>();
  let length = 0;
  for (const range of ranges) {
    const { buffer, byteOffset = 0, byteLength } = range;
    const key = [buffer, byteOffset, byteLength].join();
    let piece = pieces.get(key);
    if (!piece) {
      piece = { bytes: buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength), at: length };
      pieces.set(key, piece);
      length += alignToWord(byteLength);
    }
    Object.assign(range, { buffer: index, byteOffset: piece.at });
  }
  checkLimit(length, 'bytes');
  const joined = new Uint8Array(length);
  for (const { bytes = [], at } of pieces.values()) joined.set(bytes, at);
  return joined;
}

/** A copy whose ranges can be moved without changing the original. */
function copyView(view: GLTF.IBufferView): GLTF.IBufferView {
  const compressed = meshoptRangeOf(view);
  if (!compressed) return { ...view };
  const extensions = Object.entries(view.extensions ?? {}).map(([name, value]) => [
    name,
    value === compressed ? { ...compressed } : value,
  ]);
  return { ...view, extensions: Object.fromEntries(extensions) };
}

/** The buffers that the file came with are first. A later one with data but no URI can only have been added. */
function countOwnBuffers({ json, buffers }: GltfFile): number {
  const { buffers: definitions = [] } = json;
  const added = definitions.findIndex(({ uri, name }, i) => i > 0 && (name === ADDITIONS || (!uri && buffers[i])));
  return added < 0 ? definitions.length : added;
}

/** Whether an extension names a buffer, or a buffer holds something that joining its views would lose. */
function mustStay({ json, buffers }: GltfFile, ownCount: number, ranges: readonly ByteRange[]): boolean {
  const viewed = new Set(ranges.map(({ buffer }) => buffer));
  const holdsMore = ({ extensions, extras }: GLTF.IBuffer, i: number): unknown =>
    buffers[i]?.length && (!viewed.has(i) || extensions || (extras && i > 0));
  if (json.buffers?.slice(0, ownCount).some(holdsMore)) return true;
  for (const { extension, name, value } of extensionValues(json)) {
    const namesBuffer = Number.isInteger(value) && /buffer_?(s|ids?|index|indices)?$/i.test(name);
    if (namesBuffer && !MESHOPT_EXTENSIONS.includes(extension) && !extension.startsWith('SPLITPLANE_')) return true;
  }
  return false;
}
