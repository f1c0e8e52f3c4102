import type { GLTF } from '@gltf-transform/core';
import type { AlphaImage } from '@splitplane/geometry';
import { messageOf } from '../file-errors.ts';
import { decodeAlpha, hasHoles } from '../images/decode-alpha.ts';
import { checkLimit } from '../limits.ts';
import type { SideFileReader } from '../side-files.ts';
import { extensionOf, follow, type GltfFile } from './gltf.ts';
import { readMask } from './read-mask.ts';
import { hasTriangles } from './read-mesh.ts';
import { isDataUri, readUri } from './read-uri.ts';

/**
 * The alpha of each texture that makes holes in a MASK material, by texture index. No other image is fetched.
 * Textures of one image share the result. An image that cannot be read gets a warning, and makes no holes.
 */
export async function readAlphaImages(
  file: GltfFile,
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<Map<number, AlphaImage>> {
  const { json } = file;
  const primitives = (json.meshes ?? []).flatMap((mesh) => mesh.primitives).filter(hasTriangles);
  const textures = new Set(primitives.flatMap((primitive) => readMask(json, primitive)?.texture?.index ?? []));
  const outcomes = new Map<number, { alpha?: AlphaImage; failure?: string }>();
  let texels = 0;

  async function read(source: number): Promise<{ alpha?: AlphaImage; failure?: string }> {
    const image = follow(json.images, source, 'image');
    try {
      const alpha = await decodeAlpha(await readImage(file, image, readSideFile));
      if (!alpha || !hasHoles(alpha)) return {};
      checkLimit(texels + alpha.data.length, 'texels, counting every image');
      texels += alpha.data.length;
      return { alpha };
    } catch (error) {
      const name = image.uri && !isDataUri(image.uri) ? image.uri : image.name;
      return { failure: `Cut-outs of image ${name ? `"${name}"` : source} cast solid shadows: ${messageOf(error)}` };
    }
  }

  const alphaImages = new Map<number, AlphaImage>();
  const failures = new Set<string>();
  for (const texture of textures) {
    let failure: string | undefined;
    for (const source of sourcesOf(follow(json.textures, texture, 'texture'))) {
      const outcome = outcomes.get(source) ?? (await read(source));
      outcomes.set(source, outcome);
      if (outcome.alpha) alphaImages.set(texture, outcome.alpha);
      failure = outcome.failure;
      if (!failure) break;
    }
    if (failure) failures.add(failure);
  }
  for (const failure of failures) warnings.push(failure);
  return alphaImages;
}

/** The images that a texture offers, best first. Its own `source` is the fallback for the extensions'. */
export function sourcesOf(texture: GLTF.ITexture): number[] {
  const sourceIn = (name: string) => extensionOf<{ source?: number }>(texture, name)?.source;
  return [
    sourceIn('EXT_texture_webp'),
    sourceIn('EXT_texture_avif'),
    texture.source ?? sourceIn('KHR_texture_basisu'),
  ].filter((source) => source !== undefined);
}

export async function readImage(
  { json, buffers }: GltfFile,
  { uri, bufferView }: GLTF.IImage,
  readSideFile: SideFileReader | undefined,
): Promise<Uint8Array> {
  if (uri !== undefined) return readUri(uri, readSideFile);
  const { buffer, byteOffset = 0, byteLength } = follow(json.bufferViews, bufferView, 'buffer view');
  return buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength) ?? new Uint8Array();
}
