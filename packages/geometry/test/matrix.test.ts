import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { forSeeds } from '../../geometry/test/soups.ts';
import { identity, invert, invertAffine, thicken } from '../src/spatial/matrix.ts';

test('invert agrees with gl-matrix, and gives the sign of the determinant', () => {
  forSeeds(100, (random) => {
    const matrix = identity().map(() => random(-2, 2));
    const inverse = identity();
    expect(invert(inverse, matrix)).toBe(Math.sign(mat4.determinant(matrix)));
    for (const [i, value] of mat4.invert(identity(), matrix).entries()) expect(inverse[i] / value).toBeCloseTo(1, 6);
  });
  expect(invert(identity(), new Float64Array(16))).toBe(0);
});

/** Turned, scaled, and turned again. */
function skewed(random, scale) {
  const turn = (matrix) => mat4.rotate(matrix, matrix, random(0, 7), [random(-1, 1), random(-1, 1), 1]);
  const matrix = turn(mat4.fromTranslation(identity(), [random(-9, 9), random(-9, 9), random(-9, 9)]));
  return turn(mat4.scale(matrix, matrix, scale));
}

test('invertAffine agrees with gl-matrix, and thicken leaves what it can invert alone', () => {
  forSeeds(100, (random) => {
    const matrix = skewed(random, [random(-2, 2), 10 ** random(-3, 3), 10 ** random(-3, 3)]);
    const [thickened, inverse] = [matrix.slice(), identity()];
    thicken(thickened);
    expect(thickened).toEqual(matrix);
    expect(invertAffine(inverse, matrix)).toBe(Math.sign(mat4.determinant(matrix)));
    for (const [i, value] of mat4.invert(identity(), matrix).entries()) expect(inverse[i]).toBeCloseTo(value, 3);
  });
});

test('thicken gives a squashed matrix an inverse, and moves nothing that would show', () => {
  forSeeds(100, (random) => {
    const size = 10 ** random(-3, 3);
    const matrix = skewed(random, [size, 0, size]);
    const [thickened, inverse] = [matrix.slice(), identity()];
    thicken(thickened);
    for (let i = 0; i < 16; i++) expect(Math.abs(thickened[i] - matrix[i])).toBeLessThan(1e-9 * size);
    expect(invertAffine(inverse, thickened)).not.toBe(0);
    const product = mat4.multiply(identity(), inverse, thickened);
    for (let i = 0; i < 12; i++) expect(product[i]).toBeCloseTo(identity()[i], 4);
  });
});

test.each([[[0, 0, 0]], [[0, 3, 0]]])('a scale of %j leaves no area, and no inverse', (scale) => {
  const matrix = mat4.fromScaling(identity(), scale);
  thicken(matrix);
  expect(matrix.every(Number.isFinite)).toBe(true);
  expect(invertAffine(identity(), matrix)).toBe(0);
});
