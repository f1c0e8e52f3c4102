import { partPerShell } from '@splitplane/split-planes/internal';
import fc from 'fast-check';
import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { checksum } from '../src/extension/checksum.ts';
import { decodeRuns, encodeRuns } from '../src/extension/whole-numbers.ts';
import { parseGltf } from '../src/gltf/parse-gltf.ts';
import { builtInGltf, decomposeModel, writeGlb } from '../src/internal.ts';
import { COMPRESSIONS, compressedFigure } from './compressed.ts';
import {
  binaryPly,
  binaryStl,
  encode,
  gltfOf,
  jsonOf,
  OBJ,
  optionsFor,
  PNG,
  read,
  TEXT_PLY,
  trianglesOf,
} from './fixtures.ts';

const NAME = 'SPLITPLANE_shadow_parts';
const decomposeAll = (jobs) => jobs.map(({ mesh }) => partPerShell(mesh));
const convert = (name, bytes, format = 'glb', sideFiles = {}) =>
  decomposeModel(bytes, { ...optionsFor(name, sideFiles), format, decomposeAll });
const errorsIn = async (bytes) =>
  (await validator.validateBytes(bytes)).issues.messages.filter(({ severity }) => severity === 0);
const viewBytes = ({ json, buffers }, index) => {
  const { buffer, byteOffset = 0, byteLength } = json.bufferViews[index];
  return [...buffers[buffer].subarray(byteOffset, byteOffset + byteLength)];
};

const INPUTS = [
  ['figure.glb', writeGlb(builtInGltf('figure'))],
  ['draco.glb', await compressedFigure('draco')],
  ['meshopt.glb', await compressedFigure('meshopt')],
  ['rock.obj', encode(OBJ)],
  ['rock.stl', binaryStl()],
  ['rock.ply', binaryPly('big')],
];

describe.each(INPUTS)('%s', (name, input) => {
  it.each(['glb', 'gltf'])('becomes valid %s with the same triangles and its parts, and stays so', async (format) => {
    const { bytes } = await convert(name, input, format);
    expect(await errorsIn(bytes)).toEqual([]);
    const [before, after] = [await read(name, input), await read(`out.${format}`, bytes)];
    expect(after.warnings).toEqual([]);
    expect(after.meshes.map(trianglesOf)).toEqual(before.meshes.map(trianglesOf));

    const { planes, partOfTriangle, weld } = partPerShell(before.meshes[0]);
    const stored = after.meshes[0].decomposition;
    expect(stored).toMatchObject({ partOfTriangle, weld });
    const coordinates = (list) => list.flatMap(({ points }) => points.flat().map((value) => Math.fround(value) + 0));
    expect(coordinates(stored.planes)).toEqual(coordinates(planes));
    expect(Buffer.compare((await convert(`out.${format}`, bytes, format)).bytes, bytes)).toBe(0);
  });
});

describe('all else survives', () => {
  it.each(Object.keys(COMPRESSIONS))('%s compression', async (kind) => {
    const input = await compressedFigure(kind);
    const [before, after] = await Promise.all(
      [input, (await convert('in.glb', input)).bytes].map((bytes) => parseGltf(bytes)),
    );
    expect(after.json.extensionsRequired).toEqual([COMPRESSIONS[kind].EXTENSION_NAME]);
    expect(after.json.accessors).toEqual(before.json.accessors);
    expect(after.buffers[0].length - before.buffers[0].length).toBeLessThan(100);
  });

  it('extras, unknown extensions, animations, cameras and lights', async () => {
    const json = jsonOf(builtInGltf('figure'));
    json.extras = { level: 3 };
    json.extensionsUsed.push('ACME_physics');
    json.meshes[0].extensions = { ACME_physics: { mass: 80 } };
    const { bytes } = await convert('in.gltf', encode(JSON.stringify(json)));
    const { buffers: _, ...kept } = json;
    const after = (await parseGltf(bytes)).json;
    expect({
      ...after,
      extensionsUsed: after.extensionsUsed.slice(0, -1),
      bufferViews: after.bufferViews.slice(0, -4),
    }).toMatchObject(kept);
  });

  it('images, which are embedded unless they are remote or no images', async () => {
    const json = jsonOf(gltfOf());
    json.images = [{ uri: 'r%C3%B6ck.png' }, { uri: 'https://models.invalid/a.png' }, { uri: '../notes.txt' }];
    const input = encode(JSON.stringify(json));
    const { bytes, warnings } = await convert('in.gltf', input, 'glb', {
      'röck.png': PNG,
      '../notes.txt': encode('text'),
    });
    const after = await parseGltf(bytes);
    expect(after.json.images).toEqual([{ mimeType: 'image/png', bufferView: 2 }, ...json.images.slice(1)]);
    expect(viewBytes(after, 2)).toEqual([...PNG]);
    expect(warnings).toHaveLength(2);
    expect((await convert('in.gltf', input)).warnings[0]).toMatch(/"r%C3%B6ck.png" stays a link.*missing/);
  });

  it("an OBJ's normals, UVs and texture", async () => {
    const obj = encode(
      'mtllib art/a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0.25\nvn 0 0 2\nf 1/1/1 2/1/1 3/1/1\n',
    );
    const library = { 'art/a.mtl': encode('newmtl m\nmap_Kd -s 1 1 1 C:\\Users\\me\\my rock.png\n') };
    const { bytes } = await convert('in.obj', obj, 'glb', { ...library, 'art/my rock.png': PNG });
    expect(await errorsIn(bytes)).toEqual([]);
    const after = await parseGltf(bytes);
    const { NORMAL, TEXCOORD_0 } = after.json.meshes[0].primitives[0].attributes;
    expect([...after.arrays[NORMAL].slice(0, 3), ...after.arrays[TEXCOORD_0].slice(0, 2)]).toEqual([0, 0, 1, 0, 0.75]);
    expect(viewBytes(after, after.json.images[0].bufferView)).toEqual([...PNG]);
    expect((await convert('in.obj', obj, 'glb', library)).warnings).toEqual([expect.stringContaining('my rock.png')]);
  });

  it("a PLY's colours", async () => {
    const properties = ['red', 'green', 'blue'].map((name) => `property uchar ${name}\n`).join('');
    const text = TEXT_PLY.replace('element face', `${properties}element face`).replace(
      /^\S+ \d \S+$/gm,
      '$& 255 0 188',
    );
    const after = await parseGltf((await convert('in.ply', encode(text))).bytes);
    const colours = after.arrays[after.json.meshes[0].primitives[0].attributes.COLOR_0];
    expect([...colours.slice(0, 3)]).toEqual([1, 0, expect.closeTo(0.5, 2)]);
  });
});

describe('stale data', () => {
  const stored = (gltf) => gltf.json.meshes[0].extensions[NAME];
  const decomposed = async () => parseGltf((await convert('in.glb', writeGlb(gltfOf()))).bytes);
  const editView = (gltf, index, edit) => edit(gltf.buffers[0].subarray(gltf.json.bufferViews[index].byteOffset));

  it.each([
    ['a vertex moves', (gltf) => editView(gltf, 0, (bytes) => bytes.set([1], 14))],
    [
      'triangles are reordered',
      (gltf) => editView(gltf, 1, (bytes) => bytes.set([...bytes.slice(6, 12), ...bytes.slice(0, 6)])),
    ],
    ['a triangle is removed', (gltf) => Object.assign(gltf.json.accessors[1], { count: 9 })],
    ['the views are dropped', (gltf) => gltf.json.bufferViews.splice(2)],
    ['the views are renumbered', (gltf) => Object.assign(stored(gltf), { triangleParts: 0 })],
    ['a plane is edited', (gltf) => stored(gltf).parts[0].points[0].fill(9)],
    ['the parts are malformed', (gltf) => Object.assign(stored(gltf), { parts: [null] })],
  ])('is rebuilt with a warning when %s', async (_, edit) => {
    const gltf = await decomposed();
    edit(gltf);
    const { meshes, warnings } = await read('edited.glb', writeGlb(gltf));
    expect(warnings).toEqual([expect.stringMatching(/"rock" were stale.*run `decompose`/)]);
    expect(meshes[0].decomposition.partOfTriangle).toHaveLength(meshes[0].indices.length / 3);
    const repaired = await convert('edited.glb', writeGlb(gltf));
    expect(repaired.warnings).toEqual([expect.stringMatching(/"rock" were stale.*rebuilt.$/)]);
    expect((await read('repaired.glb', repaired.bytes)).warnings).toEqual([]);
  });

  it('is not what moving a node makes', async () => {
    const gltf = await decomposed();
    gltf.json.nodes[0].scale = [2, 2, 2];
    expect((await read('moved.glb', writeGlb(gltf))).warnings).toEqual([]);
  });

  it('is not what a newer version is', async () => {
    const gltf = await decomposed();
    stored(gltf).version = 2;
    await expect(read('new.glb', writeGlb(gltf))).rejects.toThrow(/^new.glb: it has version 2 .* Update Splitplane/);
  });
});

it('runs decode to what was encoded, and only at the right count', () => {
  expect([...encodeRuns([7, 7, 7, 300])]).toEqual([3, 7, 1, 0xac, 2]);
  const values = fc.array(fc.oneof(fc.nat(1), fc.integer({ min: 0, max: 2 ** 32 - 1 })), { minLength: 1 });
  const property = fc.property(values, (list) => {
    const bytes = encodeRuns(list);
    expect([...decodeRuns(bytes, list.length)]).toEqual(list);
    expect([
      decodeRuns(bytes, list.length + 1),
      decodeRuns(bytes, list.length - 1),
      decodeRuns(bytes.slice(0, -1), list.length),
    ]).toEqual([undefined, undefined, undefined]);
  });
  fc.assert(property, { seed: 1 });
});

it('the checksum is the standard CRC-32', () => {
  expect(checksum([encode('1234'), encode('56789')])).toBe('cbf43926');
});
