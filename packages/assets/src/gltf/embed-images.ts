import type { GLTF } from '@gltf-transform/core';
import { imageTypeOf } from '../images/image-type.ts';
import { isAbsolute, type SideFileReader } from '../side-files.ts';
import { addBufferView } from './build-gltf.ts';
import type { GltfFile } from './gltf.ts';
import { isDataUri, readUri } from './read-uri.ts';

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
    const reason = await embedImage(file, image, uri, readSideFile);
    if (reason && !isDataUri(uri)) warnings.push(`The image "${uri}" stays a link, because it is ${reason}.`);
  }
}

/** Returns why the image was not embedded, if it was not. */
async function embedImage(
  file: GltfFile,
  image: GLTF.IImage,
  uri: string,
  readSideFile: SideFileReader | undefined,
): Promise<string | undefined> {
  if (!isDataUri(uri) && isAbsolute(uri)) return 'not at a relative path';
  const bytes = await readUri(uri, readSideFile).catch(() => undefined);
  if (!bytes) return 'missing or unreadable';
  const mimeType = imageTypeOf(bytes);
  if (!mimeType) return 'not in a format glTF knows';
  delete image.uri;
  Object.assign(image, { mimeType, bufferView: addBufferView(file, bytes) });
  return undefined;
}
