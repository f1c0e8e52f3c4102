// What a model holds besides its shape must come out of `decomposeModel`, or be named in a warning.
import { partPerShell } from '@splitplane/split-planes/internal';
import fc from 'fast-check';
import { decode } from 'fast-png';
import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { joinGlb, splitGlb } from '../src/gltf/glb.ts';
import { readFloats } from '../src/gltf/gltf.ts';
import { parseGltf } from '../src/gltf/parse-gltf.ts';
import { toDataUri } from '../src/gltf/read-uri.ts';
import { writeJson } from '../src/gltf/write-json.ts';
import { decomposeModel, writeGlb } from '../src/internal.ts';
import { compressedFigure } from './compressed.ts';
import { binaryStl, encode, gltfOf, jsonOf, OBJ, optionsFor, PNG, read, TEXT_PLY, trianglesOf } from './fixtures.ts';
import { JPEG, leafPng, writePng } from './png.ts';

const decomposeAll = (jobs) => jobs.map(({ mesh }) => partPerShell(mesh));
const errorsIn = async (bytes) =>
  (await validator.validateBytes(bytes)).issues.messages.filter(({ severity }) => severity === 0);

async function convert(name, content, sideFiles = {}, format = 'glb') {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const input = ArrayBuffer.isView(content) ? content : encode(text);
  const { bytes, warnings } = await decomposeModel(input, { ...optionsFor(name, sideFiles), format, decomposeAll });
  return { bytes, warnings, text: new TextDecoder().decode(bytes), ...(await parseGltf(bytes)) };
}

function withExtension(value, json = jsonOf(gltfOf())) {
  const extensionsUsed = [...(json.extensionsUsed ?? []), 'ACME_data'];
  return { ...json, extensionsUsed, extensions: { ...json.extensions, ACME_data: value } };
}

describe.each(['glb', 'gltf'])('written as %s', (format) => {
  async function expectSound({ bytes }) {
    expect(await errorsIn(bytes)).toEqual([]);
    expect(await read('out', bytes)).toMatchObject({
      warnings: [],
      meshes: expect.arrayContaining([expect.anything()]),
    });
    expect(Buffer.compare((await convert('out', bytes, {}, format)).bytes, bytes)).toBe(0);
  }

  it.each([
    ['by the name "buffer"', { buffer: 2 }],
    ['by any name', { payload: 2 }],
  ])('a buffer that an extension refers to %s keeps its index', async (_, reference) => {
    const json = withExtension(reference);
    json.buffers.push({ byteLength: 1, uri: toDataUri(Uint8Array.of(7)) }, { byteLength: 3, uri: 'physics.bin' });
    json.images = [{ uri: 'rock.png' }];
    const output = await convert('in.gltf', json, { 'physics.bin': encode('abc'), 'rock.png': PNG }, format);
    expect([output.buffers[2], output.warnings]).toEqual([encode('abc'), []]);
    await expectSound(output);
  });

  it("bytes that an extension keeps between a buffer's views stay in place, in a meshopt file too", async () => {
    const source = await parseGltf(await compressedFigure('meshopt'));
    const { byteLength } = source.json.buffers[0];
    source.json.buffers[0].byteLength += 4;
    const json = withExtension({ buffer: 0, byteOffset: byteLength }, source.json);
    const binary = Uint8Array.of(...source.buffers[0].subarray(0, byteLength), 1, 2, 3, 4);
    const input = joinGlb(encode(JSON.stringify(json)), binary, []);
    const output = await convert('in.glb', input, {}, format);
    expect([...output.buffers[0].subarray(byteLength, byteLength + 4)]).toEqual([1, 2, 3, 4]);
    const [before, after] = [await read('in', input), await read('out', output.bytes)];
    expect(after.meshes.map(trianglesOf)).toEqual(before.meshes.map(trianglesOf));
    await expectSound(output);
  });

  it('numbers keep their digits', async () => {
    const numbers = ['9007199254740993', '-18446744073709551615', '0.1234567890123456789012', '1.0', '-0', '1E2'];
    const json = withExtension({ ids: '@' });
    json.bufferViews[0].extras = { ids: '@' };
    json.meshes[0].extensions = { ACME_data: { ids: '@' } };
    const output = await convert('in.gltf', JSON.stringify(json).replaceAll('"@"', `[${numbers}]`), {}, format);
    expect(output.text.replace(/\s/g, '').split(`"ids":[${numbers}]`)).toHaveLength(4);
    await expectSound(output);
  });

  it('extras and extensions may be nested to any depth', async () => {
    const deep = `${'[{"a":'.repeat(20_000)}"]}\\""${'}]'.repeat(20_000)}`;
    const json = withExtension('@');
    json.nodes[0].extras = json.bufferViews[0].extras = json.accessors[0].extras = '@';
    const { text } = await convert('in.gltf', JSON.stringify(json).replaceAll('"@"', deep), {}, format);
    expect(text.replace(/\s/g, '').split(deep)).toHaveLength(5);
  });

  it("a GLB's own chunks are kept, or named", async () => {
    const { json, binary } = splitGlb(writeGlb(gltfOf()));
    const otherChunks = [{ type: 0x454d4341, data: encode('data') }];
    const { bytes, warnings } = await convert('in.glb', joinGlb(json, binary, otherChunks), {}, format);
    if (format === 'glb') expect([splitGlb(bytes).otherChunks, warnings]).toEqual([otherChunks, []]);
    else expect(warnings).toEqual([expect.stringContaining('GLB chunks')]);
  });
});

it('any JSON in extras is written as it was read, unless it was edited', () => {
  const property = fc.property(fc.jsonValue(), fc.string(), (value, key) => {
    const source = `{"extras":{${JSON.stringify(`${key} `)}:[${JSON.stringify(value)},1e999],"z":[2.50,3.0]}}`;
    const json = JSON.parse(source);
    json.extras.z[1] = 4;
    expect(writeJson(json, source)).toBe(source.replace(/3\.0]}}$/, '4]}}'));
  });
  fc.assert(property, { seed: 1 });
});

describe("an extension's side file", () => {
  const sideFiles = { 'sound/bell one.snd': encode('ding'), '../notes.txt': encode('n'), '.hidden': encode('h') };

  it.each(['uri', 'schemaUri'])('named by %s is embedded', async (name) => {
    const json = withExtension({ clips: [{ [name]: 'sound/bell%20one.snd' }] });
    const output = await convert('in.gltf', json, sideFiles);
    expect(await (await fetch(output.json.extensions.ACME_data.clips[0][name])).text()).toBe('ding');
    expect(output.warnings).toEqual([expect.stringMatching(/bell%20one.snd" of ACME_data is now inside/)]);
  });

  it.each([
    ['is missing', { uri: 'gone.snd' }],
    ["is outside the model's folder", { uri: '../notes.txt' }],
    ['is outside it by an escaped path', { uri: '%2E%2E/notes.txt' }],
    ['is hidden', { uri: '.hidden' }],
    ['is named by a property that may not take a data URI', { file: 'sound/bell one.snd' }],
  ])('that %s stays a link, with a warning', async (_, reference) => {
    const { json, warnings } = await convert('in.gltf', withExtension(reference), sideFiles);
    expect(json.extensions.ACME_data).toEqual(reference);
    expect(warnings).toEqual([expect.stringContaining(`"${Object.values(reference)[0]}", which stays a link`)]);
  });

  it('is not what a name, a web address or a fragment is', async () => {
    const value = { name: 'Hair.front', uri: 'https://models.invalid/a.snd', partUri: '#part' };
    expect(await convert('in.gltf', withExtension(value))).toMatchObject({
      warnings: [],
      json: { extensions: { ACME_data: value } },
    });
  });
});

it('a missing image stays a link, with a warning', async () => {
  const { json, warnings } = await convert('in.gltf', { ...jsonOf(gltfOf()), images: [{ uri: 'wood.png' }] });
  expect(json.images).toEqual([{ uri: 'wood.png' }]);
  expect(warnings).toEqual([expect.stringMatching(/"wood.png" stays a link.*missing/)]);
});

describe("an OBJ's material", () => {
  const CARD = 'mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n';
  const greyPng = (...values) => writePng([values.map((value) => [value])], { colorType: 0 });
  const filesFor = (statements) => ({
    'a.mtl': encode(`newmtl m\n${statements.join('\n')}\n`),
    'colour.png': writePng([[[10, 20, 30]]], { colorType: 2 }),
    'colour.jpg': JPEG,
    'leaf.png': leafPng(0, 255),
    'holes.png': greyPng(0, 255),
    'smoke.png': greyPng(100, 150),
    'relief.png': writePng([[[120, 128, 255]]], { colorType: 2 }),
  });
  async function materialOf(...statements) {
    const { bytes, json, buffers, warnings } = await convert('in.obj', CARD, filesFor(statements));
    expect(await errorsIn(bytes)).toEqual([]);
    function texelsOf({ index }) {
      const { byteOffset, byteLength } = json.bufferViews[json.images[json.textures[index].source].bufferView];
      return [...decode(buffers[0].subarray(byteOffset, byteOffset + byteLength)).data];
    }
    return { ...json.materials[0], ...json.materials[0].pbrMetallicRoughness, json, texelsOf, warnings };
  }

  it.each([
    [['map_d holes.png', 'map_Kd colour.png'], 'MASK', [10, 20, 30, 0, 10, 20, 30, 255]],
    [['map_Kd leaf.png', 'map_d leaf.png'], 'MASK', [0, 200, 0, 0, 0, 200, 0, 255]],
    [['map_d leaf.png'], 'MASK', [255, 0, 255, 255]],
    [['map_d smoke.png'], 'BLEND', [255, 100, 255, 150]],
    [['map_Kd holes.png', 'map_d holes.png'], undefined, [0, 255]],
  ])('with %j is %s', async (statements, mode, texels) => {
    const { alphaMode, baseColorTexture, texelsOf, warnings } = await materialOf(...statements);
    expect([alphaMode, texelsOf(baseColorTexture), warnings]).toEqual([mode, texels, []]);
  });

  it('makes a cut-out as it is loaded, laid on as its options say', async () => {
    const files = filesFor(['map_Kd gone.png', 'map_d -s 2 3 1 -o 0.5 0.25 -clamp on holes.png']);
    const { meshes, warnings } = await read('in.obj', CARD, files);
    const transform = [2, -0, 0, 0, 3, 0, 0.5, -2.25, 1];
    expect(meshes[0].cutOuts).toMatchObject([{ image: { data: Uint8Array.of(0, 255) }, wrapS: 'clamp', transform }]);
    expect(warnings).toEqual([]);
  });

  it('is not blackened by the `Kd 0 0 0` that some exporters write beside a colour map', async () => {
    expect((await materialOf('Kd 0 0 0', 'map_Kd colour.png')).baseColorFactor).toEqual([1, 1, 1, 1]);
    expect((await materialOf('Kd 0 0 0')).baseColorFactor).toEqual([0, 0, 0, 1]);
  });

  it('says what losing its opacity map does to its shadow', async () => {
    expect((await materialOf('map_d gone.png')).warnings).toEqual([expect.stringMatching(/gone.png.*solid shadow/)]);
  });

  it('keeps its relief, glow and finish, and the rest in extras', async () => {
    const statements = ['map_Bump -bm 0.5 relief.png', 'Ke 4 2 1', 'map_Ke colour.png', 'Pr 0.3', 'Pm 1', 'Ns 250'];
    const material = await materialOf(...statements, 'map_Kd colour.png', 'map_Ka colour.png');
    expect(material).toMatchObject({
      normalTexture: { scale: 0.5 },
      emissiveFactor: [1, 0.5, 0.25],
      extensions: { KHR_materials_emissive_strength: { emissiveStrength: 4 } },
      roughnessFactor: 0.3,
      metallicFactor: 1,
      extras: { mtl: { Ns: '250' } },
      warnings: [],
    });
    expect([material.normalTexture, material.emissiveTexture].map(material.texelsOf)).toEqual([
      [120, 128, 255],
      [10, 20, 30],
    ]);
    expect(material.json.images).toHaveLength(2);
  });

  it.each([
    [['map_Ks colour.png'], /"colour.png" \(map_Ks\): glTF has no such/],
    [['disp holes.png'], /\(disp\)/],
    [['bump smoke.png'], /\(map_Bump\): it seems to be a height map/],
    [['map_d colour.jpg'], /\(map_d\): it is a JPEG/],
    [['map_d relief.png'], /\(map_d\): it has no clear texels/],
    [['map_Kd colour.png', 'map_d -s 2 2 holes.png'], /\(map_d\): its -s/],
    [['norm gone.png'], /"gone.png" \(norm\): it is missing/],
  ])('names what it leaves out of %j', async (statements, warning) => {
    expect((await materialOf(...statements)).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

it.each([
  ['in.obj', `${OBJ}l 1 2\np 1\n`, 'lines, points'],
  ['in.ply', `${TEXT_PLY.replace('end_header', 'element edge 1\nproperty int crease\nend_header')}1\n`, 'edge crease'],
  ['in.stl', binaryStl().with(-1, 0x80), 'facet colours'],
])('what is not converted from %s is named, though loading it is silent', async (name, content, kinds) => {
  expect((await convert(name, content)).warnings).toEqual([expect.stringContaining(kinds)]);
  expect((await read(name, content)).warnings).toEqual([]);
});

describe('an OBJ', () => {
  const CORNER = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nvn 0 3 4\nvn 0 0 0\n';

  it.each([
    ['no normals', 'f 1 3 4'],
    ['normals of no length', 'f 1//2 3//2 4//2'],
  ])('keeps its other normals where one face has %s', async (_, face) => {
    const gltf = await convert('in.obj', `${CORNER}f 1//1 2//1 3//1\n${face}\n`);
    const normals = readFloats(gltf, gltf.json.meshes[0].primitives[0].attributes.NORMAL, 'VEC3');
    const [given, flat] = [
      [0, 0.6, 0.8],
      [1, 0, 0],
    ];
    expect([...normals]).toEqual([given, given, given, flat, flat, flat].flat().map(Math.fround));
    expect(await errorsIn(gltf.bytes)).toEqual([]);
  });

  it.each([
    ['holds only a comment', '# Blender', /"a.mtl" is missing, empty or unreadable/],
    ['is a web page', '<!doctype html><title>Not found</title>', /"a.mtl" is missing, empty or unreadable/],
    ['lacks one material', 'newmtl bark', /No material library defines "leaf"\./],
  ])('warns when its .mtl %s', async (_, mtl, warning) => {
    const obj = `mtllib a.mtl\n${CORNER}usemtl leaf\nf 1 2 3\nusemtl bark\nf 1 3 4\nusemtl (null)\nf 1 4 2\n`;
    expect((await read('in.obj', obj, { 'a.mtl': encode(mtl) })).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

it('views of the same bytes still share them', async () => {
  const gltf = gltfOf();
  const once = (await convert('in.glb', writeGlb(gltf))).json.buffers[0].byteLength;
  const json = jsonOf(gltf);
  json.bufferViews.push({ ...json.bufferViews[0] }, { ...json.bufferViews[0] });
  expect((await convert('in.gltf', json)).json.buffers[0].byteLength).toBe(once);
});

it('a camera or light that makes no sense does not stop a model from being read', async () => {
  const json = jsonOf(gltfOf());
  json.cameras = [{ type: 'perspective', perspective: { yfov: 0, znear: 1 } }];
  json.extensions = { KHR_lights_punctual: { lights: [{ type: 'ambient' }] } };
  Object.assign(json.nodes[0], { camera: 0, extensions: { KHR_lights_punctual: { light: 0 } } });
  expect(await read('in.gltf', JSON.stringify(json))).toMatchObject({
    objects: [expect.anything()],
    camera: undefined,
    lights: [],
    warnings: [expect.stringMatching(/^Camera 0/), expect.stringMatching(/^Light 0.*"ambient"/)],
  });
});

it('makes OBJ vertices without a colour white, wherever they stand among colours that run to 255', async () => {
  const gltf = await convert('in.obj', 'v 0 0 0\nv 1 0 0 255 0 0\nv 0 1 0\nf 1 2 3\n');
  const { COLOR_0 } = gltf.json.meshes[0].primitives[0].attributes;
  expect([...readFloats(gltf, COLOR_0, 'VEC3')]).toEqual([1, 1, 1, 1, 0, 0, 1, 1, 1]);
});
