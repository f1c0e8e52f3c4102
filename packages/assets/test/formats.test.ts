import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { triangulate } from '../src/formats/triangulate.ts';
import { writeGlb } from '../src/gltf/write-gltf.ts';
import {
  binaryPly,
  binaryStl,
  concat,
  encode,
  gltfOf,
  jsonOf,
  OBJ,
  plyHeader,
  read,
  TETRAHEDRON,
  TEXT_PLY,
  TEXT_STL,
  trianglesOf,
} from './fixtures.ts';

const EXPECTED = trianglesOf(TETRAHEDRON);
const trianglesIn = async (...file) => trianglesOf((await read(...file)).meshes[0]);
const TEXTS = {
  'rock.obj': OBJ,
  'rock.stl': TEXT_STL,
  'rock.ply': TEXT_PLY,
  'rock.gltf': JSON.stringify(jsonOf(gltfOf()), null, 1),
};
const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVINGS = {
  'as it is': encode,
  'a byte-order mark': (text) => encode(`\ufeff${text}`),
  'UTF-16': (text) => concat(utf16(`\ufeff${text}`)),
  'UTF-16, big-endian': (text) => concat(utf16(`\ufeff${text}`).swap16()),
  'UTF-16 without a mark': (text) => concat(utf16(text)),
  CRLF: (text) => encode(text.replaceAll('\n', '\r\n')),
  CR: (text) => encode(text.replaceAll('\n', '\r')),
  tabs: (text) => encode(text.replaceAll(' ', '\t')),
  'blank lines and indents': (text) => encode(`\n${text.replaceAll('\n', ' \n\n  ')}`),
  'no last line end': (text) => encode(text.trimEnd()),
  'Ctrl-Z at the end': (text) => encode(`${text}\x1a`),
  'Windows-1252 names': (text) => concat(Buffer.from(text.replaceAll('rock', 'caf\xe9\x85'), 'latin1')),
};

describe.each(Object.entries(TEXTS))('%s', (name, text) => {
  it.each(Object.entries(SAVINGS))('saved with %s', async (_, save) => {
    expect(await trianglesIn(name, save(text))).toEqual(EXPECTED);
  });

  it('is known under an upper-case extension, and under none', async () => {
    expect(await trianglesIn(name.toUpperCase(), text)).toEqual(EXPECTED);
    expect(await trianglesIn('download', text)).toEqual(EXPECTED);
  });
});

describe('OBJ', () => {
  it.each([
    ['line continuations', OBJ.replace('f 1 3 2', 'f 1 \\\r\n 3\\\n2')],
    ['negative indices', OBJ.replace('f 1 3 2', 'f -4 -2 -3')],
    ['UV and normal indices', OBJ.replace('f 1 3 2', 'vt 0 0\nvn 0 0 1\nf 1/1/1 3//1 2/1')],
    ['trailing comments', OBJ.replace('f 1 3 2', 'f 1 3 2# base').replace('v 1 0 0', 'v 1 0 0 # 1 2 3')],
    ['a comment that ends in a backslash', OBJ.replace('v 1 0 0', '# C:\\rocks\\\nv 1 0 0')],
    ['a Shift JIS name whose last byte is a backslash', concat('o ', [0x95, 0x5c], OBJ.slice(OBJ.indexOf('\nv ')))],
    ['decimal commas', OBJ.replace('3.5', '3,5')],
    ['faces before their vertices', OBJ.slice(OBJ.indexOf('f 1')) + OBJ.slice(0, OBJ.indexOf('f 1'))],
    ['lines and points', `${OBJ}l 1 2\np 3\n`],
  ])('reads %s', async (_, text) => {
    expect(await trianglesIn('rock.obj', text)).toEqual(EXPECTED);
  });

  it.each([`f 1 2\n${OBJ}`, `${OBJ}f 1 2\n`, `${OBJ}f 1 2 \r\n`])('leaves out a face of two corners', async (text) => {
    const { meshes, warnings } = await read('rock.obj', text);
    expect(trianglesOf(meshes[0])).toEqual(EXPECTED);
    expect(warnings).toEqual(['Left out faces with fewer than three corners: 1.']);
  });

  const painted = `mtllib my rocks.mtl\n${OBJ.replace('f 1 2 4', 'usemtl Material #2\nf 1 2 4')}`;

  it('takes colours from its material library', async () => {
    const library = encode('newmtl Material #1\nKd 0 1 0\nnewmtl Material #2\nKd 1 0.5 0\nd 0.25\n');
    const { meshes, warnings } = await read('rock.obj', painted, { 'my rocks.mtl': library });
    expect(meshes[0].surfaces).toMatchObject([
      { firstIndex: 0, indexCount: 3, alphaMode: 'opaque' },
      { firstIndex: 3, indexCount: 9, alphaMode: 'blend', color: [1, 0.5, 0, 0.25] },
    ]);
    expect(meshes[0].positions).toHaveLength(12);
    expect(warnings).toEqual([]);
  });

  it.each([undefined, encode('')])('only warns of a missing or empty library', async (library) => {
    const { meshes, warnings } = await read('rock.obj', painted, { 'my rocks.mtl': library });
    expect(trianglesOf(meshes[0])).toEqual(EXPECTED);
    expect(warnings).toEqual([expect.stringContaining('my rocks.mtl')]);
  });

  it('keeps millimetres in survey coordinates', async () => {
    const { objects } = await read('site.obj', 'v 500000.001 0 0\nv 500001.002 0 0\nv 500000.001 1 0\nf 1 2 3');
    expect(objects[0].matrix[12] + objects[0].mesh.positions[3]).toBeCloseTo(500001.002, 6);
  });
});

describe('STL', () => {
  it.each([
    ['binary', binaryStl()],
    ['binary that starts with "solid"', binaryStl('solid rock\nfacet normal')],
    ['binary that starts with "solid" and has bytes to spare', concat(binaryStl('solid rock'), '\r\n')],
    ['binary with a UTF-16 header', binaryStl(utf16('solid rock').toString('latin1'))],
    ['binary whose count was never filled in', binaryStl('rock', 0)],
    ['upper-case keywords', TEXT_STL.toUpperCase()],
    ['keywords in a name', TEXT_STL.replaceAll('rock', 'vertex test')],
    ['several solids', TEXT_STL.replace('endfacet', 'endfacet\nendsolid\nsolid two')],
  ])('reads %s', async (_, content) => {
    expect(await trianglesIn('rock.stl', content)).toEqual(EXPECTED);
  });
});

describe('PLY', () => {
  it.each(['little', 'big'])('reads %s-endian data, after LF or CRLF', async (order) => {
    const header = plyHeader(`binary_${order}_endian`).replace('a rock', 'before end_header').replaceAll('\n', '\r\n');
    expect(await trianglesIn('rock.ply', binaryPly(order))).toEqual(EXPECTED);
    expect(await trianglesIn('rock.ply', binaryPly(order, header))).toEqual(EXPECTED);
  });

  it('unrolls strips, keeping their winding across a restart', async () => {
    const text = TEXT_PLY.replace('face 4', 'tristrips 1').replace(/3 0 2 1.*/s, '9 0 2 1 3 -1 0 1 3 -1');
    const expected = trianglesOf({ ...TETRAHEDRON, indices: [0, 2, 1, 1, 2, 3, 0, 1, 3] });
    expect(await trianglesIn('rock.ply', text)).toEqual(expected);
  });

  it('passes over properties and elements it has no use for', async () => {
    const text = TEXT_PLY.replace('element vertex', 'element note 1\nproperty list int short x\nelement vertex')
      .replace('end_header\n', 'property float quality\nend_header\n2 7 7\n')
      .replace(/^3 \d \d \d$/gm, '$& nan');
    expect(await trianglesIn('rock.ply', text)).toEqual(EXPECTED);
  });
});

it('cuts any simple polygon into n - 2 triangles that cover it once, wound as it is', () => {
  // Bar charts: concave, and full of corners on straight edges.
  const heights = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 2, maxLength: 12 });
  const property = fc.property(heights, fc.nat(), fc.nat(2), fc.boolean(), (bars, shift, axis, reversed) => {
    const outline = [...bars.map((_, x) => [x, 0]), ...bars.map((height, x) => [x, height]).reverse()];
    const polygon = outline.map((_, i) => (i + shift) % outline.length);
    if (reversed) polygon.reverse();
    const positions = outline.flatMap(([x, y]) => [0, 1, 2].map((k) => [x, y, 0.25 * x][(k + axis) % 3]));
    const corners = triangulate(positions, polygon).map((corner) => polygon[corner]);

    const areas = Array.from({ length: corners.length / 3 }, (_, t) => {
      const [a, b, c] = corners.slice(3 * t, 3 * t + 3).map((corner) => outline[corner]);
      return (((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2) * (reversed ? -1 : 1);
    });
    expect(areas).toHaveLength(outline.length - 2);
    expect(new Set(corners).size).toBe(outline.length);
    expect(areas.filter((area) => area < 0)).toEqual([]);
    expect(areas.reduce((a, b) => a + b)).toBe(bars.reduce((a, b) => a + b) - (bars[0] + bars.at(-1)) / 2);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

describe('bad files', () => {
  const BINARIES = {
    'rock.glb': writeGlb(gltfOf()),
    'rock.stl': binaryStl('solid rock'),
    'rock.ply': binaryPly('big'),
  };
  const FILES = [
    ...Object.entries(TEXTS).map(([name, text]) => [name, encode(text.trimEnd())]),
    ...Object.entries(BINARIES),
  ];

  it.each([
    ['rock.obj', '', /is empty/],
    ['rock.obj', OBJ.replace('v 1 0 0', 'v 1 x 0'), /line 4 has "x"/],
    ['rock.obj', OBJ.replace('v 1 0 0', 'v 1 1e99 0'), /infinite/],
    ['rock.obj', OBJ.replace('f 1 3 2', 'f 1 3 9'), /vertex 9 and there are only 4/],
    ['rock.obj', OBJ.replace('f 1 3 2', 'f 0 2 1'), /line 7 has "0"/],
    ['rock.obj', OBJ.slice(0, -3), /cut short: line 10/],
    ['rock.obj', OBJ.replace('f 1 3 2', '\0'.repeat(7)), /binary data/],
    ['rock.obj', 'v 0 0 0', /no faces/],
    ['rock.stl', binaryStl('rock', 5), /promises 5 triangles and it has 4/],
    ['rock.stl', binaryStl('rock', 4e9), /too large: 4,000,000,000 triangles/],
    ['rock.ply', TEXT_PLY.replace('vertex 4', 'vertex 4000000000'), /too large/],
    ['rock.ply', TEXT_PLY.replace('3 0 2 1', '3 0 2 4'), /vertex 4 and there are only 4/],
    ['rock.glb', 'version https://git-lfs.github.com/spec/v1', /git lfs pull/],
    ['rock.glb', '<!DOCTYPE html>', /web page/],
    ['rock.fbx', 'Kaydara FBX Binary', /not glTF, GLB, OBJ, STL or PLY/],
  ])('%s %#: the error names the cause', async (name, content, cause) => {
    await expect(read(name, content)).rejects.toThrow(cause);
  });

  // An OBJ has no count and no closing word, so one cut at the end of a line is a whole file.
  it.each(FILES.slice(1))('%s %#: every truncation is refused', async (name, bytes) => {
    const last = name === 'rock.stl' && bytes.includes(0) === false ? bytes.length - ' rock'.length : bytes.length;
    for (let length = 0; length < last; length++) {
      await expect(read(name, bytes.subarray(0, length)), `${length} bytes`).rejects.toThrow(`${name}: `);
    }
  });

  it.each(FILES)('%s %#: damage gives a sound mesh or a deliberate error', async (name, bytes) => {
    const edits = fc.array(
      fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.integer({ min: 45, max: 57 }))),
      { maxLength: 3 },
    );
    const property = fc.asyncProperty(edits, async (changes) => {
      const damaged = bytes.slice();
      for (const [at, value] of changes) damaged[at] = value;
      const { meshes = [], error } = await read(name, damaged).catch((error) => ({ error }));
      if (error) expect(error.cause.constructor, error.message).toBe(Error);
      for (const mesh of meshes) expect(trianglesOf(mesh).flat().every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
