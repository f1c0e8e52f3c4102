import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  getAllEntities,
  getId,
  removeComponent,
  removeEntity,
  withVersioning,
} from 'bitecs';
import { describe, expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick, rigged } from '../../geometry/test/soups.ts';
import { cameraAt, TARGET, translation } from '../../volumes/test/scenes.ts';
import { createShadowComponents, createShadowSystem, readTransform } from '../src/index.ts';
import { STRAIGHT_DOWN, setUp } from './set-up.ts';

const CAMERA = cameraAt([0, 6, 12], [0, 0, 0]);

describe('entities', () => {
  test('come and go at any time, with recycled ids', () => {
    forSeeds(10, (random) => {
      const { world, shadows, castAt, shaded } = setUp();
      const places = [0, 2, 4, 6, 8, 10];
      const casters = new Map();
      for (let step = 0; step < 80; step++) {
        const x = pick(random, places);
        if (!casters.has(x)) casters.set(x, castAt(x, { still: random() < 0.5 }));
        else {
          if (random() < 0.7) removeEntity(world, casters.get(x));
          else removeComponent(world, casters.get(x), shadows.components.ShadowCaster);
          casters.delete(x);
        }
        if (random() < 0.5) expect(shaded(...places)).toEqual(places.filter((place) => casters.has(place)));
      }
    });
  });

  // bitECS 0.4 itself loses track of a versioned id that changes place in its index, so these go last in, first out.
  test('come and go with versioned ids', () => {
    const { world, shadows, castAt, shaded } = setUp(createWorld(createEntityIndex(withVersioning(8))));
    castAt(0);
    removeEntity(world, castAt(2));
    for (const x of [4, 6, 8]) {
      const entity = castAt(x);
      expect(entity).toBeGreaterThan(2 ** 24);
      expect(shaded(0, 2, 4, 6, 8)).toEqual([0, x]);
      removeEntity(world, entity);
    }
    expect(shaded(0, 2, 4, 6, 8)).toEqual([0]);
    expect(shadows.components.ShadowCaster.mesh.length).toBeLessThan(8);
  });

  test('that had the component before the system existed count', () => {
    const world = createWorld();
    const components = createShadowComponents();
    const early = addEntity(world);
    addComponent(world, early, components.ShadowCaster);
    const { transform, cube, shaded } = setUp(world, { components });
    transform.add(early, { position: [3, 2, 0] });
    components.ShadowCaster.mesh[early] = cube;
    expect(shaded(0, 3)).toEqual([3]);
  });

  test('inherit nothing from the last holder of their id', () => {
    const { world, shadows, cube, spawn, castAt, shaded } = setUp();
    const old = castAt(0, { enabled: false, layers: 0 });
    removeEntity(world, old);
    const entity = spawn({ position: [0, 2, 0] });
    expect(entity).toBe(old);
    addComponent(world, entity, shadows.components.ShadowCaster);
    shadows.components.ShadowCaster.mesh[entity] = cube;
    expect(shaded(0)).toEqual([0]);
  });

  test('of two worlds stay apart', () => {
    const [a, b] = [setUp(), setUp()];
    expect(a.castAt(0)).toBe(b.castAt(4));
    expect([a.shaded(0, 4), b.shaded(0, 4)]).toEqual([[0], [4]]);
  });

  test('with a NaN transform or pose are skipped with one warning each, and come back', () => {
    const { transform, shadows, warnings, spawn, castAt, shaded } = setUp();
    const [broken] = [castAt(0), castAt(4)];
    const posed = spawn({ position: [8, 2, 0] });
    const pose = { morphWeights: [NaN] };
    shadows.addCaster(posed, shadows.addMesh(rigged(CUBE)));
    shadows.setPose(posed, pose);
    transform.position.y[broken] = NaN;
    expect([shaded(0, 4, 8), shaded(0, 4, 8)]).toEqual([[4], [4]]);
    expect(warnings).toEqual(
      [broken, posed].map((entity) => expect.stringMatching(`Entity ${entity} casts no shadow.*NaN`)),
    );
    transform.position.y[broken] = 2;
    pose.morphWeights[0] = 0;
    expect(shaded(0, 4, 8)).toEqual([0, 4, 8]);
  });
});

describe('transforms', () => {
  test("are read from the game's own components, by index when ids are versioned", () => {
    const index = createEntityIndex(withVersioning(8));
    const world = createWorld(index);
    const position = { x: new Float32Array(8), y: new Float32Array(8), z: new Float32Array(8) };
    removeEntity(world, addEntity(world));
    const entity = addEntity(world);
    position.y[getId(index, entity)] = 7;
    const matrix = new Float64Array(16);
    readTransform(world, { position })(entity, matrix);
    expect(entity).toBeGreaterThan(8);
    expect(matrix).toEqual(translation([0, 7, 0]));
  });

  test('follow parents, through reparenting, and refuse a circle', () => {
    const { transform, spawn, castAt, shaded } = setUp();
    const child = castAt(2);
    const [turned, moved] = [spawn({ rotation: [0, 1, 0, 0], scale: [2, 2, 2] }), spawn({ position: [10, 0, 0] })];
    transform.parent[child] = turned;
    expect(shaded(-4, 2, 6)).toEqual([-4]);
    transform.parent[turned] = moved;
    expect(shaded(-4, 2, 6)).toEqual([6]);
    transform.parent[moved] = child;
    expect(() => shaded(0)).toThrow(/circle/);
  });
});

describe('casters', () => {
  test('can be switched off, layered, marked still or given a proxy', () => {
    const { transform, shadows, sun, castAt, shaded } = setUp();
    const { ShadowCaster, ShadowLight } = shadows.components;
    const entity = castAt(0, { layers: 2, still: true });
    expect(shaded(0, 2)).toEqual([0]);
    ShadowCaster.enabled[entity] = 0;
    expect(shaded(0)).toEqual([]);
    ShadowCaster.enabled[entity] = 1;
    ShadowLight.layers[sun] = 1;
    expect(shaded(0)).toEqual([]);
    ShadowLight.layers[sun] = 3;
    ShadowCaster.proxy[entity] = shadows.addMesh(floor(3));
    expect(shaded(0, 2, 9)).toEqual([0, 2]);
    transform.position.x[entity] = 9;
    expect(shaded(0, 9)).toEqual([0]);
    ShadowCaster.still[entity] = 0;
    expect(shaded(0, 9)).toEqual([9]);
  });

  test('follow a pose, and return to rest without one', () => {
    const { shadows, spawn, shaded } = setUp();
    const entity = spawn({ position: [0, 2, 0] });
    shadows.addCaster(entity, shadows.addMesh(rigged(CUBE)));
    const pose = { jointMatrices: [...translation([5, 0, 0]), ...translation([5, 0, 0])], morphWeights: [0] };
    shadows.setPose(entity, pose);
    expect(shaded(0, 5, 5.65)).toEqual([5]);
    pose.morphWeights[0] = 1;
    expect(shaded(0, 5, 5.65)).toEqual([5, 5.65]);
    shadows.setPose(entity, null);
    expect(shaded(0, 5)).toEqual([0]);
    shadows.setPose(entity, { jointMatrices: [1] });
    expect(() => shaded(0)).toThrow(/uses 2 joints/);
  });

  test('return to rest when given a pose with nothing in it', () => {
    const { shadows, spawn, shaded } = setUp();
    const entity = spawn({ position: [0, 2, 0] });
    shadows.addCaster(entity, shadows.addMesh(rigged(CUBE)));
    shadows.setPose(entity, { morphWeights: [1] });
    expect(shaded(0.65)).toEqual([0.65]);
    shadows.setPose(entity, { morphWeights: [] });
    expect(shaded(0.65)).toEqual([]);
  });

  test('take a changed pose when it is handed over again, though marked still', () => {
    const { shadows, spawn, shaded } = setUp();
    const entity = spawn({ position: [0, 2, 0] });
    shadows.addCaster(entity, shadows.addMesh(rigged(CUBE)), { still: true });
    const pose = { jointMatrices: [...translation([0, 0, 0]), ...translation([0, 0, 0])], morphWeights: [0] };
    shadows.setPose(entity, pose);
    expect(shaded(0.65)).toEqual([]);
    pose.morphWeights[0] = 1;
    shadows.setPose(entity, pose);
    expect(shaded(0.65)).toEqual([0.65]);
  });

  test('are not built again when an unchanged pose is handed over every frame', () => {
    const traced = { begin: () => ({ width: 160, height: 120, largestTexture: 4096 }), upload: () => 0 };
    const { shadows, spawn, shaded } = setUp(undefined, { algorithm: 'traced', renderer: { traced } });
    const entity = spawn({ position: [0, 2, 0] });
    shadows.addCaster(entity, shadows.addMesh(rigged(CUBE)));
    const pose = { jointMatrices: [...translation([0, 0, 0]), ...translation([0, 0, 0])], morphWeights: [0] };
    const built = Array.from({ length: 60 }, () => {
      shadows.setPose(entity, pose);
      shadows.update();
      shadows.trace(CAMERA);
      return shadows.stats.traced.trianglesBuilt;
    });
    expect(built[0]).toBeGreaterThan(0);
    expect(built.at(-1)).toBe(0);
    shadows.setPose(entity, { ...pose, morphWeights: [1] });
    expect(shaded(0.65)).toEqual([0.65]);
    shadows.setPose(entity, null);
    expect(shaded(0.65)).toEqual([]);
  });

  test.each([false, true])('keep their pose when their vertices are rewritten, with still %s', (still) => {
    const { shadows, spawn, shaded } = setUp();
    const [entity, source] = [spawn({ position: [0, 2, 0] }), rigged(CUBE)];
    const mesh = shadows.addMesh(source);
    shadows.addCaster(entity, mesh, { still });
    shadows.setPose(entity, { jointMatrices: [...translation([5, 0, 0]), ...translation([5, 0, 0])] });
    expect(shaded(0, 3, 5, 8)).toEqual([5]);
    shadows.updateMesh(
      mesh,
      source.positions.map((value, i) => (i % 3 ? value : value + 3)),
    );
    expect(shaded(0, 3, 5, 8)).toEqual([8]);
  });

  test('follow rewritten vertices, even ones that start all in one place', () => {
    const { shadows, spawn, shaded } = setUp();
    const mesh = shadows.addMesh({ ...CUBE, positions: new Float32Array(24) });
    shadows.addCaster(spawn({ position: [0, 2, 0] }), mesh);
    expect(shaded(0, 3)).toEqual([]);
    for (const x of [0, 3]) {
      shadows.updateMesh(
        mesh,
        CUBE.positions.map((value, i) => (i % 3 ? value : value + x)),
      );
      expect(shaded(0, 3)).toEqual([x]);
    }
  });

  test('of a model follow its entity and go with it', () => {
    const { world, transform, shadows, sun, spawn, shaded } = setUp();
    const before = getAllEntities(world).length;
    const owner = spawn({ position: [0, 2, 0] });
    const objects = [0, 3, 6].map((x) => ({ mesh: CUBE, matrix: translation([x, 0, 0]), castShadow: x < 6 }));
    expect(shadows.addModel(owner, { objects }).length).toBe(3);
    expect(shaded(0, 3, 6)).toEqual([0, 3]);
    expect(shadows.isLit([3, 0, 0], sun, owner)).toBe(true);
    transform.position.x[owner] = 3;
    objects[0].matrix[12] = -3;
    expect(shaded(0, 3, 6)).toEqual([0, 6]);
    removeEntity(world, owner);
    expect([shaded(0, 3, 6), getAllEntities(world).length]).toEqual([[], before]);
  });
});

describe('lights', () => {
  test('reach a point by range, cone and blockers, and a caster does not shade its own lit face', () => {
    const { shadows, sun, spawn, castAt } = setUp();
    const [lamp, spot] = [spawn({ position: [0, 5, 0] }), spawn({ position: [4, 4, 0], rotation: STRAIGHT_DOWN })];
    shadows.addLight(lamp, { range: 7 });
    shadows.addLight(spot, { type: 'spot', coneAngle: 0.3 });
    const caster = castAt(0);
    shadows.update();
    const at = (point, ignore) => {
      const out = [];
      expect(shadows.lightsAt(point, out, ignore)).toBe(out.length);
      return out;
    };
    expect(at([4, 0, 0])).toEqual([sun, lamp, spot]);
    expect(at([5.5, 0, 0])).toEqual([sun]);
    expect(at([0, 0, 0])).toEqual([]);
    expect(at([0, 0, 0], caster)).toEqual([sun, lamp]);
    expect(at([0, 2.5, 0])).toEqual([sun, lamp]);
  });

  test('are drawn when they reach the view, and keep their slots', () => {
    const { world, shadows, sun, spawn, castAt } = setUp();
    const [gone, near, behind] = [0, 0, 90].map((z) => spawn({ position: [0, 4, z] }));
    for (const light of [gone, near, behind]) shadows.addLight(light, { range: 5, algorithm: 'z-fail' });
    removeEntity(world, gone);
    castAt(0);
    shadows.update();
    const drawn = [];
    shadows.render(CAMERA, (light) => drawn.push(light));
    expect(drawn).toEqual([sun, near]);
    expect(shadows.stats).toMatchObject({ lights: 2, castersBuilt: 2, simd: true });
    const fresh = spawn();
    shadows.addLight(fresh);
    expect([sun, fresh, near].map(shadows.slotOf)).toEqual([0, 1, 2]);
  });
});

test('disposal releases every buffer and leaves the world alone', () => {
  const { world, shadows, live, castAt } = setUp();
  const entities = Array.from({ length: 20 }, (_, i) => castAt(i / 4));
  for (let frame = 0; frame < 12; frame++) {
    shadows.update();
    shadows.render(CAMERA, () => {});
  }
  expect(shadows.stats.castersKept).toBe(20);
  shadows.dispose();
  expect(live.size).toBe(0);
  removeEntity(world, entities[0]);
  expect(() => shadows.update()).toThrow(/disposed/);
});

test('misuse gets an error that names the cause and the cure', () => {
  const { world, shadows, sun, cube, spawn, castAt } = setUp();
  const entity = castAt(0);
  expect(() => shadows.isLit([0, 0, 0], sun)).toThrow(/Call update\(\)/);
  shadows.update();
  expect(() => shadows.addCaster(spawn(), 99)).toThrow(/Unknown mesh handle 99.*addMesh/);
  expect(() => shadows.addCaster(999, cube)).toThrow(/not in this system's world/);
  expect(() => shadows.addMesh({ positions: [0, 0, NaN], indices: [0, 0, 0] })).toThrow(/NaN/);
  expect(() => shadows.updateMesh(cube, [0, 0, 0])).toThrow(/add a new mesh/);
  expect(() => shadows.removeMesh(cube)).toThrow(`Entity ${entity} still uses mesh`);
  expect(() => shadows.addLight(entity, { algorithm: 'fast' })).toThrow(/Choose one of auto/);
  expect(() => shadows.addLight(entity, { coneAngle: 30 })).toThrow(/radians/);
  expect(() => shadows.isLit([0, 0, 0], entity)).toThrow(/not a light/);
  expect(() => shadows.isLit([0, NaN, 0], sun)).toThrow(/not finite/);
  expect(() => shadows.setPose(sun, null)).toThrow(/neither a caster nor a receiver/);
  expect(() => createShadowSystem(world, {})).toThrow(/transform/);
  shadows.components.ShadowCaster.mesh[entity] = 42;
  expect(() => shadows.update()).toThrow(/Unknown mesh handle 42/);
  const headless = setUp(createWorld(), { renderer: undefined });
  headless.shadows.update();
  expect(() => headless.shadows.render(CAMERA, () => {})).toThrow(/no renderer/);
});

test('a traced system places no receivers until a light casts volumes', () => {
  const placed = [];
  const { transform, ...game } = setUp(undefined, { algorithm: 'traced' });
  const { shadows, sun, spawn, cube, castAt, shaded } = game;
  const [floor, caster] = [spawn({ position: [0, -1, 0] }), castAt(2, { proxy: shadows.addMesh({ ...CUBE }) })];
  for (const entity of [floor, caster]) shadows.addReceiver(entity, cube);
  transform.position.x[floor] = NaN;
  for (const algorithm of ['traced', 'auto', 'traced']) {
    shadows.addLight(sun, { type: 'directional', algorithm });
    expect(shaded(0, 2)).toEqual([2]);
    placed.push(game.warnings.filter((warning) => /NaN/.test(warning)).length);
  }
  expect(placed).toEqual([0, 1, 1]);
});

test("the fallbacks are the last render's, whatever a debug view does to the renderer's", () => {
  const stats = { drawCalls: 0, bytesUploaded: 0, fallbacks: [] };
  let taken = ['a slower route'];
  const renderer = {
    stats,
    begin() {
      stats.fallbacks.length = 0;
      return TARGET;
    },
    drawStencil: () => stats.fallbacks.push(...taken),
    drawDebug() {},
  };
  const { shadows } = setUp(createWorld(), { renderer });
  shadows.update();
  shadows.render(CAMERA, () => {});
  shadows.renderDebug(CAMERA, 'volumes');
  expect(shadows.stats.fallbacks).toEqual(['a slower route']);
  taken = [];
  shadows.render(CAMERA, () => {});
  expect(shadows.stats.fallbacks).toEqual([]);
});
