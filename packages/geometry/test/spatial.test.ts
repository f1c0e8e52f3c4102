import { expect, test } from 'vitest';
import {
  aimRay,
  createHeap,
  createOctree,
  createRay,
  findAlongRay,
  findInRegion,
  loadMesh,
  placeItem,
  rayMeetsShape,
  rayMeetsTriangle,
  removeItem,
} from '../src/internal.ts';
import { CUBE, forSeeds, pick, randomSoup, vector } from './soups.ts';

function randomBounds(random, reach) {
  const centre = vector(random, reach);
  const size = pick(random, [0, 0.1, 1, 10]);
  return Float64Array.from([...centre.map((v) => v - random(0, size)), ...centre.map((v) => v + random(0, size))]);
}

function rayOf(origin, direction, length) {
  const ray = createRay();
  ray.set([...origin, ...direction, 0, length]);
  aimRay(ray);
  return ray;
}

const AXES = [0, 1, 2];
const cornersOf = (b) => [0, 1, 2, 3, 4, 5, 6, 7].map((i) => AXES.map((k) => b[(i >> k) & 1 ? k + 3 : k]));

test('every octree query agrees with brute force as items come, move and go', () => {
  let hits = 0;
  forSeeds(30, (random) => {
    const tree = createOctree();
    const items = new Map();
    const check = (count, meets) => {
      const expected = [...items].filter(([, bounds]) => meets(bounds)).map(([item]) => item);
      expect([...tree.found.subarray(0, count)].sort()).toEqual(expected.sort());
      hits += count;
    };
    for (let step = 1; step <= 600; step++) {
      const item = Math.floor(random(0, 150));
      if (random() < 0.25) {
        items.delete(item);
        removeItem(tree, item);
      } else {
        const nudged = random() < 0.5 && items.get(item)?.map((value) => value + 0.05);
        items.set(item, nudged || randomBounds(random, pick(random, [0, 10, 10, 10, 1e5])));
        placeItem(tree, item, items.get(item));
      }
      if (step % 60) continue;
      const planes = AXES.map(() => [...vector(random, 1), 1]);
      const inside = (b) =>
        planes.every((p) => cornersOf(b).some((c) => p[0] * c[0] + p[1] * c[1] + p[2] * c[2] + 1 >= 0));
      check(findInRegion(tree, { planes: Float64Array.from(planes.flat()), planeCount: 3 }), inside);
      const [from, along] = [vector(random, 8), vector(random, 1)];
      check(findAlongRay(tree, rayOf(from, along, 20)), (b) => {
        const spans = AXES.map((k) =>
          [b[k], b[k + 3]].map((side) => (side - from[k]) / along[k]).sort((x, y) => x - y),
        );
        return Math.max(0, ...spans.map((span) => span[0])) <= Math.min(20, ...spans.map((span) => span[1]));
      });
    }
    for (const item of items.keys()) removeItem(tree, item);
    expect(tree.root).toBe(-1);
  });
  expect(hits).toBeGreaterThan(5000);
});

test('items that wander for ever leave the octree no larger', () => {
  forSeeds(3, (random) => {
    const tree = createOctree();
    for (let step = 0; step < 20_000; step++) placeItem(tree, step % 100, randomBounds(random, 100));
    expect(tree.nodeCount).toBeLessThan(400);
  });
});

test('a ray meets a mesh exactly when it meets one of its triangles', () => {
  const heap = createHeap();
  const outcomes = [0, 0];
  forSeeds(60, (random) => {
    const shape = loadMesh(heap, randomSoup(random));
    const { triangles, positions } = shape.mesh.prepared;
    for (let i = 0; i < 40; i++) {
      const ray = rayOf(vector(random, 1.2), vector(random, 1), pick(random, [1, Infinity]));
      const meets = triangles.some(
        (v, at) =>
          at % 3 === 0 && rayMeetsTriangle(ray, positions, 4 * v, 4 * triangles[at + 1], 4 * triangles[at + 2]),
      );
      expect(rayMeetsShape(heap, shape, ray)).toBe(meets);
      outcomes[Number(meets)]++;
    }
  });
  expect(Math.min(...outcomes)).toBeGreaterThan(200);
});

test('no ray slips through an edge or a corner', () => {
  const heap = createHeap();
  const shape = loadMesh(heap, CUBE);
  for (const along of [
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
    [0, -1, 0],
  ]) {
    expect(rayMeetsShape(heap, shape, rayOf([0, 0, 0], along, Infinity))).toBe(true);
  }
  expect(rayMeetsShape(heap, shape, rayOf([0, 0, 0], [1, 0, 0], 0.49))).toBe(false);
});
