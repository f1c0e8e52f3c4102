import { addAccessor, addNode, append, createGltf } from '../src/gltf/build-gltf.ts';
import { writeGlb, writeGltf } from '../src/gltf/write-gltf.ts';
import { readScene } from '../src/index.ts';

export const encode = (text) => new TextEncoder().encode(text);
export const concat = (...pieces) => new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));

export const TETRAHEDRON = {
  positions: [0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3.5],
  indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
};

/** A 1x1 white PNG. */
export const PNG = new Uint8Array(
  Buffer.from('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==', 'base64'),
);

export const floats = (gltf, values, type, use = 'other') => addAccessor(gltf, Float32Array.from(values), type, use);

/** A glTF whose node 0 shows mesh 0. */
export function gltfOf({ positions, indices } = TETRAHEDRON) {
  const gltf = createGltf();
  const primitive = {
    attributes: { POSITION: floats(gltf, positions, 'VEC3', 'vertices') },
    indices: indices && addAccessor(gltf, Uint16Array.from(indices), 'SCALAR', 'indices'),
  };
  addNode(gltf, { mesh: append(gltf, 'meshes', { name: 'rock', primitives: [primitive] }) });
  return gltf;
}

export function animate(gltf, node, path, times, values, interpolation = 'LINEAR') {
  const type = { rotation: 'VEC4', weights: 'SCALAR' }[path] ?? 'VEC3';
  append(gltf, 'animations', {
    samplers: [{ input: floats(gltf, times, 'SCALAR'), output: floats(gltf, values, type), interpolation }],
    channels: [{ sampler: 0, target: { node, path } }],
  });
}

export const sceneOf = (gltf) => readScene(writeGlb(gltf), { name: 'rock.glb' });

/** The JSON of a self-contained .gltf, to edit as another tool might. */
export const jsonOf = (gltf) => JSON.parse(new TextDecoder().decode(writeGltf(gltf)));

export function optionsFor(name, sideFiles = {}) {
  return { name, readSideFile: async (path) => sideFiles[path] ?? Promise.reject(new Error('no such file')) };
}

export function read(name, content, sideFiles) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return readScene(ArrayBuffer.isView(content) ? content : encode(text), optionsFor(name, sideFiles));
}

/** The nine coordinates of each triangle of a mesh. */
export function trianglesOf({ positions, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, t) =>
    [0, 1, 2].flatMap((k) => [0, 1, 2].map((axis) => positions[3 * indices[3 * t + k] + axis])),
  );
}

const corners = trianglesOf(TETRAHEDRON);
const rows = (values) => [0, 3, 6, 9].map((at) => values.slice(at, at + 3));
const lines = (...items) => `${items.flat().join('\n')}\n`;

export const OBJ = lines(
  '# a rock',
  'o rock',
  rows(TETRAHEDRON.positions).map((row) => `v ${row.join(' ')}`),
  rows(TETRAHEDRON.indices).map((row) => `f ${row.map((index) => index + 1).join(' ')}`),
);

export const TEXT_STL = lines(
  'solid rock',
  corners.flatMap((triangle) => [
    'facet normal 0 0 0',
    'outer loop',
    ...[0, 3, 6].map((at) => `vertex ${triangle.slice(at, at + 3).join(' ')}`),
    'endloop',
    'endfacet',
  ]),
  'endsolid rock',
);

export function binaryStl(header = 'rock', count = corners.length) {
  const facets = corners.flatMap((triangle) => [Float32Array.of(0, 0, 0, ...triangle).buffer, [0, 0]]);
  return concat(header.padEnd(80), Uint32Array.of(count).buffer, ...facets);
}

export const plyHeader = (format) =>
  lines(
    'ply',
    `format ${format} 1.0`,
    'comment a rock',
    'element vertex 4',
    ['x', 'y', 'z'].map((axis) => `property float ${axis}`),
    'element face 4',
    'property list uchar int vertex_indices',
    'end_header',
  );

export const TEXT_PLY =
  plyHeader('ascii') +
  lines(
    rows(TETRAHEDRON.positions).map((row) => row.join(' ')),
    rows(TETRAHEDRON.indices).map((row) => `3 ${row.join(' ')}`),
  );

export function binaryPly(order, header = plyHeader(`binary_${order}_endian`)) {
  const words = (array) => (order === 'big' ? Buffer.from(array.buffer).swap32() : array.buffer);
  const faces = rows(TETRAHEDRON.indices).flatMap((row) => [[3], words(Int32Array.from(row))]);
  return concat(header, words(Float32Array.from(TETRAHEDRON.positions)), ...faces);
}
