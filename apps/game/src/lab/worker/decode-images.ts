import type { Scene } from '@splitplane/assets';

/** By the `bytes` of a surface's texture. */
export type Images = Map<Uint8Array, ImageBitmap>;

const LARGEST_SIDE = 2048;
const AS_STORED = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;

/** WebGL 1 repeats and mipmaps only textures whose sides are powers of two, and regl restores only square mipmaps. */
const sideFor = (size: number) => Math.min(LARGEST_SIDE, 2 ** Math.ceil(Math.log2(size)));

async function decode(bytes: Uint8Array): Promise<ImageBitmap> {
  const image = await createImageBitmap(new Blob([bytes.slice()]), AS_STORED);
  const side = sideFor(Math.max(image.width, image.height));
  if (side === image.width && side === image.height) return image;
  return createImageBitmap(image, { ...AS_STORED, resizeWidth: side, resizeHeight: side }).finally(() => image.close());
}

/** Decodes the scene's textures. Those that the browser cannot are named in a warning. */
export async function decodeImages({ meshes }: Scene): Promise<{ images: Images; warnings: string[] }> {
  const textures = meshes.flatMap((mesh) => mesh.surfaces).flatMap(({ texture }) => texture ?? []);
  const images: Images = new Map();
  const warnings: string[] = [];
  for (const [bytes, name] of new Map(textures.map(({ bytes, name }) => [bytes, name]))) {
    try {
      images.set(bytes, await decode(bytes));
    } catch {
      warnings.push(`Left out the texture "${name}", which this browser cannot decode. Save it as PNG or JPEG.`);
    }
  }
  return { images, warnings };
}
