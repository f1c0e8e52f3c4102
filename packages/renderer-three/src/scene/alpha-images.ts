import type { AlphaImage } from '@splitplane/geometry';
import { cached } from '@splitplane/geometry/internal';
import type { Texture } from 'three';

/** `map` cuts by its alpha, and `alphaMap` by its green. */
export type Channel = 'a' | 'g';

/**
 * Reads one channel of a texture at full size, as a shader would see it, with the row at v = 0 first. A renderer that
 * cannot answer at once returns a promise; until it settles, what was read before is used, or nothing is cast.
 */
export type ReadChannel = (texture: Texture, channel: Channel) => AlphaImage | Promise<AlphaImage | undefined>;

/** Undefined while the texture has no image. Returns the same object until the image changes. */
export type AlphaOf = (texture: Texture, channel: Channel) => AlphaImage | undefined;

interface AlphaReading {
  version: number;
  image: AlphaImage | undefined;
}

/** A texture's size in texels; 0 while it has not loaded. */
export function sizeOf({ image }: Texture): { width: number; height: number } {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight, displayWidth, displayHeight, width, height } = (image ??
    {}) as Record<string, number | undefined>;
  return {
    width: naturalWidth ?? videoWidth ?? displayWidth ?? width ?? 0,
    height: naturalHeight ?? videoHeight ?? displayHeight ?? height ?? 0,
  };
}

/** The image in rows that were read back with padding, each `stride` bytes after the last. */
export function imageOfRows(rows: Uint8Array, stride: number, width: number, height: number): AlphaImage {
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) data.set(rows.subarray(stride * y, stride * y + width), width * y);
  return { width, height, data };
}

/** Clones of a texture share its source, and so one reading, unless they upload it differently. */
const wayOf = ({ flipY, colorSpace }: Texture, channel: Channel): number =>
  (flipY ? 1 : 0) + (channel === 'a' ? 0 : colorSpace === 'srgb' ? 2 : 4);

export function createAlphaImages(read: ReadChannel): AlphaOf {
  const readingsOf = cached((): AlphaReading[] => []);

  function readAgain(reading: AlphaReading, texture: Texture, channel: Channel): void {
    const { width, height } = sizeOf(texture);
    if (width * height === 0) return;
    const { version } = texture.source;
    const result = read(texture, channel);
    reading.version = version;
    if (!('then' in result)) reading.image = result;
    else result.then((image) => Object.assign(reading, { image }));
  }

  return (texture, channel) => {
    const { source } = texture;
    const ways = readingsOf(source);
    const way = wayOf(texture, channel);
    ways[way] ??= { version: -1, image: undefined };
    const isUploadable = texture.version > 0 || texture.isRenderTargetTexture;
    if (isUploadable && ways[way].version !== source.version) readAgain(ways[way], texture, channel);
    return ways[way].image;
  };
}
