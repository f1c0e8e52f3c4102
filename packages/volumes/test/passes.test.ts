import { createStage, fitBox } from '@splitplane/geometry/internal';
import { mat4, vec3, vec4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import {
  CUBE,
  floor,
  forSeeds,
  pick,
  randomPose,
  randomSoup,
  rigged,
  torus,
  vector,
} from '../../geometry/test/soups.ts';
import { ALGORITHMS } from '../src/index.ts';
import { createPassBuilder } from '../src/internal.ts';
import { cameraAt, lightAt, randomPlacement, TARGET, translation } from './scenes.ts';

const SOLID = { casts: true, receives: true, doubleSided: false };
const CAMERA = cameraAt([4, 4, 6], [0, 1, 0]);
const LIGHT = lightAt([-3, 7, 1]);
const drawsOf = (pass) => pass.draws.slice(0, pass.drawCount);

function setUp(options = SOLID) {
  const stage = createStage({ fitBox });
  const released = [];
  const builder = createPassBuilder(stage, (buffer) => released.push(buffer));
  const cube = stage.addMesh(CUBE);
  const add = (position, mesh = cube, body = options) => {
    const added = stage.addBody(mesh, body);
    stage.place(added, translation(position));
    return added;
  };
  const build = (algorithm, { light = LIGHT, camera = CAMERA, target = TARGET, ...more } = {}) =>
    builder.build(light, camera, target, { algorithm, ...more });
  return { stage, builder, released, add, build };
}

/** The directed edges of a pass's triangles that no edge running the other way cancels. */
function openEdges(pass) {
  const sums = new Map();
  for (const { buffer, count, topology } of drawsOf(pass)) {
    const corners = topology === 'quads' ? 4 : 3;
    const key = (v) => String(buffer.positions.subarray(4 * v, 4 * v + 4));
    for (let v = 0; v < count; v++) {
      const [a, b] = [key(v), key(v - (v % corners) + ((v + 1) % corners))];
      sums.set(`${a} ${b}`, (sums.get(`${a} ${b}`) ?? 0) + 1);
      sums.set(`${b} ${a}`, (sums.get(`${b} ${a}`) ?? 0) - 1);
    }
  }
  return [...sums].filter(([, sum]) => sum !== 0);
}

test('every Z-fail volume is closed, for any soup, pose, light and camera', () => {
  let triangles = 0;
  forSeeds(250, (random) => {
    const { stage, build } = setUp();
    const body = stage.addBody(stage.addMesh(rigged(randomSoup(random))), { ...SOLID, receives: random() < 0.5 });
    stage.place(body, randomPlacement(random, vector(random, 1)));
    if (random() < 0.3) stage.pose(body, randomPose(random));
    const pass = build('z-fail', {
      light: lightAt(vector(random, pick(random, [1, 8])), pick(random, ['point', 'spot', 'directional'])),
      camera: cameraAt(vector(random, pick(random, [1, 8])), [0, 0, 0], { orthographic: random() < 0.3 }),
      extrusion: pick(random, [Infinity, 30]),
    });
    expect(openEdges(pass)).toEqual([]);
    triangles += pass.stats.triangles;
  });
  expect(triangles).toBeGreaterThan(20_000);
});

test.each(ALGORITHMS)('%s needs no more draws for 400 casters than for 4', (algorithm) => {
  const { add, build } = setUp();
  const counts = [4, 396].map((more) => {
    for (let i = 0; i < more; i++) add([(i % 20) / 10 - 1, 1, -Math.floor(i / 20) / 10]);
    return build(algorithm).drawCount;
  });
  expect(counts[1]).toBeGreaterThan(0);
  expect(counts[1]).toBeLessThanOrEqual(counts[0] + 1);
});

test.each(ALGORITHMS)('%s: parts add nothing to a pass, unless the back end gains from them', (algorithm) => {
  const whole = torus(12, 6);
  const planes = [0, 1, 2].map((x) => ({ method: 'point-camera-light', points: [[x, 0, 0]] }));
  const partOfTriangle = Array.from({ length: whole.indices.length / 3 }, (_, t) => Math.floor(t / 48));
  function workOf(mesh, ignoresParts) {
    const { stage, add, build } = setUp();
    add([0, 1, 0], stage.addMesh(mesh));
    const { partCount, drawCount, stats } = build(algorithm, { target: { ...TARGET, ignoresParts } });
    return { partCount, drawCount, edges: stats.silhouetteEdges };
  }
  const cut = { ...whole, decomposition: { planes, partOfTriangle } };
  expect(workOf(cut, true)).toEqual(workOf(whole, true));
  if (algorithm === 'split-plane') expect(workOf(cut, false).partCount).toBe(3);
  else expect(workOf(cut, false)).toEqual(workOf(whole, false));
});

test('a closed drawn shell under corrected Z-pass is sides alone; a hidden one gets its cap', () => {
  const kinds = (options) => {
    const { add, build } = setUp(options);
    add([0, 1, 0]);
    return drawsOf(build('atomic-zp')).map((draw) => draw.kind);
  };
  expect(kinds(SOLID)).toEqual(['sides']);
  expect(kinds({ ...SOLID, receives: false })).toEqual(['sides', 'light-cap']);
});

describe('AtomicZP', () => {
  const light = lightAt([0, 9, 0]);
  const below = (x) => cameraAt([x, 1, 0], [0, 1, -5]);

  test('counts the casters between light and camera, through a shared edge too', () => {
    const { add, build } = setUp();
    for (const y of [3, 5, 7, -2, 11]) add([0, y, 0]);
    const pass = build('atomic-zp', { light, camera: below(0) });
    expect([pass.baseCount, pass.stats.piecesOnZFail]).toEqual([3, 0]);
  });

  test('takes Z-fail with the camera on a side, or without depth clamp', () => {
    const { add, build } = setUp();
    add([0, 4.5, 0]);
    expect(build('atomic-zp', { light, camera: below(1) }).stats.piecesOnZFail).toBe(1);
    const pass = build('atomic-zp', { light, camera: below(0), target: { ...TARGET, depthClamp: false } });
    expect([pass.baseCount, pass.stats.piecesOnZFail]).toEqual([0, 1]);
    expect(drawsOf(pass).some((draw) => draw.depthClamp)).toBe(false);
  });
});

describe('culling', () => {
  test('keeps a caster that is out of view but shadows it, and drops those that cannot', () => {
    const { add, build } = setUp();
    for (const position of [
      [-2.7, 6.3, 0.9],
      [-6, 14, 2],
      [40, 7, 40],
    ])
      add(position);
    expect(build('z-fail').stats.castersBuilt).toBe(3);
    expect(build('z-fail', { cull: true }).stats.castersBuilt).toBe(1);
  });

  test("a light's scissor holds every visible point of its sphere", () => {
    const builder = createPassBuilder(createStage({ fitBox }));
    const target = { width: 640, height: 480, depthClamp: true };
    let seen = 0;
    forSeeds(100, (random) => {
      const camera = cameraAt(vector(random, 9), vector(random, 2), { orthographic: random() < 0.2 });
      const light = lightAt(vector(random, 3), 'point', { range: random(0.2, 5) });
      const [left, bottom, width, height] = builder.build(light, camera, target, { algorithm: 'auto' }).scissor;
      const toClip = mat4.multiply([], camera.projection, camera.view);
      for (let i = 0; i < 60; i++) {
        const point = vec3.scaleAndAdd([], light.position, vec3.normalize([], vector(random, 1)), light.range);
        const [x, y, z, w] = vec4.transformMat4([], [...point, 1], toClip);
        if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > w) continue;
        const [across, up] = [320 * (x / w + 1) - left, 240 * (y / w + 1) - bottom];
        expect(Math.min(across, up, width - across, height - up)).toBeGreaterThanOrEqual(0);
        seen++;
      }
    });
    expect(seen).toBeGreaterThan(1000);
  });

  test('follows range, cone and layers, and scissors a light with a range', () => {
    const { add, build } = setUp({ ...SOLID, layers: 2 });
    add([0, 1, 0]);
    const built = (type, more) => build('auto', { light: lightAt([0, 3, 0], type, more) }).stats.castersBuilt;
    expect([built('point', { range: 2 }), built('point', { range: 1 })]).toEqual([1, 0]);
    expect([built('spot'), built('spot', { direction: [1, 0, 0] })]).toEqual([1, 0]);
    expect([built('point', { layers: 3 }), built('point', { layers: 1 })]).toEqual([1, 0]);
    const [, , width, height] = build('auto', { light: lightAt([0, 1, 0], 'point', { range: 1 }) }).scissor;
    expect(width * height).toBeGreaterThan(600);
    expect(width * height).toBeLessThan(2500);
  });
});

describe('auto', () => {
  test('drops the volumes that a roof hides from the light', () => {
    const { stage, add, build } = setUp();
    add([0, 3, 0], stage.addMesh(floor(4)));
    for (const x of [-1, 0.5, 2]) add([x, 1, 0]);
    add([0, 4, 0]);
    expect(build('auto').stats.piecesHidden).toBe(3);
  });

  test('draws a footprint of a cube high above a declared floor, but not of a rug, nor on a floor 100 km wide', () => {
    const hasFootprint = (mesh, height, half) => {
      const { stage, add, build } = setUp();
      add([0, 0, 0], stage.addMesh(floor(half)), { ...SOLID, casts: false });
      add([0, height, 0], stage.addMesh(mesh));
      const pass = build('auto', { target: { ...TARGET, width: 1024, height: 768 } });
      return drawsOf(pass).some((draw) => draw.kind === 'footprint');
    };
    expect([hasFootprint(CUBE, 3, 20), hasFootprint(floor(1), 0.002, 20), hasFootprint(CUBE, 3, 50_000)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('skips whole cells of the octree that a roof hides', () => {
    const { stage, add, build } = setUp();
    add([0, 3, 0], stage.addMesh(floor(40)));
    for (let i = 0; i < 400; i++) add([2 * (i % 20) - 30, 1, -2 * Math.floor(i / 20)]);
    const inView = build('z-fail', { cull: true }).stats.castersBuilt;
    expect(inView).toBeGreaterThan(200);
    expect(build('auto').stats).toMatchObject({ silhouetteEdges: 4 });
    expect(build('auto').stats.castersBuilt).toBeLessThan(inView / 10);
  });

  test('draws no more for a decomposed mesh than for the whole one', () => {
    let cutEdges = 0;
    forSeeds(60, (random) => {
      const { decomposition, ...mesh } = randomSoup(random);
      const receives = random() < 0.5;
      const [whole, cut] = [mesh, { ...mesh, decomposition }].map((source) => {
        const { stage, add, build } = setUp({ ...SOLID, receives });
        add([0, 1, 0], stage.addMesh(source));
        return ['auto', 'split-plane'].map((algorithm) => ({ ...build(algorithm).stats }));
      });
      expect(cut[0].triangles).toBeLessThanOrEqual(whole[0].triangles);
      cutEdges += cut[1].silhouetteEdges - whole[1].silhouetteEdges;
    });
    expect(cutEdges).toBeGreaterThan(100);
  });

  test('keeps still volumes, rebuilds only the batch that changed, and lets go of them', () => {
    const { stage, builder, released, add, build } = setUp();
    const bodies = Array.from({ length: 400 }, (_, i) => add([3 * (i % 20) - 30, 1, -3 * Math.floor(i / 20)]));
    const light = lightAt([0, 90, -30]);
    const frame = (x) => {
      stage.step();
      return build('auto', { light, camera: cameraAt([x, 40, 45], [0, 0, -30], { far: 500 }) });
    };
    for (let i = 0; i < 10; i++) frame(0);
    const buffers = drawsOf(frame(0)).map((draw) => draw.buffer);
    const versions = buffers.map((buffer) => buffer.version);
    expect(frame(1).stats).toMatchObject({ castersKept: 400, castersBuilt: 0 });
    expect(drawsOf(frame(1)).map((draw) => buffers.indexOf(draw.buffer))).not.toContain(-1);
    expect(buffers.map((buffer) => buffer.version)).toEqual(versions);

    stage.place(bodies[0], translation([-30, 2, 0]));
    frame(2);
    expect(buffers.length).toBeGreaterThan(1);
    expect(buffers.filter((buffer) => released.includes(buffer)).length).toBe(1);
    expect(frame(3).stats).toMatchObject({ castersKept: 399, castersBuilt: 1 });

    light.position[0] = 5;
    expect(frame(4).stats).toMatchObject({ castersKept: 0, castersBuilt: 400 });
    expect(buffers.every((buffer) => released.includes(buffer))).toBe(true);

    for (let i = 0; i < 10; i++) frame(4);
    const latest = drawsOf(frame(4)).map((draw) => draw.buffer);
    expect(latest.some((buffer) => released.includes(buffer))).toBe(false);
    builder.forget(light);
    expect(latest.every((buffer) => released.includes(buffer))).toBe(true);
  });

  test('keeps no volume that ends beside the eye when a coarse rasterizer turns square to the sun', () => {
    const { stage, add, build } = setUp({ ...SOLID, receives: false });
    for (let i = 0; i < 60; i++) add([i % 10, 1, -Math.floor(i / 10)]);
    const light = lightAt([-1, 2, 0], 'directional');
    const frame = (lookAt) => {
      stage.step();
      return build('auto', { light, camera: cameraAt([0, 2, 20], lookAt), target: { ...TARGET, subpixelBits: 4 } });
    };
    for (let i = 0; i < 10; i++) frame([3, 0, 0]);
    expect(frame([3, 0, 0]).stats.castersKept).toBe(60);
    for (let i = 0; i < 4; i++) {
      const clipWs = drawsOf(frame([0, 2, 0])).flatMap(({ buffer, first, count, matrix }) =>
        Array.from(
          { length: count },
          (_, v) => vec4.transformMat4([], buffer.positions.subarray(4 * (first + v)), matrix)[3],
        ),
      );
      expect(Math.min(...clipWs.map(Math.abs))).toBeGreaterThan(1e-4);
    }
    expect(frame([0, 2, 0]).stats.castersKept).toBe(60);
  });
});

test.each(ALGORITHMS)('%s: empty meshes, zero scales and NaN cast nothing and break nothing', (algorithm) => {
  const { stage, add, build } = setUp();
  add([0, 1, 0]);
  const alone = build(algorithm).stats.silhouetteEdges;
  add([0, 2, 0], stage.addMesh({ positions: [] }));
  add([NaN, 2, 0]);
  stage.place(add([1, 2, 0]), new Float64Array(16));
  const pass = build(algorithm);
  expect(pass.stats).toMatchObject({ castersBuilt: 1, silhouetteEdges: alone });
  for (const { buffer, count } of drawsOf(pass))
    expect(buffer.positions.subarray(0, 4 * count).every(Number.isFinite)).toBe(true);
});

test.each([
  [
    'a tiny near plane',
    cameraAt([16, 16, 24], [0, 1, 0], { near: 0.001, far: 1000 }),
    [/near plane further.*'traced'/],
  ],
  ['an orthographic range of 2,000 km', cameraAt([4, 4, 6], [0, 1, 0], { far: 2e6, orthographic: true }), [/closer/]],
  ['an ordinary camera 150 m away', cameraAt([60, 60, 120], [0, 1, 0], { far: 1000 }), []],
])('depth that is too coarse is warned of once: %s', (_, camera, expected) => {
  const { stage, add } = setUp();
  const warnings = [];
  const builder = createPassBuilder(stage, undefined, (message) => warnings.push(message));
  add([0, 1, 0]);
  for (let i = 0; i < 200; i++)
    builder.build(LIGHT, camera, { ...TARGET, width: 1024, height: 768 }, { algorithm: 'auto' });
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('a camera that cannot be inverted is refused', () => {
  const { build } = setUp();
  expect(() => build('auto', { camera: { ...CAMERA, projection: new Float64Array(16) } })).toThrow(
    /cannot be inverted/,
  );
  expect(() => build('auto', { camera: { ...CAMERA, view: [NaN] } })).toThrow(/cannot be inverted/);
});
