// Passes written out by hand, in device space, to test the model apart from any algorithm.
import { PART_DEPTH_BOUNDS, PART_PLANE, PART_RECTANGLE, PART_STRIDE } from '@splitplane/volumes';
import { rowStart } from '../src/depth-buffer.ts';
import { summarizeDepth } from '../src/framebuffer.ts';
import { createGpu, executePass } from '../src/gpu.ts';

export const IDENTITY = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);

/** Vertices are x, y, z and w, which is 1 if left out. */
export function bufferOf(vertices) {
  const positions = new Float32Array(vertices.flatMap(([x, y, z, w = 1]) => [x, y, z, w]));
  return { positions, vertexCount: vertices.length, version: 0 };
}

/** A draw whose one run belongs to part 0. */
export function drawOf(vertices, fields = {}) {
  return {
    kind: 'sides',
    buffer: bufferOf(vertices),
    first: 0,
    count: vertices.length,
    topology: 'triangles',
    matrix: IDENTITY,
    clockwise: false,
    rule: 'z-pass',
    weight: 1,
    region: 'everywhere',
    depthClamp: false,
    offsetFactor: 0,
    offsetUnits: 0,
    runs: Int32Array.of(0, 0, vertices.length),
    runCount: 1,
    ...fields,
  };
}

export function partOf({ plane = [0, 0, 1, 0], bounds = [-1, 1], rectangle = [0, 0, 9999, 9999] } = {}) {
  const part = new Float32Array(PART_STRIDE);
  part.set(plane, PART_PLANE);
  part.set(bounds, PART_DEPTH_BOUNDS);
  part.set(rectangle, PART_RECTANGLE);
  return part;
}

/** One front-facing triangle that covers the viewport without being clipped. */
export const wall = (z) => [
  [-1, -1, z],
  [4, -1, z],
  [-1, 4, z],
];

/** Runs the draws over stored depths `depthAt(x, y)`, on 16x16 pixels unless `hardware` says otherwise. */
export function execute(draws, depthAt, fields = {}, hardware = {}) {
  const gpu = createGpu({ width: 16, height: 16, ...hardware });
  const { frame } = gpu;
  const { width, height } = frame.settings;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) frame.depth.depths[rowStart(frame.depth, y) + x] = depthAt(x, y);
  }
  frame.depth.tags.set(frame.depth.depths.map((z) => (z < 1 ? 2 : 0)));
  summarizeDepth(frame);
  executePass(gpu, {
    draws,
    drawCount: draws.length,
    baseCount: 0,
    probe: null,
    shadowMap: null,
    scissor: Int32Array.of(0, 0, width, height),
    parts: partOf(),
    partCount: 1,
    depthBounds: false,
    ...fields,
  });
  return {
    gpu,
    counts: frame.counts,
    countAt: (x, y) => frame.counts[rowStart(frame.depth, y) + x],
    /** Tiles processed, tiles not culled, pixels processed, pixels updated. */
    work: Object.values(frame.totals),
  };
}
