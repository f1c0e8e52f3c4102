import * as at from '../layout.ts';
import { stripsAcross } from '../memory/alpha-atlas.ts';
import type { DataTexture } from '../memory/data-texture.ts';

/** Brings a u or a v within the image, and measures it in texels from the middle of the border. */
function wrap(u: number, size: number, mode: number): number {
  if (mode === at.WRAP_REPEAT) return size * (u - Math.floor(u)) + 0.5;
  const folded = mode === at.WRAP_MIRROR ? Math.abs(u - 2 * Math.round(u / 2)) : u;
  return Math.max(1, Math.min(size, size * folded + 0.5));
}

/** Reads bilinearly from the image that `data` describes from `image` on. */
export function readAlpha(
  atlas: DataTexture<Uint8Array>,
  data: Float32Array,
  image: number,
  u: number,
  v: number,
): number {
  const modes = data[image + at.IMAGE_WRAP];
  const x = wrap(u, data[image + at.IMAGE_WIDTH], modes % at.WRAP_MODES);
  const y = wrap(v, data[image + at.IMAGE_HEIGHT], Math.floor(modes / at.WRAP_MODES));
  const across = stripsAcross(data[image + at.IMAGE_WIDTH]);
  const strip = data[image + at.IMAGE_FIRST_ROW] * atlas.width + Math.floor(y) * across + Math.floor(x / at.STRIP_STEP);
  const first = at.TEXEL * strip + Math.floor(x % at.STRIP_STEP);
  const along = (from: number): number => atlas.data[from] + (x % 1) * (atlas.data[from + 1] - atlas.data[from]);
  return (along(first) + (y % 1) * (along(first + at.TEXEL * across) - along(first))) / 255;
}
