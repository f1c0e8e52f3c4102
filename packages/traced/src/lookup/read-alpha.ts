import * as at from '../layout.ts';
import type { DataTexture } from '../memory/data-texture.ts';

/** Brings a place within the image, and measures it from the middle of the first texel. */
function wrap(texel: number, size: number, mode: number): number {
  const around = (value: number, period: number): number => value - period * Math.floor(value / period);
  if (mode === at.WRAP_REPEAT) return around(texel - 0.5, size) % size;
  const folded = mode === at.WRAP_MIRROR ? size - Math.abs(around(texel, 2 * size) - size) : texel;
  return Math.max(0, Math.min(size - 1, folded - 0.5));
}

/** Reads the atlas bilinearly, at a place given in the texels of the image that `data` describes from `image` on. */
export function readAlpha(
  atlas: DataTexture<Uint8Array>,
  data: Float32Array,
  image: number,
  u: number,
  v: number,
): number {
  const width = data[image + at.IMAGE_WIDTH];
  const modes = data[image + at.IMAGE_WRAP];
  const x = wrap(u, width, modes % at.WRAP_MODES);
  const y = wrap(v, data[image + at.IMAGE_HEIGHT], Math.floor(modes / at.WRAP_MODES));
  const tile =
    data[image + at.IMAGE_FIRST_TILE] +
    Math.floor(y / at.TILE_STEP) * Math.ceil(width / at.TILE_STEP) +
    Math.floor(x / at.TILE_STEP);
  const perRow = atlas.width / at.TILE;
  const row = at.TILE * Math.floor(tile / perRow) + Math.floor(y % at.TILE_STEP);
  const first = row * atlas.width + at.TILE * (tile % perRow) + Math.floor(x % at.TILE_STEP);
  const along = (from: number): number => atlas.data[from] + (x % 1) * (atlas.data[from + 1] - atlas.data[from]);
  return (along(first) + (y % 1) * (along(first + atlas.width) - along(first))) / 255;
}
