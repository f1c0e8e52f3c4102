import { expect, test } from 'vitest';
import { compileKernels } from '../scripts/compile-kernels.mjs';
import { createHeap, createShape, loadMesh, posePositions, poseShape } from '../src/internal.ts';
import { SIMD_BINARY } from '../src/kernel/simd-binary.ts';
import { forSeeds, randomPose, randomSoup, rigged } from './soups.ts';

function posed(heap, source, pose) {
  const rest = loadMesh(heap, source);
  const shape = createShape(heap, rest.mesh);
  poseShape(heap, rest, shape, pose);
  return shape;
}

test('the inlined binary is the build of the source', async () => {
  expect(SIMD_BINARY).toBe(await compileKernels(`${import.meta.dirname}/..`));
});

test('SIMD and its scalar twin give the same vertices, planes and boxes', () => {
  const heaps = [createHeap(true), createHeap(false)];
  expect(heaps.map((heap) => heap.simd)).toEqual([true, false]);
  forSeeds(80, (random) => {
    const [source, pose] = [rigged(randomSoup(random)), randomPose(random)];
    const [simd, scalar] = heaps.map((heap) => {
      const shape = posed(heap, source, pose);
      const floats = (address, count) => heap.f32.subarray(address / 4, address / 4 + count);
      const { positions, triangles } = shape.mesh.prepared;
      const inHeap = [
        ...floats(shape.positions, positions.length),
        ...floats(shape.planes, (4 * triangles.length) / 3),
      ];
      return [...inHeap, ...shape.boxes, ...shape.kinds].map((value) => value + 0);
    });
    expect(simd).toEqual(scalar);
  });
});

test('the kernels pose a mesh as the plain loop does, far from the origin too', () => {
  const heap = createHeap();
  forSeeds(40, (random) => {
    const source = rigged(randomSoup(random));
    const pose = randomPose(random);
    if (random() < 0.5) for (const at of [12, 28]) pose.jointMatrices[at] += 60_000;
    const shape = posed(heap, source, pose);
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

test('a skin of quantized positions is posed finely, though its first slots have no weight', () => {
  const source = {
    positions: [40_001, 30_003, 20_007, 41_013, 30_017, 20_019, 40_023, 31_029, 20_031],
    joints: [0, 0, 0, 0, 0, 0],
    weights: [0, 1, 0, 1, 0, 1],
  };
  // As gltfpack has it, the joint's matrix takes the 16-bit positions back to metres.
  const pose = { jointMatrices: [1e-4, 0, 0, 0, 0, 1e-4, 0, 0, 0, 0, 1e-4, 0, -4, -3, -2, 1] };
  const heap = createHeap();
  const shape = posed(heap, source, pose);
  const plain = new Float64Array(9);
  posePositions(source, pose, plain);
  shape.mesh.prepared.sourceVertex.forEach((vertex, v) => {
    for (let k = 0; k < 3; k++) {
      expect(heap.f32[shape.positions / 4 + 4 * v + k] + shape.centre[k]).toBeCloseTo(plain[3 * vertex + k], 6);
    }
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
