import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { addAccessor, addBufferView, addNode, append } from '../src/gltf/build-gltf.ts';
import { loadScene, poseScene, viewScene } from '../src/index.ts';
import { builtInGltf } from '../src/internal.ts';
import { animate, encode, floats, gltfOf, jsonOf, read, sceneOf, TETRAHEDRON, trianglesOf } from './fixtures.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const originOf = (matrix) => [...matrix.slice(12, 15)];
const HALF = Math.SQRT1_2;

describe('meshes', () => {
  it.each([
    ['a strip', 5, [0, 1, 2, 3, 2, 1]],
    ['a fan', 6, [0, 1, 2, 0, 2, 3]],
    ['a list with a vertex to spare', 4, [0, 1, 2]],
    ['lines', 1, undefined],
  ])('reads %s', async (_, mode, expected) => {
    const gltf = gltfOf({ positions: TETRAHEDRON.positions });
    gltf.json.meshes[0].primitives[0].mode = mode;
    const { meshes } = await sceneOf(gltf);
    expect(meshes[0] && [...meshes[0].indices]).toEqual(expected);
  });

  it('joins primitives into one mesh, with a surface each', async () => {
    const gltf = gltfOf();
    gltf.json.meshes[0].primitives.push({
      attributes: { POSITION: floats(gltf, [5, 5, 5, 6, 6, 6, 7, 7, 8], 'VEC3') },
      material: append(gltf, 'materials', { doubleSided: true, alphaMode: 'MASK' }),
    });
    const [mesh] = (await sceneOf(gltf)).meshes;
    expect(trianglesOf(mesh)[4]).toEqual([5, 5, 5, 6, 6, 6, 7, 7, 8]);
    expect(mesh.surfaces[1]).toMatchObject({ firstIndex: 12, indexCount: 3, doubleSided: true, alphaMode: 'mask' });
    expect(mesh.doubleSided).toBe(false);
  });

  it('reads quantized, strided and sparse positions', async () => {
    const gltf = gltfOf({ positions: TETRAHEDRON.positions.slice(0, 9) });
    const bufferView = addBufferView(gltf, Int8Array.of(9, 9, 9, 9, 127, 0, 0, 9, 0, -128, 0, 9, 0, 0, 0, 9), {
      byteStride: 4,
    });
    const indices = { bufferView: addBufferView(gltf, Uint8Array.of(2)), componentType: 5121 };
    const sparse = { count: 1, indices, values: { bufferView: addBufferView(gltf, Int8Array.of(0, 0, 127)) } };
    gltf.json.accessors[0] = {
      bufferView,
      byteOffset: 4,
      componentType: 5120,
      normalized: true,
      type: 'VEC3',
      count: 3,
      sparse,
    };
    expect([...(await sceneOf(gltf)).meshes[0].positions]).toEqual([1, 0, 0, 0, -1, 0, 0, 0, 1]);
  });
});

describe('nodes', () => {
  it('places instances under their parents in double precision', async () => {
    const gltf = gltfOf();
    const attributes = { TRANSLATION: floats(gltf, [0, 0, 0, 0, 1, 0], 'VEC3') };
    const parent = addNode(gltf, { translation: [60000.0001, 0, 0], scale: [1, 2, 1] });
    addNode(
      gltf,
      { mesh: 0, extras: { castShadow: false }, extensions: { EXT_mesh_gpu_instancing: { attributes } } },
      parent,
    );
    const { objects, meshes } = await sceneOf(gltf);
    expect(objects.map(({ matrix, castShadow }) => [...originOf(matrix), castShadow])).toEqual([
      [0, 0, 0, true],
      [60000.0001, 0, 0, false],
      [60000.0001, 2, 0, false],
    ]);
    expect(meshes).toHaveLength(1);
  });

  it('takes the first camera and light met depth first, and ignores their scale', async () => {
    const gltf = gltfOf();
    gltf.json.cameras = [1, 2].map((yfov) => ({ type: 'perspective', perspective: { yfov, znear: 0.5 } }));
    gltf.json.extensions = {
      KHR_lights_punctual: { lights: [{ type: 'point' }, { type: 'spot', range: 7, spot: {} }] },
    };
    const holding = (index) => ({ camera: index, extensions: { KHR_lights_punctual: { light: index } } });
    addNode(gltf, holding(0));
    addNode(gltf, { ...holding(1), translation: [4, 0, 0], rotation: [0, HALF, 0, HALF], scale: [3, 3, 3] }, 0);
    const { camera, light } = viewScene(await sceneOf(gltf), 2);
    const focal = 1 / Math.tan(1);
    expect([...camera.view]).toEqual(near([0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -4, 1]));
    expect([...camera.projection]).toEqual(near([focal / 2, 0, 0, 0, 0, focal, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0]));
    expect(light).toMatchObject({ type: 'spot', range: 7, coneAngle: Math.PI / 4 });
    expect([...light.position, ...light.direction]).toEqual(near([4, 0, 0, -1, 0, 0]));
  });

  it.each([
    ['a field of view in degrees', 'perspective', { yfov: 37.8, znear: 0.1 }],
    ['its near plane behind it', 'perspective', { yfov: 1, znear: -1 }],
    ['its far plane before its near plane', 'perspective', { yfov: 1, znear: 2, zfar: 1 }],
    ['no width', 'orthographic', { xmag: 0, ymag: 1, znear: 0, zfar: 9 }],
    ['no depth', 'orthographic', { xmag: 1, ymag: 1, znear: 0, zfar: 0 }],
  ])('passes over a camera with %s', async (_, type, projection) => {
    const gltf = gltfOf();
    addNode(gltf, { camera: append(gltf, 'cameras', { type, [type]: projection }) });
    const { camera, warnings } = await sceneOf(gltf);
    expect([camera, warnings]).toEqual([undefined, [expect.stringContaining('Camera 0 has no valid projection')]]);
  });
});

describe('posing', () => {
  async function posed(gltf, time) {
    const scene = structuredClone(await sceneOf(gltf));
    poseScene(scene, time);
    return scene.objects[0];
  }
  const alongX = (values) => values.flatMap((x) => [x, 0, 0]);

  it.each([
    ['STEP', [2, 6], 2.5, 2],
    ['LINEAR', [2, 6], 1.5, 3],
    ['LINEAR', [2, 6], 0.5, 2],
    ['LINEAR', [2, 6], 7.5, 3],
    // Halfway, each end weighs a half, and each tangent an eighth of the 2 s span.
    ['CUBICSPLINE', [9, 2, 8, 4, 6, 9], 2, 5],
  ])('%s keys %j at %d s give %d', async (interpolation, values, time, x) => {
    const gltf = gltfOf();
    animate(gltf, 0, 'translation', [1, 3], alongX(values), interpolation);
    expect(originOf((await posed(gltf, time)).matrix)).toEqual([x, 0, 0]);
  });

  it('turns the short way at an even rate', async () => {
    const gltf = gltfOf();
    animate(gltf, 0, 'rotation', [0, 3], [0, 0, 0, 1, 0, 0, -HALF, -HALF]);
    expect([...(await posed(gltf, 1)).matrix.slice(0, 2)]).toEqual(near([Math.sqrt(3) / 2, 0.5]));
  });

  it('loops each animation on its own and averages those that share a property', async () => {
    const gltf = gltfOf();
    animate(gltf, 0, 'translation', [0, 2], alongX([0, 2]));
    animate(gltf, 0, 'translation', [0, 4], alongX([0, 40]));
    expect(originOf((await posed(gltf, 3)).matrix)).toEqual([(1 + 30) / 2, 0, 0]);
    expect((await sceneOf(gltf)).duration).toBe(4);
  });

  it('keeps the mirror of an animated node that is given as a matrix', async () => {
    const gltf = gltfOf();
    const matrix = [0, 2, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    gltf.json.nodes[0].matrix = matrix;
    animate(gltf, 0, 'translation', [0, 2], alongX([0, 2]));
    expect([...(await posed(gltf, 1)).matrix]).toEqual(near(matrix.with(12, 1)));
  });

  it('drives morph weights, and lets joints alone place a skin', async () => {
    const gltf = gltfOf();
    const [primitive] = gltf.json.meshes[0].primitives;
    primitive.targets = [{ POSITION: 0 }, {}];
    primitive.attributes.JOINTS_0 = addAccessor(gltf, new Uint16Array(16).fill(255, 15), 'VEC4', 'vertices');
    primitive.attributes.WEIGHTS_0 = floats(gltf, [...new Array(12).fill(0.5), 3, 0, 0, 0], 'VEC4');
    const inverseBindMatrices = floats(gltf, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1], 'MAT4');
    const skin = append(gltf, 'skins', { joints: [addNode(gltf, {})], inverseBindMatrices });
    Object.assign(gltf.json.nodes[0], { skin, translation: [0, 0, 9] });
    animate(gltf, 0, 'weights', [0, 2], [0, 1, 1, 1]);
    animate(gltf, 1, 'translation', [0, 2], alongX([0, 4]));

    const { mesh, morphWeights, jointMatrices, matrix } = await posed(gltf, 1);
    expect([...morphWeights]).toEqual([0.5, 1]);
    expect(mesh.morphTargets.map((target) => [...target])).toEqual([TETRAHEDRON.positions, new Array(12).fill(0)]);
    expect([...mesh.weights]).toEqual([...new Array(12).fill(0.25), 1, 0, 0, 0]);
    expect([originOf(matrix), originOf(jointMatrices)]).toEqual([
      [0, 0, 9],
      [2, -1, -9],
    ]);
  });
});

describe('side files', () => {
  afterEach(() => vi.unstubAllGlobals());
  function withSideFile(uri) {
    const json = jsonOf(gltfOf());
    const bytes = new Uint8Array(Buffer.from(json.buffers[0].uri.split(',')[1], 'base64'));
    json.buffers[0].uri = uri;
    json.images = [{ uri: 'https://models.invalid/rock.png' }];
    return { json, bytes };
  }

  it.each([
    ['caf%C3%A9%20rock.bin', 'café rock.bin'],
    ['100% rock.bin', '100% rock.bin'],
    ['50%25.bin', '50%25.bin'],
    ['..\\data\\rock.bin', '../data/rock.bin'],
  ])('finds %s at %s', async (uri, path) => {
    const { json, bytes } = withSideFile(uri);
    expect((await read('rock.gltf', json, { [path]: bytes })).meshes).toHaveLength(1);
  });

  it('names one that is missing or short', async () => {
    const { json, bytes } = withSideFile('rock.bin');
    await expect(read('rock.gltf', json)).rejects.toThrow('rock.gltf: cannot read its side file "rock.bin"');
    await expect(read('rock.gltf', json, { 'rock.bin': bytes.slice(1) })).rejects.toThrow(
      '"rock.bin" has 71 of 72 bytes',
    );
  });

  function serve(files) {
    const fetch = vi.fn(async (url) => {
      const response = new Response(files[url], { status: files[url] ? 200 : 404 });
      return Object.defineProperty(response, 'url', { value: String(url) });
    });
    vi.stubGlobal('fetch', fetch);
    return () => fetch.mock.calls.map(([url]) => String(url));
  }
  const URL = 'https://game.invalid/art/rock.gltf?v=2';

  it('loadScene, given a path where there is no page, says how to read from disk', async () => {
    await expect(loadScene('models/tree.glb')).rejects.toThrow(/^models\/tree.glb: .*bytes to readScene/);
  });

  it.each([
    ['a Buffer', Buffer.from('glTF')],
    ['bytes', encode('glTF')],
    ['an ArrayBuffer', new ArrayBuffer(4)],
    ['a File', new File([], 'rock.glb')],
    ["a model's text", 'v 0 0 0\nv 1 0 0\n'],
    ['a module', { default: URL }],
    ['nothing', undefined],
  ])('loadScene, given %s, names readScene and fetches nothing', async (_, given) => {
    const requests = serve({});
    await expect(loadScene(given)).rejects.toThrow(/^loadScene was given no URL.{1,120}readScene.{1,60}$/);
    expect(requests()).toEqual([]);
  });

  it.each([
    ['a line of a list', `${URL}\n`],
    ['a data URL in lines', 'data:;base64,diAw\nIDAgMAo='],
    ['a Request', new Request(URL)],
  ])('loadScene hands %s to fetch', async (_, given) => {
    const requests = serve({});
    await expect(loadScene(given)).rejects.toThrow('the server answered 404');
    expect(requests()).toEqual([String(given)]);
  });

  it('loadScene fetches the model and the buffer beside it, and no image', async () => {
    const { json, bytes } = withSideFile('rock%231.bin');
    const files = { [URL]: encode(JSON.stringify(json)), 'https://game.invalid/art/rock%231.bin': bytes };
    const requests = serve(files);
    expect((await loadScene(URL)).meshes).toHaveLength(1);
    expect(requests()).toEqual(Object.keys(files));
    await expect(loadScene('https://game.invalid/none.glb')).rejects.toThrow('none.glb: the server answered 404');
  });

  it.each([
    'https://models.invalid/rock.bin',
    '//models.invalid/rock.bin',
    '\\\\models.invalid\\rock.bin',
    ' ht\ttps://models.invalid/rock.bin',
    'file:///rock.bin',
    '/rock.bin',
  ])('loadScene does not follow %j', async (uri) => {
    const requests = serve({ [URL]: encode(JSON.stringify(withSideFile(uri).json)) });
    await expect(loadScene(URL)).rejects.toThrow('only relative paths');
    expect(requests()).toEqual([URL]);
  });
});

describe('bad glTF', () => {
  it.each([
    [(json) => Object.assign(json.asset, { version: '1.0' }), /is glTF 1.0/],
    [(json) => Object.assign(json.accessors[0], { count: 5 }), /accessor 0 runs past/],
    [(json) => Object.assign(json.accessors[0], { count: 3 }), /uses vertex 3 but has only 3/],
    [
      (json) => Object.assign(json.accessors[1], { count: 3e9, bufferView: undefined }),
      /too large: 1,000,000,000 triangles/,
    ],
    [(json) => json.accessors.push({ count: 1e9, type: 'MAT4', componentType: 5126 }), /too large/],
    [
      (json) => {
        json.extensionsRequired = ['ACME_squeeze'];
        json.meshes[0].primitives[0].extensions = { ACME_squeeze: {} };
        json.accessors[0].bufferView = undefined;
      },
      /need the extension ACME_squeeze/,
    ],
    [(json) => Object.assign(json.nodes[0], { children: [0] }), /its own ancestor/],
    [(json) => Object.assign(json.nodes[0], { mesh: 3 }), /mesh 3, which does not exist/],
    [(json) => Object.assign(json.nodes[0], { scale: [1, null, 1] }), /nodes\/0\/scale\/1 should be a number/],
  ])('%#: the error names the cause', async (damage, cause) => {
    const json = jsonOf(gltfOf());
    damage(json);
    await expect(read('rock.gltf', json)).rejects.toThrow(cause);
  });

  it('any value anywhere gives a scene or a deliberate error', async () => {
    const json = jsonOf(builtInGltf('figure'));
    const pathsIn = (value) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
        : [];
    const values = fc.constantFrom(null, undefined, -1, 0, 1, 0.5, 1e12, 'text', [], {}, true);
    const property = fc.asyncProperty(fc.constantFrom(...pathsIn(json)), values, async (path, value) => {
      const damaged = structuredClone(json);
      path.slice(0, -1).reduce((inner, key) => inner[key], damaged)[path.at(-1)] = value;
      const { objects = [], error } = await read('rock.gltf', damaged).catch((error) => ({ error }));
      if (error) expect(error.cause.constructor, error.message).toBe(Error);
      for (const { matrix } of objects) expect(matrix.every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { seed: 3, numRuns: 400 });
  });
});
