import { createHeap, createShape, loadMesh, poseShape } from '@splitplane/geometry/internal';
import { expect, test } from 'vitest';
import { compileKernels } from '../../geometry/scripts/compile-kernels.mjs';
import { forSeeds, pick, randomPose, randomSoup, rigged, torus, vector } from '../../geometry/test/soups.ts';
import { conesOf } from '../src/find-silhouettes/normal-cones.ts';
import { cutPiecesOf, wholeShellsOf } from '../src/find-silhouettes/pieces.ts';
import { planesOf } from '../src/find-silhouettes/planes.ts';
import { createFindSilhouette, createSilhouette, vertexOfEntry } from '../src/find-silhouettes/silhouette.ts';
import { createArena } from '../src/kernel/arena.ts';
import {
  BOTH_HALVES,
  CONE_PADDING,
  DRAWN_QUAD_BYTES,
  FAR_HALF,
  NEAR_HALF,
  WINDOW_BYTES,
} from '../src/kernel/layout.ts';
import { SIMD_BINARY } from '../src/kernel/simd-binary.ts';

const HALVES = [FAR_HALF, NEAR_HALF, BOTH_HALVES];
const randomLight = (random) => [...vector(random, pick(random, [0.5, 3, 100])), pick(random, [0, 1])];

/** Everything that the kernels make of each piece, as plain lists. */
function run(heap, shape, pieces, light, halves, matrices = Array(32).fill(0)) {
  const arena = createArena(heap);
  const findSilhouette = createFindSilhouette(arena);
  const silhouette = createSilhouette();
  const ends = heap.store(Float32Array.from(matrices));
  const out = arena.allocate(DRAWN_QUAD_BYTES * shape.mesh.prepared.triangles.length);
  const floats = (end) => Array.from(heap.f32.subarray(out / 4, end / 4), (value) => value + 0);
  const results = pieces.map((piece) => {
    findSilhouette(silhouette, shape, piece, light, halves);
    const { entries, edgeCount, facing } = silhouette;
    const { firstTriangle: first, endTriangle: end } = piece;
    const { writeSides, writeCap } = arena.kernels();
    writeSides(entries, edgeCount, shape.positions, ends, 0, out);
    return {
      first,
      edges: Array.from({ length: edgeCount }, (_, i) =>
        [0, 1].map((flip) => vertexOfEntry(heap.u32, silhouette, i, flip)),
      ),
      facing: [...heap.u8.subarray(facing + first, facing + end)],
      sides: floats(out + DRAWN_QUAD_BYTES * edgeCount),
      caps: floats(writeCap(shape.mesh.triangles, first, end, facing, halves, 0, shape.positions, ends, 1, out)),
    };
  });
  arena.dispose();
  return results;
}

test('the inlined binary is the build of the source', async () => {
  expect(SIMD_BINARY).toBe(await compileKernels(`${import.meta.dirname}/..`));
});

test('SIMD and its scalar twin give the same numbers', () => {
  const heaps = [createHeap(true), createHeap(false)];
  forSeeds(80, (random) => {
    const source = rigged(random() < 0.15 ? torus(30, 16) : randomSoup(random));
    const pose = random() < 0.5 ? randomPose(random) : null;
    const inputs = [randomLight(random), pick(random, HALVES), Array.from({ length: 32 }, () => random(-2, 2))];
    const [simd, scalar] = heaps.map((heap) => {
      const rest = loadMesh(heap, source);
      const shape = pose ? createShape(heap, rest.mesh) : rest;
      if (pose) poseShape(heap, rest, shape, pose);
      return JSON.stringify(run(heap, shape, cutPiecesOf(shape.mesh, heap), ...inputs));
    });
    expect(simd).toBe(scalar);
  });
});

test('cropping to a window keeps what was inside it, and only that, in both twins', () => {
  const heaps = [createHeap(true), createHeap(false)];
  /** How many front faces less back faces cover a point of the screen. */
  const layersAt = (floats, x, y) => {
    let layers = 0;
    for (let at = 0; at < floats.length; at += 12) {
      const [a, b, c] = [0, 4, 8].map((v) => [x, y].map((value, k) => floats[at + v + k] - value * floats[at + v + 3]));
      const weights = [b, c, a].map((p, i) => p[0] * [c, a, b][i][1] - p[1] * [c, a, b][i][0]);
      const depth = weights.reduce((sum, weight, i) => sum + weight * floats[at + 4 * i + 3], 0);
      if (weights.every((weight) => weight * depth > 0)) layers += Math.sign(depth);
    }
    return layers;
  };
  let covered = 0;
  forSeeds(60, (random) => {
    const triangles = Float32Array.from({ length: 96 }, (_, i) => (i % 4 === 3 ? random(-0.5, 2) : random(-2, 2)));
    const [left, bottom, right, top] = [random(-1, 0), random(-1, 0), random(0, 1), random(0, 1)];
    const [simd, scalar] = heaps.map((heap) => {
      const [from, window, out] = [heap.store(triangles), heap.allocate(WINDOW_BYTES), heap.allocate(8 * 6 * 48)];
      heap.f32.set([-left, -bottom, right, top], window / 4);
      const end = createArena(heap)
        .kernels()
        .cropPolygons(from, from + triangles.byteLength, 3, window, out);
      return Array.from(heap.f32.subarray(out / 4, end / 4), (value) => value + 0);
    });
    expect(simd).toEqual(scalar);
    for (let i = 0; i < 30; i++) {
      const [x, y] = [random(-1, 1), random(-1, 1)];
      const expected = x > left && x < right && y > bottom && y < top ? layersAt(triangles, x, y) : 0;
      expect(layersAt(simd, x, y)).toBe(expected);
      if (expected) covered++;
    }
  });
  expect(covered).toBeGreaterThan(100);
});

test('a silhouette is the boundary of the casting triangles, for any soup, cut or whole', () => {
  const heap = createHeap();
  forSeeds(200, (random) => {
    const halves = pick(random, HALVES);
    const shape = loadMesh(heap, randomSoup(random));
    const pieces = [...cutPiecesOf(shape.mesh, heap), ...wholeShellsOf(shape.mesh, heap)];
    for (const { first, facing, edges } of run(heap, shape, pieces, randomLight(random), halves)) {
      const sums = new Map();
      const add = (a, b, weight) => {
        const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
        sums.set(key, (sums.get(key) ?? 0) + Math.sign(b - a) * weight);
      };
      facing.forEach((lit, i) => {
        const corners = shape.mesh.prepared.triangles.subarray(3 * (first + i));
        for (let k = 0; k < 3 && (halves >> lit) & 1; k++) add(corners[k], corners[(k + 1) % 3], lit ? -1 : 1);
      });
      for (const [from, to] of edges) add(from, to, -1);
      expect([...sums].filter(([, sum]) => sum !== 0)).toEqual([]);
    }
  });
});

test('normal cones skip clusters and change nothing', () => {
  const heap = createHeap();
  const shape = loadMesh(heap, torus(120, 60));
  const cones = conesOf(cutPiecesOf(shape.mesh, heap)[0].edgeList, heap);
  const planes = planesOf(shape, heap);
  const clusters = shape.mesh.prepared.triangles.length / 48;
  const [point, facing, mixed] = [16, 16 * clusters, 4 * clusters + 4].map(heap.allocate);
  const arena = createArena(heap);
  let scanned = 0;
  forSeeds(40, (random) => {
    const light = randomLight(random);
    const [flat, coned] = [true, false].map((deformed) => {
      const [{ edges, facing }] = run(
        heap,
        { ...shape, planes, deformed },
        cutPiecesOf(shape.mesh, heap),
        light,
        FAR_HALF,
      );
      return `${edges} ${facing}`;
    });
    expect(coned).toBe(flat);
    heap.f32.set(light, point / 4);
    const rowBytes = 4 * (clusters + CONE_PADDING);
    scanned += arena.kernels().classifyByCones(planes, cones, rowBytes, 0, clusters, point, facing, mixed);
  });
  expect(scanned / 40).toBeLessThan(clusters / 2);
});
