import { builtInScene, poseScene } from '@splitplane/assets';
import { simulate } from '@splitplane/hardware-model';
import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { withParts } from '../src/lab/scene/casters.ts';
import { clipsToChoose } from '../src/lab/scene/clips.ts';
import { findHomeView } from '../src/lab/scene/home-view.ts';
import { createLamp } from '../src/lab/scene/lamp.ts';
import { createOrbit } from '../src/lab/scene/orbit.ts';
import { compare, paintOverlay, setSimulatedScene } from '../src/lab/worker/compare.ts';
import { latestOnly } from '../src/lab/worker/latest-only.ts';
import { openScene } from '../src/lab/worker/open-scene.ts';
import { DRACO_BIN, DRACO_GLTF, POSTS_OBJ, slidesGltf } from './lab-models.ts';

const openPicked = (files) => openScene(files.map((file) => ({ file, path: file.name })));

test('requests made during a slow task become one more run', async () => {
  const runs = [];
  let state = 0;
  const request = latestOnly(async (isStale) => {
    const seen = state;
    await Promise.resolve();
    runs.push([seen, isStale()]);
    if (seen === 9) throw new Error('failed');
  });
  const first = request();
  for (state of [1, 2, 3]) request();
  await first;
  state = 9;
  await expect(request()).rejects.toThrow('failed');
  state = 4;
  await request();
  expect(runs).toEqual([
    [0, true],
    [3, false],
    [9, false],
    [4, false],
  ]);
});

test('a side file is found whatever its folder, its case and the form of its accents', async () => {
  const gltf = new File([DRACO_GLTF.replace('tetrahedron.bin', 'data/t%C3%A9tra%20one.bin')], 'MODEL.GLTF');
  const { name, scene } = await openPicked([new File([DRACO_BIN], 'Te\u0301tra One.BIN'), gltf]);
  expect([name, scene.objects[0].mesh.indices.length]).toEqual(['MODEL.GLTF', 12]);
});

test.each(['b/x.bin', './B/x.bin', '../model/b/x.bin', 'b\\x.bin'])(
  '%s is told from others of its name',
  async (uri) => {
    const files = Object.entries({
      '/pack/b/x.bin': '',
      '/pack/model/x.bin': '',
      '/pack/model/b/x.bin': DRACO_BIN,
      '/pack/model/a.gltf': DRACO_GLTF.replace('"tetrahedron.bin"', JSON.stringify(uri)),
    }).map(([path, data]) => ({ path, file: new File([data], path.split('/').at(-1)) }));
    expect((await openScene(files)).scene.objects[0].mesh.indices.length).toBe(12);
  },
);

test('of several models the first is opened, with a warning', async () => {
  const { scene } = await openPicked([new File([POSTS_OBJ], 'a.obj'), new File([''], 'b.stl')]);
  expect(scene.warnings[0]).toContain('Opened only a.obj');
});

test('a second light and a blended surface are each warned of', async () => {
  const warningsOf = async (more) => (await openPicked([new File([slidesGltf([], more)], 'a.gltf')])).scene.warnings;
  const lit = { mesh: 0, extensions: { KHR_lights_punctual: { light: 0 } } };
  const extensions = { KHR_lights_punctual: { lights: [{ type: 'point' }] } };
  expect(await warningsOf({ extensions, nodes: [lit, {}] })).toEqual([expect.stringMatching(/^Added a camera/)]);
  expect((await warningsOf({ extensions, nodes: [lit, lit] }))[0]).toMatch(/2 lights.*only the first/);
  expect((await warningsOf({ materials: [{ alphaMode: 'BLEND' }] }))[0]).toMatch(/^Blended.*MASK/);
});

test('only clips that share a node are offered as a choice, and the hardware model plays the one chosen', async () => {
  const open = async (nodes) => (await openPicked([new File([slidesGltf(nodes)], 'a.gltf')])).scene;
  expect(clipsToChoose(await open([0, 1]))).toEqual([]);
  const scene = await open([0, 0]);
  expect(clipsToChoose(scene)).toEqual(['<b>left', 'right']);
  const home = findHomeView(scene);
  setSimulatedScene(scene);
  const view = { camera: createOrbit(home), light: createLamp(scene, home).light, width: 16, height: 16 };
  paintOverlay({ ...view, time: 0.5, clip: 1 }, 'tests');
  expect(scene.objects[0].matrix[12]).toBe(1.5);
});

const gltf = new File([DRACO_GLTF], 'a.gltf');
const bin = new File([DRACO_BIN], 'tetrahedron.bin');
test.each([
  [[gltf], /a\.gltf.*tetrahedron\.bin.*together with the model/],
  [[gltf, bin, bin], /several files have that name/],
  [[bin, bin], /no model among/],
  [[new File(['{"asset":{"version":"2.0"}}'], 'empty.gltf')], /empty\.gltf.*no triangles/],
  [[{ name: 'huge.ply', size: 2 ** 32 }], /huge\.ply.*256 MB/],
])('files that cannot be shown are refused with the reason (%#)', async (files, message) => {
  await expect(openPicked(files)).rejects.toThrow(message);
});

test('the orbit starts at the scene’s camera and, however far it is driven, keeps its target in the middle', () => {
  const scene = builtInScene('colonnade');
  const orbit = createOrbit(findHomeView(scene));
  expect(vec3.distance(orbit.eye, scene.camera.matrix.subarray(12))).toBeLessThan(1e-9);
  for (const amount of [1e-9, 0.3, 1e9]) {
    orbit.zoom(amount);
    orbit.turn(amount, amount);
    orbit.pan(0.2, -0.1);
    orbit.update(0.5);
    const [x, y, z] = vec3.transformMat4([0, 0, 0], orbit.target, orbit.view);
    expect(Math.hypot(x, y)).toBeLessThan(-1e-9 * z);
  }
});

test('the lamp follows its path until it is taken off, and then aims at the scene', () => {
  const scene = builtInScene('figure');
  const home = findHomeView(scene);
  const { light, update } = createLamp(scene, home);
  poseScene(scene, 1);
  update('point', true);
  expect(light.position).toEqual(scene.light.matrix.slice(12, 15));
  vec3.add(light.position, home.target, [0, 4, 0]);
  update('spot', false);
  expect([light.type, ...light.direction]).toEqual(['spot', 0, -1, 0]);
});

test('a posted scene is simulated at the time and size asked for', () => {
  const scene = builtInScene('figure');
  const home = findHomeView(scene);
  const view = { camera: createOrbit(home), light: createLamp(scene, home).light };
  // The figure rides the camera's path, so that time moves it.
  scene.objects[0].matrix = scene.camera.matrix;
  setSimulatedScene(structuredClone(withParts(scene)));
  poseScene(scene, 2);
  const methods = [{ algorithm: 'z-fail' }, { algorithm: 'auto' }];
  for (const size of [
    { width: 64, height: 48 },
    { width: 32, height: 48 },
  ]) {
    const { results } = compare({ ...view, ...size, time: 2, methods, counter: 'pixelsProcessed' });
    const expected = methods.map((method) => simulate(scene, view.camera, view.light, { ...method, ...size }).counters);
    expect(results.map(({ counters }) => counters)).toEqual(expected);
    expect(results[0].picture).not.toEqual(results[1].picture);
  }
});

test('traced’s overlays are those of the scene at rest, whatever was asked before', () => {
  const scene = builtInScene('tree');
  const home = findHomeView(scene);
  const { light } = createLamp(scene, home);
  const view = { camera: createOrbit(home), light, time: 0, width: 96, height: 72 };
  setSimulatedScene(scene);
  const paint = () => ['grid', 'tests'].map((kind) => paintOverlay(view, kind).picture);
  const first = paint();
  for (const picture of first) expect(new Set(picture).size).toBeGreaterThan(6);
  paintOverlay({ ...view, light: { ...light, position: [1, 20, 3] } }, 'grid');
  expect(paint()).toEqual(first);
});
