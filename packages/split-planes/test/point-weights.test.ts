import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dot, moved, pointAt } from '../src/decompose/vector.ts';
import { weighVertices } from '../src/internal.ts';
import { pipe, sheet } from './meshes.ts';

it.each([
  [
    'a limb, off the plane of its nearest ring',
    pipe(
      [
        [0, 0],
        [4, 0],
      ],
      0.1,
      2,
    ),
    [0.4, 0, 0],
  ],
  ['a flat part', sheet(3, 3, (u, v) => [u, 0, v]), [0.4, 0, 0.1]],
  ['a single vertex', { positions: [1, 2, 3] }, [1, 2, 3]],
])('a point follows any turn, stretch and shift of %s', (_, { positions }, point) => {
  const all = Array.from({ length: positions.length / 3 }, (_, v) => v);
  const { vertices, weights } = weighVertices(all, (v) => moved(pointAt(positions, v), point, -1));
  const number = fc.integer({ min: -10, max: 10 });
  const property = fc.property(fc.tuple(number, number, number), number, (row, shift) => {
    const sum = weights.reduce(
      (total, weight, i) => total + weight * (dot(row, pointAt(positions, vertices[i])) + shift),
      0,
    );
    expect(sum).toBeCloseTo(dot(row, point) + shift, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
