import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { forSeeds } from '../../geometry/test/soups.ts';
import { identity, invert } from '../src/spatial/matrix.ts';

test('invert agrees with gl-matrix, and gives the sign of the determinant', () => {
  forSeeds(100, (random) => {
    const matrix = identity().map(() => random(-2, 2));
    const inverse = identity();
    expect(invert(inverse, matrix)).toBe(Math.sign(mat4.determinant(matrix)));
    for (const [i, value] of mat4.invert(identity(), matrix).entries()) expect(inverse[i] / value).toBeCloseTo(1, 6);
  });
  expect(invert(identity(), new Float64Array(16))).toBe(0);
});
