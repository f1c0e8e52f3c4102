import { decodeText } from '../decode-text.ts';
import { checkLimit } from '../limits.ts';
import { joinGlb } from './glb.ts';
import type { GltfFile } from './gltf.ts';
import { joinBuffers } from './join-buffers.ts';
import { toDataUri } from './read-uri.ts';
import { writeJson } from './write-json.ts';

export function writeGlb(file: GltfFile): Uint8Array {
  const joined = joinBuffers(file);
  const json = new TextEncoder().encode(textOf(joined, 1));
  return joinGlb(json, joined.buffers[0] ?? new Uint8Array(), file.source?.otherChunks ?? []);
}

/** Writes one self-contained .gltf file, its buffers embedded. */
export function writeGltf(file: GltfFile, warnings: string[] = []): Uint8Array {
  if (file.source?.otherChunks.length) {
    warnings.push('Left out the GLB chunks of its extensions, which a .gltf file cannot hold. Write GLB to keep them.');
  }
  return new TextEncoder().encode(`${textOf(joinBuffers(file), 0, 2)}\n`);
}

/** The file's JSON, with the buffers from `firstEmbedded` on inside it. */
function textOf({ json, buffers: contents, source }: GltfFile, firstEmbedded: number, indent?: number): string {
  const embedded = contents.slice(firstEmbedded).reduce((sum, data) => sum + (data?.length ?? 0), 0);
  checkLimit(Math.ceil(embedded / 3) * 4, 'bytes of text');
  const buffers = json.buffers?.map((buffer, index) => {
    const data = contents[index];
    return data && index >= firstEmbedded ? { ...buffer, uri: toDataUri(data) } : buffer;
  });
  return writeJson({ ...json, buffers }, source && decodeText(source.json), indent);
}
