import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawOf, execute, partOf } from './hand-made-pass.ts';

const SEEDED = { seed: 2005, numRuns: 300 };
const SIZE = { width: 37, height: 29 };

const spread = (limit) => fc.noBias(fc.integer({ min: -1e6, max: 1e6 })).map((n) => (n * limit) / 1e6);
/** Anywhere in clip space: behind the eye, at infinity, far past the guard band, or on pixel centres. */
const anyVertex = fc.oneof(
  fc.tuple(spread(2), spread(2), spread(2), spread(2)),
  fc.tuple(spread(2), spread(2), spread(2), fc.constant(0)),
  fc.tuple(spread(1e4), spread(1e4), spread(1e4), spread(1)),
  fc.tuple(fc.integer({ min: -18, max: 18 }), fc.integer({ min: -14, max: 14 }), spread(1)).map(([x, y, z]) => {
    return [(2 * x) / SIZE.width, (2 * y) / SIZE.height, z, 1];
  }),
);
/** In front of the eye, but often past the near, far and side planes. */
const vertexInFront = fc.tuple(spread(3), spread(3), spread(2), fc.constantFrom(1, 0.7, 0.05));
const tetrahedron = (vertex) =>
  fc.tuple(vertex, vertex, vertex, vertex).map(([a, b, c, d]) => [a, b, c, a, c, d, a, d, b, b, d, c]);
const terrain = fc.tuple(spread(0.03), spread(0.03), spread(0.5), fc.integer({ min: 0, max: 40 })).map(
  ([dx, dy, z, cliff]) =>
    (x, y) =>
      x > cliff ? 1 : Math.max(-0.99, Math.min(0.99, z + dx * (x - 18) + dy * (y - 14))),
);
const hardware = fc.record({
  tileSize: fc.constantFrom(1, 3, 8, 16, 64),
  tileCulling: fc.boolean(),
  splitAgainst: fc.constantFrom('zmin', 'zmax'),
});

describe('coverage', () => {
  it('is watertight: a closed surface through the eye plane covers each pixel as often from front as from back', () => {
    let covered = 0;
    const property = fc.property(tetrahedron(anyVertex), (vertices) => {
      const { counts, work } = execute([drawOf(vertices, { rule: 'always', depthClamp: true })], () => 0, {}, SIZE);
      covered += work[3];
      // The eye is either outside, or inside once.
      expect([0, 1, -1]).toContain(counts[0]);
      expect(new Set(counts).size).toBe(1);
    });
    fc.assert(property, { ...SEEDED, numRuns: 1500 });
    expect(covered).toBeGreaterThan(500_000);
  });

  it('clips an edge alike from both ends: a triangle and its reverse cancel', () => {
    const property = fc.property(anyVertex, anyVertex, anyVertex, terrain, (a, b, c, depthAt) => {
      const { counts } = execute([drawOf([a, b, c, c, b, a], { rule: 'always' })], depthAt, {}, SIZE);
      expect(new Set(counts)).toEqual(new Set([0]));
    });
    fc.assert(property, SEEDED);
  });

  it('gives each pixel to exactly one triangle of a fan whose edges run through pixel centres', () => {
    const ring = [-2, 0, -2, -2, 0, -2, 2, -2, 2, 0, 2, 2, 0, 2, -2, 2];
    const corner = (i) => [ring[(2 * i) % 16] + 1 / 16, ring[(2 * i + 1) % 16] + 1 / 16, 0];
    const fan = Array.from({ length: 8 }, (_, i) => [[1 / 16, 1 / 16, 0], corner(i), corner(i + 1)]).flat();
    expect(new Set(execute([drawOf(fan, { rule: 'always' })], () => 0).counts)).toEqual(new Set([1]));
  });

  it('takes a vertex with w = 0 to infinity', () => {
    const upperRightQuarter = [
      [0, 0, 0, 1],
      [1, 0, 0, 0],
      [0, 1, 0, 0],
    ];
    const { countAt, work } = execute([drawOf(upperRightQuarter)], () => 0.5);
    expect([work[3], countAt(8, 8), countAt(15, 15)]).toEqual([64, 1, 1]);
  });

  it('draws nothing of a triangle with a NaN corner', () => {
    for (let k = 0; k < 4; k++) {
      const corners = [[-1, -1, 0, 1].with(k, Number.NaN), [1, -1, 0], [0, 1, 0]];
      expect(execute([drawOf(corners, { rule: 'always' })], () => 0).work).toEqual([0, 0, 0, 0]);
    }
  });
});

describe('the counts', () => {
  it('are the same for any tile size, with tile culling on or off', () => {
    const rule = fc.constantFrom('z-pass', 'z-fail', 'always');
    const bounds = fc.tuple(spread(1), spread(1)).map((pair) => pair.sort((a, b) => a - b));
    const property = fc.property(tetrahedron(anyVertex), terrain, rule, bounds, hardware, (...drawn) => {
      const [vertices, depthAt, rule, bounds, settings] = drawn;
      const run = (hardware) =>
        execute([drawOf(vertices, { rule })], depthAt, { parts: partOf({ bounds }), depthBounds: true }, hardware);
      const plain = run({ ...SIZE, tileSize: 1, tileCulling: false });
      const tiled = run({ ...SIZE, ...settings });
      expect(tiled.counts).toEqual(plain.counts);
      expect(tiled.work[3]).toBe(plain.work[3]);
    });
    fc.assert(property, SEEDED);
  });

  it('are the same for any split plane: random, degenerate, through the camera or not a number', () => {
    const plane = fc.oneof(
      fc.tuple(spread(1), spread(1), spread(1), spread(1)),
      fc.tuple(spread(1), spread(1), fc.constant(0), spread(1)),
      fc.constantFrom([0, 0, 0, 0], [0, 0, 1e-40, 0], [Number.NaN, 0, 1, 0], [0, Number.POSITIVE_INFINITY, 1, 0]),
    );
    let shadowed = 0;
    const property = fc.property(tetrahedron(vertexInFront), terrain, plane, hardware, (...drawn) => {
      const [vertices, depthAt, plane, settings] = drawn;
      const run = (rule, hardware) =>
        execute([drawOf(vertices, { rule, depthClamp: true })], depthAt, { parts: partOf({ plane }) }, hardware).counts;
      const zFail = run('z-fail', SIZE);
      shadowed += zFail.filter(Boolean).length;
      expect(run('split', { ...SIZE, ...settings })).toEqual(zFail);
    });
    fc.assert(property, SEEDED);
    expect(shadowed).toBeGreaterThan(5000);
  });
});
