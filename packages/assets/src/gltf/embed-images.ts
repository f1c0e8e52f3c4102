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
