// The binary container: section 4 of the glTF 2.0 specification.
import { corrupt, truncated } from '../file-errors.ts';

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEADER = 12;
const CHUNK_HEADER = 8;

export interface Chunk {
  readonly type: number;
  readonly data: Uint8Array;
}

export function isGlb(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) === MAGIC;
}

export function splitGlb(bytes: Uint8Array): { json: Uint8Array; binary?: Uint8Array; otherChunks: Chunk[] } {
  if (bytes.length < HEADER + CHUNK_HEADER) throw truncated('it ends inside its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(4, true);
  if (version !== 2) throw new Error(`it is GLB version ${version}, and only 2 is read. Export it as glTF 2.0.`);
  const length = view.getUint32(8, true);
  if (length > bytes.length) throw truncated(`its header promises ${length} bytes and it has ${bytes.length}`);

  const chunks: Chunk[] = [];
  for (let at = HEADER; at + CHUNK_HEADER <= length; ) {
    const type = view.getUint32(at + 4, true);
    const end = at + CHUNK_HEADER + view.getUint32(at, true);
    if (end > length) throw corrupt('a chunk runs past its end');
    // Zeros after the last chunk are padding.
    if (type !== 0) chunks.push({ type, data: bytes.subarray(at + CHUNK_HEADER, end) });
    at = end;
  }
  const [json, binary] = [JSON_CHUNK, BINARY_CHUNK].map((wanted) => chunks.find(({ type }) => type === wanted)?.data);
  if (!json) throw corrupt('it has no JSON chunk');
  return { json, binary, otherChunks: chunks.filter(({ type }) => type !== JSON_CHUNK && type !== BINARY_CHUNK) };
}

export function alignToWord(length: number): number {
  return Math.ceil(length / 4) * 4;
}

export function joinGlb(json: Uint8Array, binary: Uint8Array, otherChunks: readonly Chunk[]): Uint8Array {
  const chunks = [
    { type: JSON_CHUNK, data: json, padding: 0x20 },
    { type: BINARY_CHUNK, data: binary, padding: 0 },
    ...otherChunks.map((chunk) => ({ ...chunk, padding: 0 })),
  ].filter(({ data }) => data.length > 0);
  const bytes = new Uint8Array(chunks.reduce((sum, { data }) => sum + CHUNK_HEADER + alignToWord(data.length), HEADER));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(4, 2, true);
  view.setUint32(8, bytes.length, true);
  let at = HEADER;
  for (const { type, data, padding } of chunks) {
    view.setUint32(at, alignToWord(data.length), true);
    view.setUint32(at + 4, type, true);
    bytes.set(data, at + CHUNK_HEADER);
    bytes.fill(padding, at + CHUNK_HEADER + data.length, at + CHUNK_HEADER + alignToWord(data.length));
    at += CHUNK_HEADER + alignToWord(data.length);
  }
  return bytes;
}
