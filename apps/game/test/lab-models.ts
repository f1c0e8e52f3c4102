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
