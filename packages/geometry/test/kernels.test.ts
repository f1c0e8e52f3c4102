import { expect, test } from 'vitest';
import { compileKernels } from '../scripts/compile-kernels.mjs';
import {
  BOTH_HALVES,
  createHeap,
  createShape,
  createSilhouette,
  FACE_BYTES,
  FAR_HALF,
  findSilhouette,
  loadMesh,
  NEAR_HALF,
  posePositions,
  poseShape,
  WINDOW_BYTES,
} from '../src/internal.ts';
import { SIMD_BINARY } from '../src/kernel/simd-binary.ts';
import { forSeeds, pick, randomPose, randomSoup, rigged, torus, vector } from './soups.ts';

/** Everything that the kernels make of a mesh, as plain lists. */
function run(heap, source, pose, light, halves, matrices) {
  const rest = loadMesh(heap, source);
  const shape = pose ? createShape(heap, rest.mesh) : rest;
  if (pose) poseShape(heap, rest, shape, pose);
  const silhouette = createSilhouette(heap);
  const { prepared, edges, triangles } = shape.mesh;
  const at = heap.store(Float32Array.from(matrices));
  const out = heap.allocate(64 * prepared.triangles.length);
  heap.f32.set(light, silhouette.light / 4);
  const floats = (end) => Array.from(heap.f32.subarray(out / 4, end / 4), (value) => value + 0);
  const pieces = prepared.pieces.map((piece) => {
    findSilhouette(heap, shape, piece, halves, silhouette);
    const { codes, edgeCount, facing } = silhouette;
    const [first, end] = [piece.firstTriangle, piece.firstTriangle + piece.triangleCount];
    heap.kernels.writeSides(edges, codes, edgeCount, shape.positions, at, 0, out);
    return {
      first,
      codes: [...heap.u32.subarray(codes / 4, codes / 4 + edgeCount)],
      facing: [...heap.u8.subarray(facing + first, facing + end)],
      sides: floats(out + 64 * edgeCount),
      caps: floats(heap.kernels.writeCaps(triangles, first, end, facing, halves, 0, shape.positions, at, 1, out)),
    };
  });
  return { pieces, shape };
}

const randomLight = (random) => [...vector(random, pick(random, [0.5, 3, 100])), pick(random, [0, 1])];
const HALVES = [FAR_HALF, NEAR_HALF, BOTH_HALVES];
const NO_MATRICES = Array(32).fill(0);

test('the inlined binary is the build of the source', async () => {
  expect(SIMD_BINARY).toBe(await compileKernels());
});

test('SIMD and its scalar twin give the same numbers', () => {
  const heaps = [createHeap(true), createHeap(false)];
  expect(heaps.map((heap) => heap.simd)).toEqual([true, false]);
  forSeeds(80, (random) => {
    const source = rigged(random() < 0.15 ? torus(30, 16) : randomSoup(random));
    const pose = random() < 0.5 ? randomPose(random) : null;
    const inputs = [randomLight(random), pick(random, HALVES), NO_MATRICES.map(() => random(-2, 2))];
    const [simd, scalar] = heaps.map((heap) => run(heap, source, pose, ...inputs));
    expect(JSON.stringify(simd.pieces)).toBe(JSON.stringify(scalar.pieces));
    expect(Array.from(simd.shape.boxes, (v) => v + 0)).toEqual(Array.from(scalar.shape.boxes, (v) => v + 0));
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
      const end = heap.kernels.cropPolygons(from, from + triangles.byteLength, 3, window, 1, out);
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

test('a share is what a face keeps of a triangle, in both kernels', () => {
  const heaps = [createHeap(true), createHeap(false)];
  const areaOf = (floats) => {
    let area = 0;
    for (let at = 0; at < floats.length; at += 12) {
      const [a, b, c] = [0, 4, 8].map((v) => [0, 1].map((k) => floats[at + v + k] / floats[at + v + 3]));
      area += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    }
    return area;
  };
  // The face has its corners at the origin, x = 1 and y = 1. The fourth height is z, with a margin of 0.01.
  const heights = [-1, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0];
  const margins = [...Array(15).fill(0), 0.01];
  const corners = [0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0];
  const cut = (triangle, flip = 0) => {
    const [simd, scalar] = heaps.map((heap) => {
      const face = new Float32Array(FACE_BYTES / 4);
      face.set([...heights, ...margins, ...corners, 0, 0, 0, 2]);
      const list = heap.store(Uint32Array.of(heap.store(Float32Array.from(triangle))));
      const [at, out] = [heap.store(face), heap.allocate(6 * 48)];
      const end = heap.kernels.cutShares(list, list + 4, flip, at, out);
      return Array.from(heap.f32.subarray(out / 4, end / 4), (value) => value + 0);
    });
    expect(simd).toEqual(scalar);
    return areaOf(simd);
  };
  const around = (zAt, lean = 0) => [-1, -1, zAt(-1), lean, 4, -1, zAt(4), 0, -1, 4, zAt(-1), 0];
  const slope = (x) => x - 0.5;
  expect(cut(around(() => 1))).toBeCloseTo(0.5, 5);
  expect(cut(around(() => 0.005))).toBe(0);
  expect(cut(around(slope))).toBeCloseTo(0.125, 5);
  expect(cut(around(slope), 1)).toBeCloseTo(-0.125, 5);
  expect(cut(around(slope, 12.5))).toBeCloseTo(0.03125, 5);
  forSeeds(200, (random) => {
    const triangle = Array.from({ length: 12 }, () => random(-0.5, 1.5));
    expect(Math.abs(cut(triangle, pick(random, [0, 1])))).toBeLessThan(0.50001);
  });
});

test('a silhouette is the boundary of the casting triangles, for any soup', () => {
  const heap = createHeap();
  forSeeds(200, (random) => {
    const halves = pick(random, HALVES);
    const { pieces, shape } = run(heap, randomSoup(random), null, randomLight(random), halves, NO_MATRICES);
    const { triangles, edges } = shape.mesh.prepared;
    for (const { first, facing, codes } of pieces) {
      const sums = new Map();
      const add = (a, b, weight) => {
        const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
        sums.set(key, (sums.get(key) ?? 0) + (a < b ? weight : -weight));
      };
      facing.forEach((lit, i) => {
        const corners = triangles.subarray(3 * (first + i));
        for (let k = 0; k < 3 && (halves >> lit) & 1; k++) add(corners[k], corners[(k + 1) % 3], lit ? -1 : 1);
      });
      for (const code of codes) add(edges[4 * (code >> 1) + 2], edges[4 * (code >> 1) + 3], code & 1 ? 1 : -1);
      expect([...sums].filter(([, sum]) => sum !== 0)).toEqual([]);
    }
  });
});

test('normal cones skip clusters and change nothing', () => {
  const heap = createHeap();
  const shape = loadMesh(heap, torus(120, 60));
  const silhouette = createSilhouette(heap);
  const { prepared, cones } = shape.mesh;
  const clusters = prepared.clusterEdges.length - 1;
  let scanned = 0;
  forSeeds(60, (random) => {
    heap.f32.set(randomLight(random), silhouette.light / 4);
    const [flat, coned] = [true, false].map((deformed) => {
      findSilhouette(heap, { ...shape, deformed }, prepared.pieces[0], FAR_HALF, silhouette);
      const { codes, edgeCount, facing } = silhouette;
      return `${heap.u32.subarray(codes / 4, codes / 4 + edgeCount)} ${heap.u8.subarray(facing, facing + 14_400)}`;
    });
    expect(coned).toBe(flat);
    const { light, facing, mixed } = silhouette;
    scanned += heap.kernels.classifyByCones(shape.planes, cones, clusters + 3, 0, clusters, light, facing, mixed);
  });
  expect(scanned / 60).toBeLessThan(clusters / 2);
});

test('the kernels pose a mesh as the plain loop does, far from the origin too', () => {
  const heap = createHeap();
  forSeeds(40, (random) => {
    const source = rigged(randomSoup(random));
    const pose = randomPose(random);
    if (random() < 0.5) for (const at of [12, 28]) pose.jointMatrices[at] += 60_000;
    const { shape } = run(heap, source, pose, [0, 0, 0, 1], FAR_HALF, NO_MATRICES);
    const plain = new Float64Array(source.positions.length);
    posePositions(source, pose, plain);
    const errors = [...shape.mesh.prepared.sourceVertex].flatMap((vertex, v) =>
      [0, 1, 2].map((k) =>
        Math.abs(heap.f32[shape.positions / 4 + 4 * v + k] + shape.centre[k] - plain[3 * vertex + k]),
      ),
    );
    expect(Math.max(0, ...errors)).toBeLessThan(1e-5);
  });
});

test('freed memory is used again, and growth keeps what is stored', () => {
  for (const heap of [createHeap(true), createHeap(false)]) {
    const kept = heap.store(Uint32Array.of(7, 8, 9));
    const before = heap.u8;
    const first = heap.allocate(3_000_000);
    // A detached buffer, which has no length, would slow down every typed array in V8.
    expect(before.length).toBeGreaterThan(0);
    expect(heap.u8.length).toBeGreaterThan(before.length);
    heap.free(first);
    expect(heap.allocate(2_999_000)).toBe(first);
    expect([...heap.u32.subarray(kept / 4, kept / 4 + 3)]).toEqual([7, 8, 9]);
    expect(() => heap.allocate(2 ** 31)).toThrow(/more than 1 GiB/);
  }
});
