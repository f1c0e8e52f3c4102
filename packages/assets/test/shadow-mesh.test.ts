import { readFileSync } from 'node:fs';
import { posePositions } from '@splitplane/geometry';
import { buildTopology, CLOSED, decodeShadowSurface, SHADOW_MESH } from '@splitplane/geometry/internal';
import { partPerShell } from '@splitplane/split-planes/internal';
import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { samplePoses } from '../src/extension/sample-poses.ts';
import { encodeSteps } from '../src/extension/whole-numbers.ts';
import { addAccessor, addNode, append, createGltf } from '../src/gltf/build-gltf.ts';
import { parseGltf } from '../src/gltf/parse-gltf.ts';
import { poseScene, readScene } from '../src/index.ts';
import { decomposeModel, writeGlb } from '../src/internal.ts';
import { compressed, compressedFigure } from './compressed.ts';
import { animate, floats, read, trianglesOf } from './fixtures.ts';

const tolerance = 0.02;
const decomposeAll = (jobs) => jobs.map(({ mesh }) => partPerShell(mesh));
const convert = (bytes, options = { tolerance }) =>
  decomposeModel(bytes, { name: 'in.glb', format: 'glb', decomposeAll, ...options });
const sorted = (mesh) => trianglesOf(mesh).map(String).sort();

/** A ring in two materials, whose upper half bends with a second joint if it is skinned. */
function ring(isSkinned = false) {
  const gltf = createGltf();
  const [rows, columns] = [16, 12];
  const primitives = [0, rows].map((firstRow) => {
    const [points, indices] = [[], []];
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column < columns; column++) {
        const [around, across] = [(Math.PI * ((firstRow + row) % (2 * rows))) / rows, (2 * Math.PI * column) / columns];
        const out = 1 + 0.4 * Math.cos(across);
        points.push([out * Math.cos(around), out * Math.sin(around), 0.4 * Math.sin(across)]);
        const [a, b] = [column, (column + 1) % columns].map((each) => row * columns + each);
        if (row < rows) indices.push(a, a + columns, b, b, a + columns, b + columns);
      }
    }
    const pulls = points.map(([x]) => Math.fround(Math.max(0, Math.min(1, x))));
    const skin = isSkinned && {
      JOINTS_0: addAccessor(gltf, Uint16Array.from(points.flatMap(() => [0, 1, 0, 0])), 'VEC4', 'vertices'),
      WEIGHTS_0: floats(
        gltf,
        pulls.flatMap((pull) => [1 - pull, pull, 0, 0]),
        'VEC4',
        'vertices',
      ),
    };
    return {
      attributes: { POSITION: floats(gltf, points.flat(), 'VEC3', 'vertices'), ...skin },
      indices: addAccessor(gltf, Uint16Array.from(indices), 'SCALAR', 'indices'),
      material: append(gltf, 'materials', {}),
    };
  });
  const node = addNode(gltf, { mesh: append(gltf, 'meshes', { name: 'ring', primitives }) });
  if (isSkinned) {
    const root = addNode(gltf, {});
    const joint = addNode(gltf, {}, root);
    gltf.json.nodes[node].skin = append(gltf, 'skins', { joints: [root, joint] });
    animate(gltf, joint, 'rotation', [0, 1], [0, 0, 0, 1, Math.sin(0.2), 0, 0, Math.cos(0.2)]);
  }
  return gltf;
}

const RING = writeGlb(ring());
const STORED = (await convert(RING)).bytes;

it.each([
  ['a mesh of two materials', RING],
  ['a Draco mesh', await compressedFigure('draco')],
  ['a meshopt mesh', await compressedFigure('meshopt')],
])('%s stores the shadow mesh that it gets at load time, in a valid file', async (_, input) => {
  const { bytes } = await convert(input);
  expect((await validator.validateBytes(bytes)).issues.numErrors).toBe(0);
  const { meshes, warnings } = await read('out.glb', bytes);
  const [made] = (await readScene(input, { name: 'in.glb', tolerance })).meshes;
  expect(warnings).toEqual([]);
  expect(trianglesOf(meshes[0])).toEqual(trianglesOf(made));
  expect(sorted(meshes[0].shadowMesh)).toEqual(sorted(made.shadowMesh));
  expect(meshes[0].shadowMesh.indices.length).toBeLessThan(0.9 * made.indices.length);
  expect(meshes[0].shadowMesh.decomposition.partOfTriangle).toEqual(partPerShell(meshes[0].shadowMesh).partOfTriangle);
  expect(Buffer.compare((await convert(bytes)).bytes, bytes)).toBe(0);
});

it('a skinned shadow mesh is one closed shell across materials, in any pose', async () => {
  const scene = await read('out.glb', (await convert(writeGlb(ring(true)))).bytes);
  const { shadowMesh, indices } = scene.meshes[0];
  const positions = new Float32Array(shadowMesh.positions.length);
  poseScene(scene, 0.9);
  posePositions(shadowMesh, scene.objects[0], positions);
  expect(positions).not.toEqual(shadowMesh.positions);
  expect(shadowMesh.indices.length).toBeLessThan(0.6 * indices.length);
  expect(
    [...buildTopology({ positions, indices: shadowMesh.indices }).shellKinds].map((kind) => kind & CLOSED),
  ).toEqual([CLOSED]);
});

it("the poses that a skin is checked in reach the end of its clip's range", async () => {
  const scene = await read('ring.glb', writeGlb(ring(true)));
  const sines = samplePoses(scene, scene.meshes[0]).map(({ jointMatrices }) => jointMatrices[16 + 6]);
  expect(Math.max(...sines)).toBeGreaterThan(0.9 * Math.sin(0.4));
  expect(Math.min(...sines)).toBeLessThan(0);
});

it('each primitive can be decoded from its own extras, vertices and indices alone', async () => {
  const { json, arrays } = await parseGltf(STORED);
  const surfaces = json.meshes[0].primitives.map(({ extras, attributes, indices }) =>
    decodeShadowSurface(extras, { positions: arrays[attributes.POSITION], indices: arrays[indices] }),
  );
  expect(surfaces.flatMap(trianglesOf)).toEqual(trianglesOf((await read('out.glb', STORED)).meshes[0].shadowMesh));
  expect([...encodeSteps([5, 6, 4])]).toEqual([10, 2, 3]);
});

describe('a stored shadow mesh', () => {
  const stored = ({ json }) => json.meshes[0].primitives[1].extras[SHADOW_MESH];

  it.each([
    ['a vertex moves', ({ json, buffers }) => buffers[0].set([1], json.bufferViews[0].byteOffset + 14)],
    ['a triangle is removed', ({ json }) => Object.assign(json.accessors[1], { count: json.accessors[1].count - 3 })],
    ['its material becomes double-sided', ({ json }) => Object.assign(json.materials[0], { doubleSided: true })],
    ['its text is cut', (gltf) => Object.assign(stored(gltf), { indices: stored(gltf).indices.slice(4) })],
    ['it is malformed', (gltf) => Object.assign(stored(gltf), { vertices: null, positions: 3, indices: {} })],
    ['it is newer', (gltf) => Object.assign(stored(gltf), { version: 2 })],
  ])('is left out with a warning when %s', async (_, edit) => {
    const gltf = await parseGltf(STORED.slice());
    edit(gltf);
    const { meshes, warnings } = await read('edited.glb', writeGlb(gltf));
    expect(meshes[0].shadowMesh).toBeUndefined();
    expect(warnings).toContainEqual(expect.stringMatching(/shadow mesh of "ring" is not used/));
  });

  it('is removed, with a warning, by a run without a tolerance', async () => {
    const { bytes, warnings } = await convert(STORED, {});
    expect(warnings).toEqual([expect.stringMatching(/^Removed the shadow meshes/)]);
    expect(Buffer.compare(bytes, (await convert(RING, {})).bytes)).toBe(0);
  });

  it("leaves a primitive's own extras as they are", async () => {
    const gltf = ring();
    const extrasAfter = async (extras) => {
      gltf.json.meshes[0].primitives[0].extras = extras;
      const { bytes, warnings } = await convert(writeGlb(gltf));
      return [(await parseGltf(bytes)).json.meshes[0].primitives[0].extras, warnings];
    };
    expect(await extrasAfter({ mass: 3 })).toEqual([{ mass: 3, [SHADOW_MESH]: expect.any(Object) }, []]);
    expect(await extrasAfter('heavy')).toEqual(['heavy', [expect.stringContaining('not an object')]]);
  });

  /** Decomposes a ring together with a second mesh, which has its first `count` primitives. */
  async function withCopyOf(count, gltf = ring()) {
    const primitives = structuredClone(gltf.json.meshes[0].primitives.slice(0, count));
    addNode(gltf, { mesh: append(gltf, 'meshes', { primitives }) });
    const { bytes } = await convert(writeGlb(gltf));
    const { meshes, warnings } = await read('out.glb', bytes);
    expect([warnings, meshes.filter((mesh) => mesh.shadowMesh).length]).toEqual([[], 2]);
    expect((await validator.validateBytes(bytes)).issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
    expect(Buffer.compare(bytes, (await convert(bytes)).bytes)).toBe(0);
    return (await parseGltf(bytes)).json.meshes.map(({ primitives }) => primitives[0]);
  }

  it('is shared by meshes of the same primitives', async () => {
    const [first, second] = await withCopyOf(2);
    expect(second).toEqual(first);
  });

  it('is kept by meshes that share only some primitives, which loaders can then tell apart', async () => {
    const [first, second] = await withCopyOf(1);
    expect(second.attributes.POSITION).not.toBe(first.attributes.POSITION);
    const packed = await withCopyOf(1, await parseGltf(await compressed(RING, 'draco')));
    expect(new Set(packed.map(({ extensions }) => extensions.KHR_draco_mesh_compression.bufferView)).size).toBe(2);
  });

  it('is not made for a mesh that draws one primitive twice', async () => {
    const gltf = ring();
    gltf.json.meshes[0].primitives.push(structuredClone(gltf.json.meshes[0].primitives[0]));
    expect((await read('out.glb', (await convert(writeGlb(gltf))).bytes)).meshes[0].shadowMesh).toBeUndefined();
  });

  it('is replaced without a word when it is stale', async () => {
    const gltf = await parseGltf(STORED.slice());
    stored(gltf).checksum++;
    expect((await convert(writeGlb(gltf))).warnings).toEqual([]);
  });
});

it('a file written by 0.1.0 opens with its parts and its weld', async () => {
  const { meshes, warnings } = await read(
    'old.glb',
    readFileSync(new URL('released/figure-0.1.0.glb', import.meta.url)),
  );
  const [{ decomposition, indices, shadowMesh, positions }] = meshes;
  expect([warnings, indices.length / 3, shadowMesh]).toEqual([[], 484, undefined]);
  expect([decomposition.planes.length, new Set(decomposition.partOfTriangle).size]).toEqual([10, 10]);
  expect(decomposition.weld).toEqual(buildTopology({ positions, indices }).weld);
});
