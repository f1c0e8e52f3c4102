import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { CUBE, floor, surface } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, translation } from '../../volumes/test/scenes.ts';
import { simulate } from '../src/index.ts';

const SIZE = { width: 400, height: 300 };
const CAMERA = cameraAt([1.5, 2, 2.5], [0, 0.2, 0]);
/** Without its bottom, so that both its halves cast. */
const OPEN_CUBE = { ...CUBE, indices: CUBE.indices.filter((_, i) => i < 12 || i >= 18) };
/** Curved too little to see, and too much for any of it to be one flat. */
const CURVED = surface(9, 9, (s, t) => [8 * s - 4, -2e-3 * ((s - 0.5) ** 2 + (t - 0.5) ** 2), 4 - 8 * t]);

describe.each([
  ['a solid on a floor', CUBE, floor(30)],
  ['an open shell on a floor', OPEN_CUBE, floor(30)],
  ['a solid on curved ground', CUBE, CURVED],
  ['an open shell on curved ground', OPEN_CUBE, CURVED],
])('%s', (_, mesh, ground) => {
  const objects = [
    { mesh: ground, matrix: translation([0, 0, 0]), castShadow: false },
    { mesh, matrix: mat4.rotateY([], translation([0, ground === CURVED ? 0.499 : 0.5, 0]), 0.1) },
  ];

  /** How many pixels `auto` has lighter than Z-fail, and how many darker. */
  function differences(light) {
    const [plain, auto] = ['z-fail', 'auto'].map((algorithm) =>
      simulate({ objects }, CAMERA, light, { algorithm, ...SIZE }),
    );
    return [1, -1].map(
      (sign) => auto.mask.filter((value, i) => i % 4 === 0 && sign * (value - plain.mask[i]) > 0).length,
    );
  }

  test('lets no light leak under it, however low the light', () => {
    expect(differences(lightAt([-0.5, 0.4, -25]))[0]).toBeLessThan(3);
  });

  test('has no dark line along its lit foot, however high the light', () => {
    expect(differences(lightAt([2, 25, 2]))[1]).toBeLessThan(3);
  });
});
