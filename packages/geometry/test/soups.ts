// Seeded meshes for the tests of this package and of those above it.
import fc from 'fast-check';

export function createRandom(seed) {
  let state = seed | 0;
  return (low = 0, high = 1) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return low + ((high - low) * ((mixed ^ (mixed >>> 15)) >>> 0)) / 2 ** 32;
  };
}

/** Runs the check with `runs` generators, the same ones every time. */
export function forSeeds(runs, check) {
  fc.assert(
    fc.property(fc.noBias(fc.noShrink(fc.integer())), (seed) => void check(createRandom(seed))),
    { seed: 1, numRuns: runs },
  );
}

export const pick = (random, list) => list[Math.floor(random(0, list.length))];
export const vector = (random, reach) => [0, 1, 2].map(() => random(-reach, reach));

export const CUBE = {
  positions: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [0, 1, 2].map((k) => ((i >> k) & 1) - 0.5)),
  indices: [0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6],
};

export const floor = (half) => ({
  positions: [-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1].map((value) => value * half),
  indices: [0, 1, 2, 0, 2, 3],
});

/** A grid of quads over a function of two fractions, with its seams left as the function's rounding leaves them. */
export function surface(columns, rows, place) {
  const positions = [];
  const indices = [];
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= rows; j++) {
      positions.push(...place(i / columns, j / rows));
      const a = i * (rows + 1) + j;
      if (i < columns && j < rows) indices.push(a, a + rows + 1, a + rows + 2, a, a + rows + 2, a + 1);
    }
  }
  return { positions, indices };
}

export const torus = (columns, rows) =>
  surface(columns, rows, (s, t) => {
    const [u, v] = [2 * Math.PI * s, 2 * Math.PI * t];
    return [(0.7 + 0.3 * Math.cos(v)) * Math.cos(u), (0.7 + 0.3 * Math.cos(v)) * Math.sin(u), 0.3 * Math.sin(v)];
  });

export const sphere = (columns, rows) =>
  surface(columns, rows, (s, t) => {
    const [u, v] = [2 * Math.PI * s, Math.PI * t];
    return [Math.sin(v) * Math.cos(u), Math.sin(v) * Math.sin(u), -Math.cos(v)];
  });

/** Few vertices and many triangles: open, non-manifold, collapsed and repeated, all at once. */
function tangle(random) {
  const count = Math.floor(random(4, 12));
  return {
    positions: Array.from({ length: count }, () => vector(random, 1)).flat(),
    indices: Array.from({ length: 3 * Math.floor(random(1, 24)) }, () => Math.floor(random(0, count))),
  };
}

const reversed = ([a, b, c]) => [a, c, b];
const DAMAGE = [
  (triangle) => [triangle],
  (triangle) => [triangle],
  (triangle) => [reversed(triangle)],
  (triangle) => [triangle, reversed(triangle)],
  (triangle, random) => pick(random, [[triangle], [triangle], [triangle], []]),
  (triangle, random) => pick(random, [[triangle], [triangle], [reversed(triangle)], [triangle, triangle]]),
];

/** A mesh within 1 of the origin along each axis: sound or damaged, whole or cut into random parts. */
export function randomSoup(random) {
  const { positions, indices } = pick(random, [
    () => CUBE,
    () => torus(9, 6),
    () => sphere(7, 5),
    () => tangle(random),
  ])();
  const damage = pick(random, DAMAGE);
  const triangles = Array.from({ length: indices.length / 3 }, (_, t) => indices.slice(3 * t, 3 * t + 3)).flatMap(
    (triangle) => damage(triangle, random),
  );
  const mesh = { positions, indices: triangles.flat() };
  if (random() < 0.6) return mesh;
  const planes = [
    { method: 'point-camera-light', points: [vector(random, 1)] },
    { method: 'point-point-light', points: [vector(random, 1), vector(random, 1)] },
    { method: 'point-camera-light', points: [vector(random, 1)] },
  ];
  const partOfTriangle = triangles.map((_, t) => Math.floor((3 * t) / triangles.length));
  return { ...mesh, decomposition: { planes, partOfTriangle } };
}

/** Binds a mesh to two joints by height, and gives it a morph target. Vertices at one place move alike. */
export function rigged(mesh) {
  const heights = mesh.positions.filter((_, i) => i % 3 === 1).map((y) => (y + 1) / 2);
  return {
    ...mesh,
    joints: heights.flatMap(() => [0, 1]),
    weights: heights.flatMap((height) => [1 - height, height]),
    morphTargets: [mesh.positions.map((value, i) => (i % 3 === 0 ? 0.4 * value : 0))],
  };
}

export function randomPose(random) {
  const [cos, sin] = ((angle) => [Math.cos(angle), Math.sin(angle)])(random(-0.4, 0.4));
  const still = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const turned = [cos, 0, sin, 0, 0, 1, 0, 0, -sin, 0, cos, 0, ...vector(random, 0.2), 1];
  return { jointMatrices: [...still, ...turned], morphWeights: [random()] };
}
