import type { AlphaImage } from '@splitplane/geometry';
import { TILE, TILE_STEP } from '../layout.ts';
import { type AlphaRanges, createAlphaRanges } from './alpha-ranges.ts';
import { createDataTexture, type DataTexture, useRows } from './data-texture.ts';
import { createFreeList, type FreeList, giveBack, NO_ROOM, take } from './free-list.ts';

/** Narrower textures start smaller; this one holds 64 million texels of alpha on a GPU that allows 16,384 rows. */
const WIDEST = 4096;

/** Every cut-out's alpha in one texture of one byte a texel. An image is a run of tiles, so any sizes pack. */
export interface AlphaAtlas extends DataTexture<Uint8Array> {
  readonly mostRows: number;
  readonly free: FreeList;
  readonly images: Map<AlphaImage, { firstTile: number; users: number }>;
  /** By first tile. */
  readonly ranges: Map<number, AlphaRanges>;
}

export function createAlphaAtlas(largestTexture: number): AlphaAtlas {
  const width = Math.min(WIDEST, 2 ** Math.floor(Math.log2(largestTexture)));
  const tiles = Math.floor(width / TILE) * Math.floor(largestTexture / TILE);
  const texture = createDataTexture(new Uint8Array(width), width, 1);
  return { ...texture, mostRows: largestTexture, free: createFreeList(0, tiles), images: new Map(), ranges: new Map() };
}

const tilesAlong = (texels: number): number => Math.ceil(texels / TILE_STEP);
const tileCountOf = ({ width, height }: AlphaImage): number => tilesAlong(width) * tilesAlong(height);

/** Past the image's end a tile has its start, which only the `repeat` mode reads. */
function writeTile(atlas: AlphaAtlas, tile: number, image: AlphaImage, left: number, top: number): void {
  const perRow = Math.floor(atlas.width / TILE);
  const firstRow = TILE * Math.floor(tile / perRow);
  useRows(atlas, firstRow + TILE, atlas.mostRows);
  atlas.changedRows.fill(1, firstRow, firstRow + TILE);
  for (let y = 0; y < TILE; y++) {
    const to = (firstRow + y) * atlas.width + TILE * (tile % perRow);
    const from = ((top + y) % image.height) * image.width;
    for (let x = 0; x < TILE; x++) atlas.data[to + x] = image.data[from + ((left + x) % image.width)];
  }
}

/** Counts one more user of the image. It takes no room until its first tile is asked for. */
export function holdImage({ images }: AlphaAtlas, image: AlphaImage): void {
  const entry = images.get(image) ?? { firstTile: NO_ROOM, users: 0 };
  images.set(image, entry);
  entry.users++;
}

export function releaseImage({ images, ranges, free }: AlphaAtlas, image: AlphaImage): void {
  const entry = images.get(image);
  if (!entry || --entry.users > 0) return;
  images.delete(image);
  ranges.delete(entry.firstTile);
  if (entry.firstTile !== NO_ROOM) giveBack(free, entry.firstTile, tileCountOf(image));
}

export const rangesAt = ({ ranges }: AlphaAtlas, firstTile: number): AlphaRanges =>
  ranges.get(firstTile) as AlphaRanges;

/** The image must be held. */
export function firstTileOf(atlas: AlphaAtlas, image: AlphaImage): number {
  const entry = atlas.images.get(image) as { firstTile: number };
  if (entry.firstTile !== NO_ROOM) return entry.firstTile;
  entry.firstTile = take(atlas.free, tileCountOf(image));
  if (entry.firstTile === NO_ROOM) {
    throw new Error(
      `The cut-outs' alpha images do not fit one ${atlas.width}x${atlas.mostRows} texture, with this one of ${image.width}x${image.height}. Use smaller images.`,
    );
  }
  atlas.ranges.set(entry.firstTile, createAlphaRanges(image));
  const across = tilesAlong(image.width);
  for (let i = 0; i < tileCountOf(image); i++) {
    writeTile(atlas, entry.firstTile + i, image, TILE_STEP * (i % across), TILE_STEP * Math.floor(i / across));
  }
  return entry.firstTile;
}
