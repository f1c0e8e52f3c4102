import { encode } from 'fast-png';

/** A tetrahedron compressed with Draco, and its side file. */
export const DRACO_GLTF = JSON.stringify({
  asset: { version: '2.0' },
  accessors: [
    { type: 'SCALAR', componentType: 5123, count: 12 },
    { type: 'VEC3', componentType: 5126, count: 4, max: [1, 1, 1], min: [-1, -1, -1] },
  ],
  bufferViews: [{ buffer: 0, byteOffset: 0, byteLength: 76 }],
  buffers: [{ uri: 'tetrahedron.bin', byteLength: 76 }],
  meshes: [
    {
      primitives: [
        {
          attributes: { POSITION: 1 },
          mode: 4,
          indices: 0,
          extensions: { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: 0 } } },
        },
      ],
    },
  ],
  nodes: [{ mesh: 0 }],
  scenes: [{ nodes: [0] }],
  scene: 0,
  extensionsUsed: ['KHR_draco_mesh_compression'],
  extensionsRequired: ['KHR_draco_mesh_compression'],
});
export const DRACO_BIN = Buffer.from(
  'RFJBQ08CAgEBAAAABAQAAwAAAS8BARAB/wAAAQAJAwAAAgEBAQADAwEgASADABCEDC0AAAAAAP8/AAAAAIC/AACAvwAAgL8AAABADg==',
  'base64',
);

/** Two thin posts far apart, which are cheaper as two parts. */
export const POSTS_OBJ = [-2, 2]
  .map((x) => `v ${x} 0 0.4\nv ${x + 0.4} 0 -0.3\nv ${x - 0.4} 0 -0.3\nv ${x} 4 0\n`)
  .map((vertices) => `${vertices}f -4 -3 -1\nf -3 -2 -1\nf -2 -4 -1\nf -4 -2 -3\n`)
  .join('');

/** A level square over a speck that marks the ground. Of its image's three texels, the middle one is `rgba`. */
export const roofFiles = (rgba: number[]) => ({
  'roof.obj':
    'mtllib roof.mtl\nv -1 1 1\nv 1 1 1\nv 1 1 -1\nv -1 1 -1\nv 0 0 0\nv 0.01 0 0\nv 0 0 0.01\n' +
    'vt 0 0\nvt 1 0\nusemtl roof\nf 1/1 2/2 3/2 4/1\nf 5/1 7/1 6/1\n',
  'roof.mtl': 'newmtl roof\nKd 1 1 1\nmap_Kd roof.png\nmap_d roof.png\n',
  'roof.png': Buffer.from(
    encode({ width: 3, height: 1, data: Uint8Array.of(255, 255, 255, 255, ...rgba, 255, 255, 255, 255) }),
  ),
});

const [ALONG, AROUND] = [64, 24];
const ringCells = Array.from({ length: ALONG * AROUND }, (_, i) => [Math.floor(i / AROUND), i % AROUND]);
const ringVertex = (i: number, j: number) => 1 + (i % ALONG) * AROUND + (j % AROUND);

/** A torus with many more triangles than its shadow needs. */
export const RING_OBJ = [
  ...ringCells.map(([i, j]) => {
    const [u, v] = [(2 * Math.PI * i) / ALONG, (2 * Math.PI * j) / AROUND];
    return `v ${(2 + Math.cos(v)) * Math.sin(u)} ${Math.sin(v)} ${(2 + Math.cos(v)) * Math.cos(u)}`;
  }),
  ...ringCells.map(
    ([i, j]) => `f ${ringVertex(i, j)} ${ringVertex(i + 1, j)} ${ringVertex(i + 1, j + 1)} ${ringVertex(i, j + 1)}`,
  ),
].join('\n');

const SLIDES = Buffer.from(
  Float32Array.of(-1, 0, 0, 1, 0, 0, 0, 2, 0, 0, 1, -1, 0, 0, -2, 0, 0, 1, 0, 0, 2, 0, 0).buffer,
);

/** Two triangles, and a clip for each of `nodes`: the first slides its node to the left, and the second to the right. */
export const slidesGltf = (nodes: number[], more = {}) =>
  JSON.stringify({
    asset: { version: '2.0' },
    buffers: [{ uri: `data:;base64,${SLIDES.toString('base64')}`, byteLength: SLIDES.length }],
    bufferViews: [{ buffer: 0, byteLength: SLIDES.length }],
    accessors: [
      { byteOffset: 0, count: 3, type: 'VEC3' },
      { byteOffset: 36, count: 2, type: 'SCALAR' },
      { byteOffset: 44, count: 2, type: 'VEC3' },
      { byteOffset: 68, count: 2, type: 'VEC3' },
    ].map((accessor) => ({ ...accessor, bufferView: 0, componentType: 5126 })),
    materials: [{ doubleSided: true }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    nodes: [{ mesh: 0 }, { mesh: 0 }],
    scenes: [{ nodes: [0, 1] }],
    animations: nodes.map((node, i) => ({
      name: ['<b>left', 'right'][i],
      samplers: [{ input: 1, output: 2 + i }],
      channels: [{ sampler: 0, target: { node, path: 'translation' } }],
    })),
    ...more,
  });
