import { alphaAt } from '@splitplane/geometry/internal';
import { expect, test } from 'vitest';
import { forSeeds, pick } from '../../geometry/test/soups.ts';
import * as at from '../src/layout.ts';
import { readAlpha } from '../src/lookup/read-alpha.ts';
import { createAlphaAtlas, firstRowOf, holdImage, releaseImage } from '../src/memory/alpha-atlas.ts';
import { randomImage } from './world.ts';

const MODES = { repeat: at.WRAP_REPEAT, clamp: at.WRAP_CLAMP, mirror: at.WRAP_MIRROR };

function store(atlas, image) {
  holdImage(atlas, image);
  return firstRowOf(atlas, image);
}

test('strips read as their image does, up to its edges and past them, as images come and go', () => {
  forSeeds(6, (random) => {
    const atlas = createAlphaAtlas(256);
    const images = Array.from({ length: 8 }, () => randomImage(random));
    for (const image of images.slice(0, 5)) store(atlas, image);
    for (const image of images.splice(1, 2)) releaseImage(atlas, image);
    const firstRows = images.map((image) => store(atlas, image));
    for (const [i, image] of images.entries()) {
      for (let read = 0; read < 100; read++) {
        const [wrapS, wrapT] = [0, 1].map(() => pick(random, Object.keys(MODES)));
        const [u, v] = [0, 1].map(() => pick(random, [random(-3, 3), Math.round(random(-3, 3)) - 1e-20, 1 - 1e-9]));
        const about = Float32Array.of(
          image.width,
          image.height,
          firstRows[i],
          MODES[wrapS] + at.WRAP_MODES * MODES[wrapT],
        );
        expect(readAlpha(atlas, about, 0, u, v)).toBeCloseTo(alphaAt({ image, wrapS, wrapT }, u, v), 9);
      }
    }
  });
});

test('the smallest image makes the atlas grow, which is how a host knows of cut-outs', () => {
  const atlas = createAlphaAtlas(4096);
  expect(atlas.height).toBe(1);
  store(atlas, { width: 1, height: 1, data: Uint8Array.of(0) });
  expect(atlas.height).toBeGreaterThan(1);
});

test('an image with more strips than a shader can count is refused, though the texture has room', () => {
  const image = { width: 8192, height: 8192, data: new Uint8Array(8192 * 8192) };
  expect(() => store(createAlphaAtlas(16384), image)).toThrow(/8192x8192.*smaller images/);
});
