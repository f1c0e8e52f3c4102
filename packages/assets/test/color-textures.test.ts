import { expect, test } from 'vitest';
import { writeGlb } from '../src/gltf/write-gltf.ts';
import { readScene } from '../src/index.ts';
import { encode, floats, sceneOf } from './fixtures.ts';
import { leafGltf } from './leaf.ts';
import { leafPng } from './png.ts';

const withTextures = (gltf) => readScene(writeGlb(gltf), { name: 'a.glb', textures: true });

test('only when asked, each surface has its image and its own transformed UVs for each corner', async () => {
  const gltf = leafGltf();
  const { primitives } = gltf.json.meshes[0];
  const TEXCOORD_0 = floats(gltf, new Array(8).fill(0.25), 'VEC2');
  primitives.push({ ...primitives[0], attributes: { ...primitives[0].attributes, TEXCOORD_0 } });
  const KHR_texture_transform = { scale: [2, 4], offset: [10, 20] };
  gltf.json.materials[0].pbrMetallicRoughness.baseColorTexture.extensions = { KHR_texture_transform };

  const [first, second] = (await withTextures(gltf)).meshes[0].surfaces.map(({ texture }) => texture);
  expect([...first.bytes]).toEqual([...leafPng(0, 255)]);
  expect(second.bytes).toBe(first.bytes);
  expect([...first.uvs]).toEqual([10, 20, 12, 24, 12, 20, 10, 20, 10, 24, 12, 24]);
  expect([...second.uvs]).toEqual(new Array(6).fill([10.5, 21]).flat());
  expect((await sceneOf(gltf)).meshes[0].surfaces[0].texture).toBeUndefined();
});

test('a missing image is a warning', async () => {
  const gltf = leafGltf();
  gltf.json.materials[0].alphaMode = 'OPAQUE';
  gltf.json.images[0] = { uri: 'gone.png' };
  const { meshes, warnings } = await withTextures(gltf);
  expect([meshes[0].surfaces[0].texture, warnings]).toEqual([undefined, [expect.stringContaining('gone.png')]]);
});

test('an OBJ gives its colour map', async () => {
  const obj = 'mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 1\nusemtl a\nf 1/1 2/1 3/1\n';
  const files = { 'a.mtl': encode('newmtl a\nmap_Kd a.png\n'), 'a.png': leafPng(255, 255) };
  const { meshes } = await readScene(encode(obj), {
    name: 'a.obj',
    textures: true,
    readSideFile: async (path) => files[path],
  });
  expect([...meshes[0].surfaces[0].texture.uvs]).toEqual([1, 0, 1, 0, 1, 0]);
});
