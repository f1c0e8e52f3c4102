import { NodeIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import { checkMeshSource } from '@splitplane/geometry/internal';
import draco from 'draco3dgltf';
import { describe, expect, it, vi } from 'vitest';
import { addAccessor, addBufferView, addNode, append } from '../src/gltf/build-gltf.ts';
import { writeGlb } from '../src/gltf/write-gltf.ts';
import { readScene, stageScene } from '../src/index.ts';
import { encode, floats, gltfOf, jsonOf, PNG, read, sceneOf, TETRAHEDRON } from './fixtures.ts';
import { CARD_UVS, leafGltf } from './leaf.ts';
import { JPEG, leafPng, webpStarting } from './png.ts';

const meshOf = async (gltf) => (await sceneOf(gltf)).meshes[0];
const pbrOf = (gltf) => gltf.json.materials[0].pbrMetallicRoughness;
const near = (values) => values.map((value) => expect.closeTo(value, 3));

describe('a MASK material', () => {
  it('gives UVs, alpha and the defaults', async () => {
    const { uvs, cutOuts } = await meshOf(leafGltf());
    const image = { width: 2, height: 1, data: Uint8Array.of(0, 255) };
    expect([...uvs]).toEqual(CARD_UVS);
    expect(cutOuts).toEqual([{ firstIndex: 0, indexCount: 6, image, cutoff: 0.5, wrapS: 'repeat', wrapT: 'repeat' }]);
  });

  it('gives its wrap modes, and its cutoff over its alpha factor', async () => {
    const gltf = leafGltf();
    gltf.json.textures[0].sampler = append(gltf, 'samplers', { wrapS: 33071, wrapT: 33648 });
    gltf.json.materials[0].alphaCutoff = 0.2;
    pbrOf(gltf).baseColorFactor = [1, 1, 1, 0.8];
    expect((await meshOf(gltf)).cutOuts).toMatchObject([{ cutoff: 0.25, wrapS: 'clamp', wrapT: 'mirror' }]);
  });

  it('scales UVs, then turns them, then moves them', async () => {
    const gltf = leafGltf();
    const KHR_texture_transform = { scale: [2, 3], rotation: Math.PI / 2, offset: [10, 20] };
    pbrOf(gltf).baseColorTexture.extensions = { KHR_texture_transform };
    expect((await meshOf(gltf)).cutOuts[0].transform).toEqual(near([0, -2, 0, 3, 0, 0, 10, 20, 1]));
  });

  it.each([
    ['the texture', { texCoord: 1 }],
    ['its transform', { texCoord: 0, extensions: { KHR_texture_transform: { texCoord: 1 } } }],
  ])('reads the normalized UV set that %s names', async (_, choice) => {
    const gltf = leafGltf();
    const set = addAccessor(gltf, Uint16Array.of(65535, 0, 0, 0, 0, 13107, 0, 0), 'VEC2', 'vertices');
    gltf.json.accessors[set].normalized = true;
    gltf.json.meshes[0].primitives[0].attributes.TEXCOORD_1 = set;
    Object.assign(pbrOf(gltf).baseColorTexture, choice);
    expect([...(await meshOf(gltf)).uvs]).toEqual(near([1, 0, 0, 0, 0, 0.2, 0, 0]));
  });

  it('reads UVs through Draco', async () => {
    const io = new NodeIO()
      .registerExtensions([KHRDracoMeshCompression])
      .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() });
    const document = await io.readBinary(writeGlb(leafGltf()));
    document.createExtension(KHRDracoMeshCompression).setRequired(true);
    const [{ positions, uvs, cutOuts }] = (await read('leaf.glb', await io.writeBinary(document))).meshes;
    expect([...uvs]).toEqual(near([...positions].filter((_, i) => i % 3 !== 1)));
    expect(cutOuts).toHaveLength(1);
  });

  it('keeps its own UVs and range among primitives that share vertices, and shares its image', async () => {
    const gltf = leafGltf();
    const { primitives } = gltf.json.meshes[0];
    const [card] = primitives;
    const TEXCOORD_0 = floats(gltf, new Array(8).fill(0.25), 'VEC2');
    const baseColorTexture = { index: append(gltf, 'textures', { source: 0 }) };
    const material = append(gltf, 'materials', { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture } });
    primitives.unshift({ ...card, material: undefined });
    primitives.push({ ...card, material, attributes: { ...card.attributes, TEXCOORD_0 } }, card);
    const { indices, uvs, cutOuts } = await meshOf(gltf);
    const firstUs = cutOuts.map(({ firstIndex }) => [firstIndex, uvs[2 * indices[firstIndex]]]);
    expect(firstUs).toEqual([
      [6, 0],
      [12, 0.25],
      [18, 0],
    ]);
    expect(uvs).toHaveLength(16);
    expect(cutOuts[1].image).toBe(cutOuts[0].image);
  });

  it.each([
    ['with a texture', {}],
    ['without one', { baseColorTexture: undefined }],
  ])('is all hole when its alpha factor is under the cutoff, %s', async (_, texture) => {
    const gltf = leafGltf();
    Object.assign(pbrOf(gltf), texture, { baseColorFactor: [1, 1, 1, 0.4] });
    const { uvs, cutOuts } = await meshOf(gltf);
    expect(cutOuts).toMatchObject([{ image: { data: Uint8Array.of(0) }, cutoff: 1 }]);
    expect(uvs).toHaveLength(8);
  });

  it.each([
    ['no texture', undefined, { pbrMetallicRoughness: {} }],
    ['a cutoff of 0', undefined, { alphaCutoff: 0 }],
    ['a JPEG', JPEG],
    ['a PNG without alpha', PNG],
    ['a PNG without holes', leafPng(255, 255)],
    ['a lossy WebP', webpStarting('VP8 ')],
    ['an extended WebP without alpha', webpStarting('VP8X', 0x20)],
  ])('is solid, without a warning, with %s', async (_, image, material = {}) => {
    const gltf = leafGltf(image);
    Object.assign(gltf.json.materials[0], material);
    const { meshes, warnings } = await sceneOf(gltf);
    expect([meshes[0].cutOuts, warnings]).toEqual([undefined, []]);
  });
});

describe('an image', () => {
  it.each([
    ['a WebP, in Node', webpStarting('VP8X', 0x10), 'image/webp cannot be decoded here'],
    ['cut short', leafPng(0, 255).slice(0, 45), 'damaged PNG'],
    ['no image', encode('text'), 'not in a format'],
    ['missing', undefined, 'cannot read its side file'],
  ])('that is %s gives one warning and solid shadows', async (_, bytes, cause) => {
    const json = jsonOf(leafGltf());
    json.images[0] = { uri: 'leaf.img' };
    json.textures.push({ source: 0 });
    json.materials.push({ alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture: { index: 1 } } });
    json.meshes[0].primitives.push({ ...json.meshes[0].primitives[0], material: 1 });
    const { meshes, warnings } = await read('leaf.gltf', json, { 'leaf.img': bytes });
    expect(meshes[0].cutOuts).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(`"leaf.img" cast solid shadows: .*${cause}`)]);
  });

  it('that cannot be decoded gives way to its fallback', async () => {
    const gltf = leafGltf();
    const source = append(gltf, 'images', { bufferView: addBufferView(gltf, webpStarting('VP8L')) });
    gltf.json.textures[0].extensions = { EXT_texture_webp: { source } };
    const { meshes, warnings } = await sceneOf(gltf);
    expect([meshes[0].cutOuts.length, warnings]).toEqual([1, []]);
  });

  it('is fetched only when a MASK material in use has it for its colour', async () => {
    const json = jsonOf(leafGltf());
    json.images = ['leaf.png', 'normal.png', 'glass.png', 'unused.png'].map((uri) => ({ uri }));
    json.textures = json.images.map((_, source) => ({ source }));
    json.materials[0].normalTexture = { index: 1 };
    json.materials.push(
      { alphaMode: 'BLEND', pbrMetallicRoughness: { baseColorTexture: { index: 2 } } },
      { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture: { index: 3 } } },
    );
    json.meshes[0].primitives.push({ ...json.meshes[0].primitives[0], material: 1 });
    const readSideFile = vi.fn(async () => leafPng(0, 255));
    await readScene(encode(JSON.stringify(json)), { name: 'leaf.gltf', readSideFile });
    expect(readSideFile.mock.calls).toEqual([['leaf.png']]);
  });
});

it('a scene lists its lights depth first, and a staged one the light it was given', async () => {
  const gltf = gltfOf(TETRAHEDRON);
  expect(stageScene(await sceneOf(gltf)).lights).toMatchObject([{ type: 'point' }]);
  gltf.json.extensions = { KHR_lights_punctual: { lights: [1, 2, 3].map((range) => ({ type: 'point', range })) } };
  const lamp = (light) => ({ extensions: { KHR_lights_punctual: { light } } });
  const parent = addNode(gltf, lamp(2));
  addNode(gltf, lamp(0));
  addNode(gltf, lamp(1), parent);
  const { light, lights } = await sceneOf(gltf);
  expect(lights.map(({ range }) => range)).toEqual([3, 2, 1]);
  expect(light).toBe(lights[0]);
});

it('any value anywhere in a MASK material gives a mesh that can cast, or a deliberate error', async () => {
  const gltf = leafGltf();
  gltf.json.textures[0].sampler = append(gltf, 'samplers', { wrapS: 33071 });
  gltf.json.materials[0].alphaCutoff = 0.5;
  const KHR_texture_transform = { scale: [2, 3], rotation: 1, offset: [0, 0], texCoord: 0 };
  pbrOf(gltf).baseColorTexture.extensions = { KHR_texture_transform };
  pbrOf(gltf).baseColorFactor = [1, 1, 1, 1];
  const json = jsonOf(gltf);
  const pathsTo = (value, path) => [
    path,
    ...Object.keys(typeof value === 'object' ? value : {}).flatMap((key) => pathsTo(value[key], [...path, key])),
  ];
  for (const path of ['materials', 'textures', 'samplers', 'images'].flatMap((key) => pathsTo(json[key], [key]))) {
    for (const value of [null, undefined, -1, 0, 1e12, 'text', '0.5', [], {}, true]) {
      const damaged = structuredClone(json);
      path.slice(0, -1).reduce((inner, key) => inner[key], damaged)[path.at(-1)] = value;
      const where = `${path.join('/')} = ${JSON.stringify(value)}`;
      const { meshes, error } = await read('leaf.gltf', damaged).catch((error) => ({ error }));
      if (error) expect(error.cause.constructor, where).toBe(Error);
      else expect(() => checkMeshSource(meshes[0]), where).not.toThrow();
    }
  }
});
