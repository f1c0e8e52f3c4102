import { buildTopology, CLOSED, nextHalfEdge } from '@splitplane/geometry/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointAt } from '../src/decompose/vector.ts';
import { createShadowMesh } from '../src/index.ts';
import { simplifySurfaces } from '../src/internal.ts';
import { addHalfSpace, contains, nearestPoint } from '../src/shadow-mesh/nearest-point.ts';
import { addPlane, QUADRIC, quadricAt } from '../src/shadow-mesh/quadric.ts';
import { squaredDistanceToTriangle } from '../src/shadow-mesh/triangle-distance.ts';
import { box, door, join, lathe, pipe, sheet, sphere } from './meshes.ts';
import { blocks, countOf, deviation, posed, seeded, stainedShare } from './shadow-checks.ts';

const tolerance = 0.005;
const simplify = (mesh, options = {}) => createShadowMesh(mesh, { tolerance, ...options });
const warp = (mesh, place) => ({
  ...mesh,
  positions: Array.from({ length: mesh.positions.length / 3 }, (_, v) => place(...pointAt(mesh.positions, v))).flat(),
});
const reversed = (mesh) => ({ ...mesh, indices: mesh.indices.toReversed() });
/** `sphere` faces inwards. */
const ball = (rows) => reversed(sphere(rows));
const rock = (a = 3, b = 4) =>
  warp(ball(24), (x, y, z) => [x, y, z].map((each) => each * (1 + 0.15 * Math.sin(a * x + 1) * Math.cos(b * y + z))));
const hills = (east = 0) => sheet(32, 32, (u, v) => [east + u, 0.06 * Math.sin(7 * (east + u)) * Math.cos(5 * v), v]);
const shellsOf = (mesh) => [...buildTopology(mesh).shellKinds].map((kind) => kind & CLOSED);

describe('a shadow mesh is lighter, near the drawn mesh, and never shades it', () => {
  function check(mesh, most = 0.6) {
    const shadow = simplify(mesh);
    expect(countOf(shadow)).toBeLessThan(most * countOf(mesh));
    expect(stainedShare(posed(mesh), posed(shadow))).toBe(0);
    // The tolerance is enforced at sample points, and may be passed a little between them.
    expect(deviation(mesh, shadow)).toBeLessThan(1.25 * tolerance);
    expect(shellsOf(shadow)).toEqual(shellsOf(mesh));
  }

  it('on random rocks', () => {
    const waves = fc.integer({ min: 1, max: 5 });
    fc.assert(
      fc.property(waves, waves, (a, b) => check(rock(a, b))),
      { seed: 1, numRuns: 2 },
    );
  });
  it('on doors with windows, whose faces have triangles of no area', () => {
    const property = fc.property(fc.integer({ min: 1, max: 1e6 }), fc.nat(6), (seed, angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const mesh = warp(door(seeded(seed)), (x, y, z) => [cos * x + sin * z, y, cos * z - sin * x]);
      const shadow = simplify(mesh);
      expect(countOf(shadow)).toBeLessThan(0.8 * countOf(mesh));
      expect(deviation(mesh, shadow)).toBeLessThan(1.25 * tolerance);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
  it('on drums with narrow grooves, which get no deeper', () => {
    const [widths, depths] = [fc.constantFrom(0.005, 0.01, 0.02), fc.constantFrom(0.02, 0.04, 0.08)];
    const property = fc.property(widths, depths, (width, depth) => {
      const grooves = [0.15, 0, -0.15].flatMap((y) => [
        [1, y + width],
        [1 - depth, y],
        [1, y - width],
      ]);
      check(lathe(48, [[0, 0.3], [1, 0.3], ...grooves, [1, -0.3], [0, -0.3]]), 0.8);
    });
    fc.assert(property, { seed: 1, numRuns: 3 });
  });
  it('on open hills', () => check(hills()));
  it('in a cave, whose faces look inwards', () => {
    const { positions } = simplify(sphere(24));
    const radii = Array.from({ length: positions.length / 3 }, (_, v) => Math.hypot(...pointAt(positions, v)));
    expect(Math.min(...radii)).toBeGreaterThan(0.999);
  });
  it('on a double-sided solid', () => check({ ...rock(), doubleSided: true }));
  it('when every triangle has vertices of its own', () => {
    const { positions, indices } = rock();
    const soup = { positions: indices.flatMap((v) => pointAt(positions, v)) };
    expect(countOf(simplify(soup))).toBe(countOf(simplify(rock())));
  });
});

it('a double-sided sheet loses triangles only where it is flat', () => {
  const ramp = { ...sheet(24, 24, (u, v) => [u, Math.max(0, u - 0.5) ** 2 * (1 + v * v), v]), doubleSided: true };
  const shadow = simplify(ramp);
  expect(countOf(shadow)).toBeLessThan(0.7 * countOf(ramp));
  for (const side of [1, -1]) expect(stainedShare(posed(ramp), posed(shadow), side)).toBe(0);
  expect(stainedShare(posed(ramp), posed(simplify({ ...ramp, doubleSided: false })), -1)).toBeGreaterThan(0.1);
});

it('a railing far thinner than the tolerance keeps most of its shadow', () => {
  const radius = 0.004;
  const rail = pipe(
    [
      [-1, 2],
      [1, 2],
    ],
    radius,
    8,
    16,
  );
  const mesh = join([box([2, 1, 1], [-1, 0, 0]), reversed(rail)]);
  const shadow = posed(simplify(mesh));
  const random = seeded(5);
  const hits = Array.from({ length: 300 }, () =>
    blocks(shadow, [1.9 * random() - 0.95, 2 + radius * (2 * random() - 1), -1], [0, 0, 1]),
  );
  expect(hits.filter(Boolean).length).toBeGreaterThan(0.65 * hits.length);
});

describe('each material casts its own shadow, for a game may hide the others', () => {
  /** Sorts the triangles into two materials, by where their first corners lie. */
  function check(plain, isSecond) {
    const triangles = Array.from({ length: countOf(plain) }, (_, t) => plain.indices.slice(3 * t, 3 * t + 3));
    const lists = [false, true].map((wanted) =>
      triangles.filter(([corner]) => isSecond(...pointAt(plain.positions, corner)) === wanted).flat(),
    );
    const surfaces = lists.map(({ length }, i) => ({ firstIndex: i * lists[0].length, indexCount: length }));
    const lighter = simplifySurfaces({ ...plain, indices: lists.flat(), surfaces }, { tolerance });
    lists.forEach((indices, i) => {
      const shadow = lighter.get(surfaces[i].firstIndex);
      expect(countOf(shadow)).toBeGreaterThan(0);
      expect(deviation({ ...plain, indices }, shadow)).toBeLessThan(1.25 * tolerance);
    });
    return [...lighter.values()].reduce((sum, shadow) => sum + countOf(shadow), 0) / countOf(plain);
  }

  it('as a pane does in a flat roof', () => {
    const roof = sheet(16, 16, (u, v) => [u, 0, v]);
    expect(check(roof, (x, _, z) => Math.max(Math.abs(x - 0.5), Math.abs(z - 0.5)) < 0.2)).toBeLessThan(0.3);
  });
  it('as patches do on a rock', () => {
    const waves = fc.integer({ min: 2, max: 6 });
    const isLighter = (a, b) => check(rock(), (x, y) => Math.sin(a * x) > Math.cos(b * y)) < 0.8;
    // In the example, a shorter seam would cut across a corner of the other material.
    fc.assert(fc.property(waves, waves, isLighter), { seed: 1, numRuns: 3, examples: [[3, 4]] });
  });
});

describe('no crack opens', () => {
  it('between terrain chunks', () => {
    const borderOf = (mesh) => {
      const { triangles, twins } = buildTopology(mesh);
      const place = (h) => pointAt(mesh.positions, triangles[h]).map((each) => Math.fround(each));
      return [...twins.keys()]
        .filter((h) => twins[h] < 0)
        .map((h) => `${place(h)} ${place(nextHalfEdge(h))}`)
        .sort();
    };
    expect(borderOf(simplify(hills(1)))).toEqual(borderOf(hills(1)));
  });

  /** A ball with its sides cut flat at x = ±0.8. */
  const tile = warp(ball(24), (x, y, z) => [Math.max(-0.8, Math.min(0.8, x)), y, z]);
  const shifted = (mesh, by) => warp(mesh, (x, y, z) => [x + by, y, z]);
  const seam = [-0.3, -0.1, 0.1, 0.3].flatMap((z) => [-1e-4, 1e-4].map((x) => [0.8 + x, 2, z]));
  const isSealed = (mesh) => seam.every((origin) => blocks(posed(mesh), origin, [0, -1, 0]));

  it('between solid tiles', () => {
    const shadow = simplify(tile);
    const plain = { positions: [...shadow.positions], indices: [...shadow.indices] };
    expect(isSealed(join([plain, shifted(plain, 1.6)]))).toBe(true);
  });
  it('along a face that tiles meet at, which shrinks by no more than the tolerance', () => {
    const share = 0.04;
    const size = Math.hypot(1.6, 2, 2);
    for (const rows of [12, 16, 20, 24, 28]) {
      const drawn = warp(ball(rows), (x, y, z) => [Math.max(-0.8, Math.min(0.8, x)), y, z]);
      const isOnFace = (mesh) => (_, h) =>
        [0, 1, 2].every((k) => mesh.positions[3 * mesh.indices[h - (h % 3) + k]] > 0.8 - 1e-6);
      const faceOf = (mesh) => ({ positions: mesh.positions, indices: [...mesh.indices].filter(isOnFace(mesh)) });
      const [before, after] = [drawn, simplify(drawn, { tolerance: share })].map(faceOf);
      const corners = Float64Array.from(after.indices.flatMap((v) => pointAt(after.positions, v)));
      for (const v of before.indices) {
        const point = Float64Array.from(pointAt(before.positions, v));
        let least = Infinity;
        for (let at = 0; at < corners.length; at += 9)
          least = Math.min(least, squaredDistanceToTriangle(point, corners, at, Infinity));
        expect(Math.sqrt(least), `${rows} rows`).toBeLessThanOrEqual(share * size);
      }
    }
  });
  it('between solids of one mesh, too small to be taken for tiles', () => {
    const far = box([1, 1, 1], [40, 0, 0]);
    expect(
      isSealed(
        simplify(
          join([
            tile,
            shifted(
              warp(tile, (x, y, z) => [x, y + 0.013, z]),
              1.6,
            ),
            far,
          ]),
        ),
      ),
    ).toBe(true);
  });
});

describe('in a pose', () => {
  const arm = reversed(
    pipe(
      [
        [-1, 0],
        [1, 0],
      ],
      0.2,
      24,
      24,
    ),
  );
  const along = arm.positions.filter((_, i) => i % 3 === 0);
  const skinned = {
    ...arm,
    joints: along.flatMap(() => [0, 1]),
    weights: along.map((x) => Math.max(0, Math.min(1, 0.5 + x))).flatMap((share) => [1 - share, share]),
  };
  const turn = (c, s) => [c, s, 0, 0, -s, c, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const bend = (angle) => ({ jointMatrices: [...turn(1, 0), ...turn(Math.cos(angle), Math.sin(angle))] });

  it.each([
    ['with poses to go by', [bend(-1), bend(1)]],
    ['without', undefined],
  ])('a skin stays inside and near, %s', (_, poses) => {
    const shadow = simplify(skinned, { poses });
    expect(countOf(shadow)).toBeLessThan(0.7 * countOf(arm));
    for (const pose of [bend(0.6), bend(-1)]) {
      expect(stainedShare(posed(skinned, pose), posed(shadow, pose))).toBeLessThan(0.005);
      expect(deviation(posed(skinned, pose), posed(shadow, pose))).toBeLessThan(2 * tolerance);
    }
  });

  it('a morph target keeps a shape that the mesh lacks at rest', () => {
    const waist = warp(arm, (x, y, z) => [0, y, z].map((each) => -0.6 * each * Math.max(0, 1 - 16 * x * x) ** 2));
    const morphed = { ...arm, morphTargets: [waist.positions] };
    const shadow = simplify(morphed);
    expect(countOf(shadow)).toBeLessThan(0.7 * countOf(arm));
    for (const pose of [{ morphWeights: [0.5] }, { morphWeights: [1] }]) {
      expect(stainedShare(posed(morphed, pose), posed(shadow, pose))).toBe(0);
      expect(deviation(posed(morphed, pose), posed(shadow, pose))).toBeLessThan(1.25 * tolerance);
    }
  });
});

it('cut-outs keep their triangles and UVs, and stay joined to the rest', () => {
  const solid = rock();
  const uvs = solid.positions.filter((_, i) => i % 3 < 2).map(Math.fround);
  const image = { width: 1, height: 1, data: Uint8Array.of(0) };
  const mesh = { ...solid, uvs, cutOuts: [{ firstIndex: 3000, indexCount: 300, image, cutoff: 0.25 }] };
  const cornersOf = ({ cutOuts: [{ firstIndex, indexCount }], indices, positions, uvs }) =>
    Array.from(indices.slice(firstIndex, firstIndex + indexCount), (v) => [
      ...pointAt(positions, v).map(Math.fround),
      ...uvs.slice(2 * v, 2 * v + 2),
    ]);
  const shadow = simplify(mesh);
  expect(shadow.cutOuts).toEqual([{ firstIndex: expect.any(Number), indexCount: 300, image, cutoff: 0.25 }]);
  expect(cornersOf(shadow)).toEqual(cornersOf(mesh));
  expect(shellsOf({ ...shadow, cutOuts: [] })).toEqual([CLOSED]);
});

it('a tolerance of 0 only joins triangles that lie in one plane', () => {
  const floor = sheet(16, 16, (u, v) => [u, 0, v]);
  expect(countOf(simplify(floor, { tolerance: 0 }))).toBeLessThan(80);
  expect(simplify(rock(), { tolerance: 0 })).toBeUndefined();
});

it('there is none for a mesh with nothing to spare', () => {
  for (const mesh of [box([1, 2, 3]), { positions: [] }, { positions: new Array(9).fill(1) }]) {
    expect(simplify(mesh)).toBeUndefined();
  }
});

it('any soup gives a usable mesh or none', () => {
  const soup = fc.record({
    positions: fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 24, maxLength: 24 }),
    indices: fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(7)), { maxLength: 30 }).map((list) => list.flat()),
  });
  const property = fc.property(soup, (mesh) => {
    const all = join([mesh, sheet(4, 4, (u, v) => [2 * u, 1, 2 * v])]);
    const shadow = simplify(all, { tolerance: 0.1 }) ?? all;
    expect(Array.from(shadow.positions).every(Number.isFinite)).toBe(true);
    expect(deviation(all, shadow)).toBeLessThan(0.125);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('bad options are refused with their cure', () => {
  for (const bad of [-1, 5, Number.NaN, '0.005', undefined]) {
    expect(() => simplify(box([1, 1, 1]), { tolerance: bad })).toThrow(/^tolerance is .* such as 0.005/);
  }
  const skinned = { ...box([1, 1, 1]), joints: new Array(8).fill(1), weights: new Array(8).fill(1) };
  expect(() => simplify(skinned, { poses: [{ jointMatrices: new Array(16).fill(0) }] })).toThrow(/Give 32 finite/);
});

it('the nearest point of a region beats every other point of it', () => {
  const random = seeded(11);
  const vector = () => Float64Array.of(random() - 0.5, random() - 0.5, random() - 0.5);
  for (let trial = 0; trial < 100; trial++) {
    const [region, scratch] = [0, 1].map(() => ({ values: new Float64Array(), count: 0 }));
    const quadric = new Float64Array(QUADRIC);
    for (let i = 0; i < 8; i++) {
      addHalfSpace(region, ...vector(), 0.1 * random());
      addPlane(quadric, 0, ...vector(), random(), random());
    }
    const best = new Float64Array(3);
    nearestPoint(best, quadric, region, 1e-12, scratch);
    expect(contains(region, best, 1e-9)).toBe(true);
    const others = Array.from({ length: 200 }, () => vector().map((each, k) => best[k] + 0.1 * each));
    const values = others.filter((other) => contains(region, other, 0)).map((other) => quadricAt(quadric, 0, ...other));
    expect(Math.min(...values)).toBeGreaterThan(quadricAt(quadric, 0, ...best));
  }
});

it('the distance to a triangle is to its face, an edge or a corner', () => {
  const corners = Float64Array.of(0, 0, 0, 4, 0, 0, 0, 4, 0);
  const to = (...point) => squaredDistanceToTriangle(Float64Array.from(point), corners, 0, Infinity);
  expect([to(1, 1, 3), to(2, -1, 1), to(3, 3, 0), to(-2, 1, 0), to(6, -1, 0)]).toEqual([9, 2, 2, 4, 5]);
});
