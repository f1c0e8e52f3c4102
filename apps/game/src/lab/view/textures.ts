import type { Surface } from '@splitplane/assets';
import type { Regl, Texture2D, Texture2DOptions } from 'regl';
import type { Images } from '../worker/decode-images.ts';

/** A scene's images on the GPU. */
export interface Textures {
  /** Plain white for a surface that has none. */
  of(surface: Surface): Texture2D;
  /** Call it before drawing, and again after a lost context. */
  upload(): void;
  dispose(): void;
}

const WHITE = { width: 1, height: 1, data: [255, 255, 255, 255] };

export function createTextures(regl: Regl, images: Images): Textures {
  const numbers = new Map([...images.keys()].map((bytes, number) => [bytes, number]));
  const made = new Map<string, { texture: Texture2D; options: Texture2DOptions }>();

  function find(key: string, options: Texture2DOptions): Texture2D {
    const entry = made.get(key) ?? { texture: regl.texture(), options };
    made.set(key, entry);
    return entry.texture;
  }

  return {
    of({ texture }) {
      const image = texture && images.get(texture.bytes);
      if (!image) return find('', WHITE);
      const { bytes, wrapS, wrapT } = texture;
      // regl takes an ImageBitmap, though its types do not say so.
      const options = { data: image as never, wrapS, wrapT, min: 'mipmap', mag: 'linear' } as const;
      return find(`${numbers.get(bytes)} ${wrapS} ${wrapT}`, options);
    },
    upload() {
      for (const { texture, options } of made.values()) texture(options);
    },
    dispose() {
      for (const { texture } of made.values()) texture.destroy();
    },
  };
}
