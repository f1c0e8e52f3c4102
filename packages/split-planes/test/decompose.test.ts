import { checkMeshSource, weldVertices } from '@splitplane/geometry/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decompose } from '../src/index.ts';
import { partPerShell } from '../src/internal.ts';
import { box, join, knot, pipe, sphere } from './meshes.ts';

const ARCH = [
  [0, 0],
  [0, 4],
  [4, 4],
  [4, 0],
];

function partNear({ positions, indices }, { partOfTriangle }, point) {
  const distances = indices.map((v) => Math.hypot(...point.map((value, k) => value - positions[3 * v + k])));
  return partOfTriangle[Math.floor(distances.indexOf(distances.reduce((a, b) => Math.min(a, b))) / 3)];
}

/** Both points lie within `tolerance` of the line through `through` along a coordinate axis. */
function expectAlong({ method, points }, axis, through, tolerance) {
  expect(method).toBe('point-point-light');
  for (const point of points) {
    expect(Math.hypot(...point.map((value, k) => (k === axis ? 0 : value - through[k])))).toBeLessThan(tolerance);
  }
}

function expectUsable(mesh, decomposition) {
  checkMeshSource({ ...mesh, decomposition });
  expect(new Set(decomposition.partOfTriangle).size || 1).toBe(decomposition.planes.length);
  expect(decomposition.planes.flatMap(({ points }) => points.flat()).every(Number.isFinite)).toBe(true);
  expect(decomposition.weld).toEqual(weldVertices(mesh));
}

describe('parts', () => {
  test.each([
    ['a coarse sphere', sphere(4)],
    ['a sphere', sphere(10)],
    ['a fine sphere', sphere(30)],
    ['a cube', box([1, 1, 1])],
    ['a wall', box([4, 3, 0.2])],
    ['a slab', box([4, 0.2, 3])],
    ['a beam', box([5, 0.3, 0.3])],
  ])('%s stays whole', (_, mesh) => {
    expect(decompose(mesh).planes).toHaveLength(1);
  });

  test('a pole gets a plane along its axis', () => {
    const { planes } = decompose(pipe(ARCH.slice(0, 2), 0.1));
    expect(planes).toHaveLength(1);
    expectAlong(planes[0], 1, [0, 0, 0], 0.05);
  });

  test.each([
    ['coarse', pipe(ARCH, 0.1)],
    ['fine', pipe(ARCH, 0.1, 60, 24)],
  ])('one %s bent pipe is cut into its runs', (_, mesh) => {
    const result = decompose(mesh, { minGain: 0.01 });
    expect(result.planes).toHaveLength(3);
    for (const [axis, middle] of [
      [1, [0, 2, 0]],
      [0, [2, 4, 0]],
      [1, [4, 2, 0]],
    ]) {
      expectAlong(result.planes[partNear(mesh, result, middle)], axis, middle, 0.2);
    }
  });

  test('shells in line share a part, and one that lies across them has its own', () => {
    const posts = [0, 1, 2, 3].map((y) => box([0.1, 0.9, 0.1], [0, y, 0]));
    const { partOfTriangle } = decompose(join([...posts, box([3, 0.1, 0.1], [0.2, 3, 0])]), { minGain: 0.01 });
    const [post, beam] = [partOfTriangle[0], partOfTriangle[48]];
    expect(beam).not.toBe(post);
    expect([...partOfTriangle]).toEqual([...Array(48).fill(post), ...Array(12).fill(beam)]);
  });

  test('a straight limb is cut at its joint', () => {
    const limb = pipe(ARCH.slice(0, 2), 0.1);
    const joints = limb.positions.filter((_, i) => i % 3 === 1).map((y) => (y > 1.6 ? 7 : 2));
    const result = decompose({ ...limb, joints, weights: joints.map(() => 1) });
    const [ankle, shin, thigh, hip] = [0.5, 1, 2.5, 4].map((y) => partNear(limb, result, [0, y, 0]));
    expect([ankle === shin, shin === thigh, thigh === hip]).toEqual([true, false, true]);
  });

  test('thousands of loose triangles are gathered into no more than maxParts', () => {
    const positions = Array.from({ length: 9 * 4000 }, (_, i) => {
      const leaf = Math.floor(i / 9);
      return Math.sin((1 + (i % 3)) * leaf * leaf) + 0.02 * Math.sin(i * i);
    });
    const result = decompose({ positions }, { maxParts: 12 });
    expectUsable({ positions }, result);
    expect(result.planes.length).toBeGreaterThan(1);
    expect(result.planes.length).toBeLessThanOrEqual(12);
  });

  test('partPerShell follows each shell', () => {
    const { planes, partOfTriangle } = partPerShell(join([box([4, 1, 1]), box([1, 1, 6], [0, 2, 0])]));
    expect([...partOfTriangle]).toEqual([...Array(12).fill(0), ...Array(12).fill(1)]);
    expectAlong(planes[0], 0, [0, 0.5, 0.5], 1e-6);
    expectAlong(planes[1], 2, [0.5, 2.5, 0], 1e-6);
  });
});

describe('input', () => {
  const arch = pipe(ARCH, 0.1);

  test('the same mesh gives the same result, whatever decomposition it has', () => {
    const mesh = knot(600);
    const result = decompose(mesh);
    expect(result.planes.length).toBeGreaterThan(3);
    expect(decompose({ ...mesh, decomposition: { planes: [], partOfTriangle: [9] } })).toEqual(result);
  });

  test('a mesh stored turned, mirrored, stretched and far away gives the same runs, in its own space', () => {
    const stored = ([x, y, z]) => [60_000 + x / 4, z, y * 2];
    const positions = arch.positions.map((_, i) => stored(arch.positions.slice(i - (i % 3)))[i % 3]);
    const transform = [4, 0, 0, 0, 0, 0, 1, 0, 0, 0.5, 0, 0, 5, 5, 5, 1];
    const mesh = { positions, indices: arch.indices };
    const result = decompose(mesh, { transform, minGain: 0.01 });
    expect(result.planes).toHaveLength(3);
    const middle = stored([4, 2, 0]);
    expectAlong(result.planes[partNear(mesh, result, middle)], 2, middle, 0.1);
  });

  test('a transform of zero scale is ignored', () => {
    expect(decompose(arch, { transform: Array(16).fill(0) })).toEqual(decompose(arch));
  });

  test.each([{ maxParts: 1 }, { minGain: 1 }])('%o keeps the mesh whole', (options) => {
    expect(decompose(arch, options).planes).toHaveLength(1);
  });

  test('any soup gets a usable decomposition', () => {
    const anyPositions = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 24, maxLength: 24 });
    const anyTriangles = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(7)), { maxLength: 24, size: 'max' });
    fc.assert(
      fc.property(anyPositions, anyTriangles, fc.constantFrom(1e-20, 1, 1e20), (grid, triangles, scale) => {
        const mesh = { positions: grid.map((value) => value * scale), indices: triangles.flat() };
        expectUsable(mesh, decompose(mesh));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test.each([
    ['an empty mesh', []],
    ['a collapsed triangle', Array(9).fill(1)],
    ['a triangle without area', [0, 0, 0, 1, 0, 0, 2, 0, 0]],
  ])('%s is one part', (_, positions) => {
    const result = decompose({ positions });
    expectUsable({ positions }, result);
    expect(result.planes).toHaveLength(1);
  });

  test.each([
    [{ positions: [0, 0, Number.NaN], indices: [0, 0, 0] }, {}, /Vertex 0 has NaN/],
    [arch, { maxParts: 0 }, /maxParts is 0/],
    [arch, { minGain: Number.NaN }, /minGain is NaN/],
    [arch, { transform: [1, 2, 3] }, /16 finite numbers/],
  ])('bad input %# is named', (mesh, options, message) => {
    expect(() => decompose(mesh, options)).toThrow(message);
  });
});
