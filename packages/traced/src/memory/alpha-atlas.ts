import type { AlphaImage } from '@splitplane/geometry';
import { STRIP_STEP, TEXEL } from '../layout.ts';
import { type AlphaRanges, createAlphaRanges } from './alpha-ranges.ts';
import { createDataTexture, type DataTexture, useRows } from './data-texture.ts';
import { createFreeList, type FreeList, giveBack, NO_ROOM, take } from './free-list.ts';

/** The least that an image takes is a row. On a GPU that allows 16,384 rows, they hold 400 million alphas. */
const WIDEST = 8192;
/** A shader counts an image's strips in 32-bit floats. */
const MOST_STRIPS = 2 ** 24;

/** Every cut-out's alpha in one texture. Its first row stays empty, so it has more only once there are cut-outs. */
export interface AlphaAtlas extends DataTexture<Uint8Array> {
  readonly mostRows: number;
  readonly free: FreeList;
  readonly images: Map<AlphaImage, { firstRow: number; users: number }>;
  /** By first row. */
  readonly ranges: Map<number, AlphaRanges>;
}

export function createAlphaAtlas(largestTexture: number): AlphaAtlas {
  const width = Math.min(WIDEST, 2 ** Math.floor(Math.log2(largestTexture)));
  const texture = createDataTexture(new Uint8Array(TEXEL * width), width);
  const free = createFreeList(1, largestTexture);
  return { ...texture, mostRows: largestTexture, free, images: new Map(), ranges: new Map() };
}

export const stripsAcross = (width: number): number => Math.ceil((width + 1) / STRIP_STEP);
const stripCountOf = ({ width, height }: AlphaImage): number => stripsAcross(width) * (height + 2);
const rowCountOf = (atlas: AlphaAtlas, image: AlphaImage): number => Math.ceil(stripCountOf(image) / atlas.width);

function writeStrips(atlas: AlphaAtlas, firstRow: number, image: AlphaImage): void {
  const { width, height, data } = image;
  const endRow = firstRow + rowCountOf(atlas, image);
  useRows(atlas, endRow, atlas.mostRows);
  atlas.changedRows.fill(1, firstRow, endRow);
  let to = TEXEL * firstRow * atlas.width;
  for (let y = -1; y <= height; y++) {
    const from = ((y + height) % height) * width;
    for (let left = -1; left < width; left += STRIP_STEP) {
      for (let x = left; x < left + TEXEL; x++) atlas.data[to++] = data[from + ((x + width) % width)];
    }
  }
}

/** Counts one more user of the image. It takes no room until its first row is asked for. */
export function holdImage({ images }: AlphaAtlas, image: AlphaImage): void {
  const entry = images.get(image) ?? { firstRow: NO_ROOM, users: 0 };
  images.set(image, entry);
  entry.users++;
}

export function releaseImage(atlas: AlphaAtlas, image: AlphaImage): void {
  const entry = atlas.images.get(image);
  if (!entry || --entry.users > 0) return;
  atlas.images.delete(image);
  atlas.ranges.delete(entry.firstRow);
  if (entry.firstRow !== NO_ROOM) giveBack(atlas.free, entry.firstRow, rowCountOf(atlas, image));
}

export const rangesAt = ({ ranges }: AlphaAtlas, firstRow: number): AlphaRanges => ranges.get(firstRow) as AlphaRanges;

/** The image must be held. */
export function firstRowOf(atlas: AlphaAtlas, image: AlphaImage): number {
  const entry = atlas.images.get(image) as { firstRow: number };
  if (entry.firstRow !== NO_ROOM) return entry.firstRow;
  if (stripCountOf(image) <= MOST_STRIPS) entry.firstRow = take(atlas.free, rowCountOf(atlas, image));
  if (entry.firstRow === NO_ROOM) {
    throw new Error(
      `The cut-outs' alpha images do not fit one texture, with this one of ${image.width}x${image.height}. Use smaller images.`,
    );
  }
  atlas.ranges.set(entry.firstRow, createAlphaRanges(image));
  writeStrips(atlas, entry.firstRow, image);
  return entry.firstRow;
}
