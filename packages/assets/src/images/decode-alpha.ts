import type { AlphaImage } from '@splitplane/geometry';
import { checkLimit } from '../limits.ts';
import { decodePngAlpha } from './decode-png.ts';
import { imageTypeOf } from './image-type.ts';

/**
 * An image file's alpha, or undefined when its format holds none. Throws a cause that follows the image's name.
 * PNG never goes through the platform, so a server and a browser get the same bytes.
 */
export async function decodeAlpha(bytes: Uint8Array): Promise<AlphaImage | undefined> {
  const type = imageTypeOf(bytes);
  if (type === 'image/png') return decodePngAlpha(bytes);
  if (type === 'image/jpeg' || (type === 'image/webp' && isOpaqueWebp(bytes))) return undefined;
  if (type === undefined) throw new Error('it is not in a format glTF knows. Save it as PNG.');
  const image = await decodeOnPlatform(bytes, type);
  if (image) return image;
  throw new Error(`${type} cannot be decoded here. Save it as PNG.`);
}

/** A WebP that starts with a lossy "VP8 " chunk has no alpha; one that starts with "VP8X" says so in a flag. */
function isOpaqueWebp(bytes: Uint8Array): boolean {
  const chunk = String.fromCharCode(...bytes.subarray(12, 16));
  return chunk === 'VP8 ' || (chunk === 'VP8X' && (bytes[20] & 0x10) === 0);
}

/** Works in pages and in workers; undefined in Node, and for a format that the browser does not know. */
async function decodeOnPlatform(bytes: Uint8Array, type: string): Promise<AlphaImage | undefined> {
  if (typeof createImageBitmap !== 'function' || typeof OffscreenCanvas !== 'function') return undefined;
  const bitmap = await createImageBitmap(new Blob([bytes.slice()], { type })).catch(() => undefined);
  if (!bitmap) return undefined;
  try {
    const { width, height } = bitmap;
    checkLimit(width * height, 'texels');
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!context) return undefined;
    context.drawImage(bitmap, 0, 0);
    const rgba = context.getImageData(0, 0, width, height).data;
    const data = new Uint8Array(width * height);
    for (let i = 0; i < data.length; i++) data[i] = rgba[4 * i + 3];
    return { width, height, data };
  } finally {
    bitmap.close();
  }
}

export function hasHoles({ data }: AlphaImage): boolean {
  for (let i = 0; i < data.length; i++) if (data[i] < 255) return true;
  return false;
}
