import { describe, expect, test } from 'vitest';
import {
  AS_DRAWN,
  CLOSED,
  checkMeshSource,
  fitBox,
  measureHealth,
  prepareMesh,
  weldOf,
  weldVertices,
} from '../src/internal.ts';
import { CUBE, forSeeds, randomSoup, sphere, torus, vector } from './soups.ts';

const kinds = (mesh) => prepareMesh(mesh).shells.map((shell) => shell.kind);
const unindexed = ({ positions, indices }) => ({
  positions: indices.flatMap((v) => positions.slice(3 * v, 3 * v + 3)),
});

describe('welding', () => {
  test('joins -0 with 0, and seams that differ by rounding', () => {
    expect([...weldVertices({ positions: [0, 1, 0, -0, 1, -0, 1e-16, 1, 0, 1e-3, 1, 0, 5, 5, 5] })]).toEqual([
      0, 0, 0, 3, 4,
    ]);
    expect(kinds(sphere(16, 9))).toEqual([CLOSED | AS_DRAWN]);
    expect(kinds(unindexed(torus(12, 7)))).toEqual([CLOSED | AS_DRAWN]);
  });

  test('keeps apart vertices that a pose would part', () => {
    const positions = [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1];
    const skin = { joints: [0, 1, 1, 0, 0, 2, 0, 0], weights: [0.3, 0.7, 0.7, 0.3, 0.3, 0.7, 1, 0] };
    expect([...weldVertices({ positions, ...skin })]).toEqual([0, 0, 2, 3]);
    expect([...weldVertices({ positions, morphTargets: [[0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]] })]).toEqual([
      0, 1, 0, 3,
    ]);
  });

  test('does not trust a stored weld that is untrue', () => {
    const planes = [{ method: 'point-camera-light', points: [[0, 0, 0]] }];
    const decomposition = { planes, partOfTriangle: new Uint32Array(12), weld: new Uint32Array(8) };
    expect([...weldOf({ ...CUBE, decomposition })]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });
});

describe('shells', () => {
  const flip = (indices, which) =>
    indices.map((v, i) => (which(Math.floor(i / 3)) && i % 3 ? indices[i + 3 - 2 * (i % 3)] : v));

  test('stay closed when faces are flipped, doubled or all inside out', () => {
    expect(kinds({ ...CUBE, indices: flip(CUBE.indices, (t) => t === 4) })).toEqual([CLOSED]);
    expect(kinds({ ...CUBE, indices: flip(CUBE.indices, () => true) })).toEqual([CLOSED]);
    expect(kinds({ ...CUBE, indices: [...flip(CUBE.indices, () => true), ...CUBE.indices] })).toEqual([
      CLOSED | AS_DRAWN,
    ]);
    expect(kinds({ ...CUBE, indices: CUBE.indices.slice(3) })).toEqual([AS_DRAWN]);
  });

  test('two cubes that share an edge are two closed shells', () => {
    const moved = CUBE.positions.map((value, i) => (i % 3 < 2 ? value + 1 : value));
    const pair = {
      positions: [...CUBE.positions, ...moved],
      indices: [...CUBE.indices, ...CUBE.indices.map((v) => v + 8)],
    };
    expect(measureHealth(pair)).toEqual({
      boundaryEdges: 0,
      nonManifoldEdges: 1,
      degenerateTriangles: 0,
      shells: 2,
      closedShells: 2,
    });
  });

  test('more than 65,535 vertices work', () => {
    const mesh = prepareMesh(torus(300, 230));
    expect(mesh.sourceVertex.length).toBe(69_000);
    expect(mesh.pieces.map(({ triangleCount }) => triangleCount)).toEqual([138_000]);
    expect(mesh.twins.every((twin, h) => mesh.twins[twin] === h)).toBe(true);
  });

  test('an empty mesh has no pieces', () => {
    expect(prepareMesh({ positions: [] }).pieces).toEqual([]);
    expect(prepareMesh({ positions: [1, 2, 3], indices: [0, 0, 0] }).pieces).toEqual([]);
  });
});

describe('boxes', () => {
  test.each([undefined, fitBox])('hold every vertex of their piece, upright or turned', (fit) => {
    forSeeds(60, (random) => {
      const { pieces, boxes, triangles, positions } = prepareMesh(randomSoup(random), fit);
      let farthest = 0;
      for (const { index, firstTriangle, triangleCount } of pieces) {
        const box = boxes.subarray(12 * index);
        for (const v of triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount))) {
          for (const at of [3, 6, 9]) {
            const along = [0, 1, 2].reduce((sum, k) => sum + (positions[4 * v + k] - box[k]) * box[at + k], 0);
            farthest = Math.max(farthest, Math.abs(along) / Math.hypot(...box.subarray(at, at + 3)) ** 2);
          }
        }
      }
      expect(farthest).toBeLessThanOrEqual(1);
    });
  });

  test('are thin around a thin rod, however it lies', () => {
    forSeeds(100, (random) => {
      const axis = vector(random, 10);
      const positions = Array.from({ length: 30 }, (_, i) =>
        vector(random, 0.01).map((v, k) => v + (i / 29) * axis[k]),
      ).flat();
      const box = new Float64Array(12);
      fitBox(positions, [...Array(30).keys()], box);
      expect(Math.hypot(...box.subarray(6, 9))).toBeLessThan(0.03);
    });
  });
});

test.each([
  [{ positions: [0, 0, 0, 1, NaN, 0, 0, 1, 0] }, /Vertex 1 has NaN.*finite/],
  [{ positions: [0, 0, 0, 1, 0, 0, 0, 1e39, 0] }, /Vertex 2 has 1e\+39/],
  [{ ...CUBE, indices: [0, 1, 8] }, /Index 2 is 8, out of range for a mesh of 8 vertices/],
  [{ ...CUBE, indices: [0, 1, -1] }, /out of range/],
  [{ ...CUBE, indices: [0, 1] }, /three for each triangle/],
  [{ ...CUBE, indices: [[0, 1, 2]] }, /Flatten/],
  [{ positions: [[0, 0, 0]] }, /flat `positions`/],
  [{ positions: [0, 0] }, /three \(x, y, z\)/],
  [{ ...CUBE, joints: [0], weights: [1] }, /skin does not fit/],
  [{ positions: [0, 0, 0], indices: [], joints: [0], weights: [NaN] }, /Skin entry 0 has joint 0 and weight NaN/],
  [{ ...CUBE, morphTargets: [[0]] }, /Morph target 0/],
  [{ ...CUBE, morphTargets: [CUBE.positions.with(4, NaN)] }, /Vertex 1 has NaN in its morph target 0/],
  [{ ...CUBE, decomposition: { planes: [], partOfTriangle: new Uint32Array(12) } }, /Decompose the mesh again/],
])('bad mesh %# gets an error that names the cause', (mesh, message) => {
  expect(() => checkMeshSource(mesh)).toThrow(message);
});
