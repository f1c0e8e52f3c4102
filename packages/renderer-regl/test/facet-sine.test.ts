import { expect, test } from 'vitest';
import { measureFacetSine } from '../src/index.ts';

/** An open prism with the normals of a cylinder. */
function prism(sides) {
  const around = Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides);
  const normals = around.flatMap((angle) => [0, 1].flatMap(() => [Math.cos(angle), Math.sin(angle), 0]));
  return {
    normals,
    positions: normals.map((value, i) => (i % 6 === 5 ? 1 : value)),
    indices: around.flatMap((_, i) => [0, 2, 1, 1, 2, 3].map((k) => (2 * i + k) % (2 * sides))),
  };
}

test.each([6, 8, 32])('the normals of a prism of %i sides stray by half the angle between sides', (sides) => {
  expect(measureFacetSine(prism(sides))).toBeCloseTo(Math.sin(Math.PI / sides), 6);
});

test('flat shading and an empty mesh need no remedy', () => {
  expect(measureFacetSine({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], normals: [0, 0, 2, 0, 0, 2, 0, 0, 2] })).toBe(0);
  expect(measureFacetSine({ positions: [], normals: [] })).toBe(0);
});

test('slivers and degenerate triangles do not decide it, and creases do not push it past 45 degrees', () => {
  const { positions, normals, indices } = prism(32);
  const withSliver = {
    positions: [...positions, 0, 0, 0, 0.01, 0, 0, 0, 0.01, 0],
    normals: [...normals, 1, 0, 0, 1, 0, 0, 1, 0, 0],
    indices: [...indices, 64, 65, 66, 0, 0, 0],
  };
  expect(measureFacetSine(withSliver)).toBeCloseTo(Math.sin(Math.PI / 32), 6);
  expect(measureFacetSine(prism(3))).toBe(Math.SQRT1_2);
});

test('normals that do not match the positions are refused', () => {
  expect(() => measureFacetSine({ positions: [0, 0, 0], normals: [] })).toThrow(/0 normal values for 3 position/);
});

/** The mesh with one more triangle, of the given area, whose normals stray by the angle. */
function withTriangle({ positions, normals, indices }, area, angle) {
  const first = positions.length / 3;
  return {
    positions: [...positions, 0, 0, 0, 2, 0, 0, 0, area, 0],
    normals: [
      ...normals,
      ...Array(3)
        .fill([Math.sin(angle), 0, Math.cos(angle)])
        .flat(),
    ],
    indices: [...indices, first, first + 1, first + 2],
  };
}

test.each([
  ['creases on a quarter of the area', 2, 1.3],
  ['poor normals on a fifth of it', 1.5, 0.7],
  ['flat caps four times its size', 25, 0],
])("a cylinder's value is not decided by %s", (_, area, angle) => {
  expect(measureFacetSine(withTriangle(prism(32), area, angle))).toBeCloseTo(Math.sin(Math.PI / 32), 6);
});

test('nested positions, normals and cells give what flat ones do', () => {
  const rows = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
  const { positions, normals, indices } = prism(8);
  const nested = { positions: rows(positions), normals: rows(normals), cells: rows(indices) };
  expect(measureFacetSine(nested)).toBeCloseTo(Math.sin(Math.PI / 8), 6);
  expect(() => measureFacetSine({ ...nested, normals: undefined })).toThrow(/no `normals`/);
});
