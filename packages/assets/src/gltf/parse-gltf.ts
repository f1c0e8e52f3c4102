import type { GLTF } from '@gltf-transform/core';
import { decodeText } from '../decode-text.ts';
import { corrupt, messageOf, truncated } from '../file-errors.ts';
import type { SideFileReader } from '../side-files.ts';
import { checkClaims, checkShape } from './check-gltf.ts';
import { decodeAccessors } from './decode-accessors.ts';
import { isGlb, splitGlb } from './glb.ts';
import type { Gltf } from './gltf.ts';
import { isFallback } from './meshopt.ts';
import { isDataUri, readUri } from './read-uri.ts';

/** Reads glTF or GLB and its buffers. Images are left where they are. */
export async function parseGltf(bytes: Uint8Array, readSideFile: SideFileReader | undefined): Promise<Gltf> {
  const chunks = isGlb(bytes) ? splitGlb(bytes) : { json: bytes, otherChunks: [] };
  const json = parseJson(decodeText(chunks.json));
  checkShape(json);
  checkClaims(json);

  const buffers: Gltf['buffers'] = [];
  for (const [index, buffer] of (json.buffers ?? []).entries()) {
    const { uri, byteLength } = buffer;
    const data = uri
      ? await readUri(uri, readSideFile)
      : index === 0 && !isFallback(buffer)
        ? chunks.binary
        : undefined;
    if (data && data.length < byteLength) {
      const where = uri && !isDataUri(uri) ? `its side file "${uri}"` : `buffer ${index}`;
      throw truncated(`${where} has ${data.length} of ${byteLength} bytes`);
    }
    buffers.push(data);
  }
  const source = { json: chunks.json, otherChunks: chunks.otherChunks };
  return { json, buffers, source, arrays: await decodeAccessors({ json, buffers }) };
}

function parseJson(text: string): GLTF.IGLTF {
  // Old exporters pad the JSON chunk with zeros, and DOS tools end a file with Ctrl-Z.
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
  try {
    return JSON.parse(text.slice(0, end));
  } catch (error) {
    throw text[end - 1] === '}'
      ? corrupt(`its JSON is not valid (${messageOf(error)})`)
      : truncated('its JSON does not end');
  }
}
