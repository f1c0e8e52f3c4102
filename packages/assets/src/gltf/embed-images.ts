import { isAbsolute, type SideFileReader } from '../side-files.ts';
import { addBufferView } from './build-gltf.ts';
import type { GltfFile } from './gltf.ts';
import { isDataUri, readUri } from './read-uri.ts';

const SIGNATURES: [RegExp, string][] = [
  [/^.PNG/s, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^RIFF....WEBP/s, 'image/webp'],
  [/^.KTX 20/s, 'image/ktx2'],
  [/^....ftypavi[fs]/s, 'image/avif'],
];

/** The media type of an image that glTF can hold. */
export function imageTypeOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/**
 * Moves the file's images into its buffers, byte for byte, so that it can be saved anywhere.
 * Only true images are taken in: a URI cannot make the output carry some other file.
 */
export async function embedImages(
  file: GltfFile,
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<void> {
  for (const image of file.json.images ?? []) {
    const { uri } = image;
    if (uri === undefined) continue;
    const bytes = isDataUri(uri) || !isAbsolute(uri) ? await readUri(uri, readSideFile) : undefined;
    const mimeType = bytes && imageTypeOf(bytes);
    if (bytes && mimeType) {
      delete image.uri;
      Object.assign(image, { mimeType, bufferView: addBufferView(file, bytes) });
    } else if (!isDataUri(uri)) {
      warnings.push(
        `The image "${uri}" stays a link, because it is ${bytes ? 'not in a format glTF knows' : 'not at a relative path'}.`,
      );
    }
  }
}
