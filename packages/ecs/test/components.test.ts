import {
  addComponent,
  addEntity,
  addPrefab,
  createWorld,
  deleteWorld,
  getAllEntities,
  getComponent,
  IsA,
  Prefab,
  query,
  removeComponent,
  removeEntity,
  resetWorld,
  set,
  setComponent,
} from 'bitecs';
import { describe, expect, test } from 'vitest';
import { CUBE, floor, rigged } from '../../geometry/test/soups.ts';
import { cameraAt, translation } from '../../volumes/test/scenes.ts';
import { createShadowComponents } from '../src/index.ts';
import { STRAIGHT_DOWN, setUp } from './set-up.ts';

const DEFAULTS = {
  ShadowCaster: { mesh: 0, proxy: 0, layers: -1, enabled: 1, still: 0 },
  ShadowReceiver: { mesh: 0, doubleSided: 0, still: 0 },
  ShadowLight: { type: 'point', range: Infinity, coneAngle: Math.PI / 4, layers: -1, algorithm: undefined },
};

function addUnusual(shadows, entity, mesh) {
  shadows.addCaster(entity, mesh, { proxy: mesh, layers: 2, enabled: false, still: true });
  shadows.addReceiver(entity, mesh, { doubleSided: true, still: true });
  shadows.addLight(entity, { type: 'spot', range: 1, coneAngle: 0.1, layers: 2, algorithm: 'z-fail' });
}

function expectDefaultsFromBareAdd(world, components, entity) {
  for (const [name, defaults] of Object.entries(DEFAULTS)) {
    addComponent(world, entity, components[name]);
    for (const [key, value] of Object.entries(defaults)) expect(components[name][key][entity], key).toBe(value);
  }
}

describe('a bare addComponent gives the defaults', () => {
  test('in a gap, and past the end', () => {
    const { world, shadows, cube, spawn } = setUp();
    const [gap, later, last] = [spawn(), spawn(), spawn()];
    addUnusual(shadows, later, cube);
    for (const entity of [gap, last]) expectDefaultsFromBareAdd(world, shadows.components, entity);
  });

  test.each([
    ['an entity', addEntity],
    ['a prefab', addPrefab],
  ])('on the recycled id of %s', (_, create) => {
    const { world, shadows, cube } = setUp();
    const old = create(world);
    addUnusual(shadows, old, cube);
    removeEntity(world, old);
    expect(addEntity(world)).toBe(old);
    expectDefaultsFromBareAdd(world, shadows.components, old);
  });

  test('on the id of a prefab that is older than the system', () => {
    const world = createWorld();
    const components = createShadowComponents();
    const prefab = addPrefab(world);
    addComponent(world, prefab, components.ShadowLight);
    components.ShadowLight.range[prefab] = 3;
    setUp(world, { components });
    removeEntity(world, prefab);
    expect(addEntity(world)).toBe(prefab);
    expectDefaultsFromBareAdd(world, components, prefab);
  });

  test('but keeps what was written just before it', () => {
    const { world, shadows, cube, spawn, shaded } = setUp();
    const entity = spawn({ position: [0, 2, 0] });
    shadows.components.ShadowCaster.mesh[entity] = cube;
    addComponent(world, entity, shadows.components.ShadowCaster);
    expect(shaded(0)).toEqual([0]);
  });

  test('so a spot light with no cone angle shines forwards, by 45 degrees', () => {
    const { world, shadows, spawn } = setUp();
    const { ShadowLight } = shadows.components;
    const [spot, later] = [spawn({ position: [0, 4, 0], rotation: STRAIGHT_DOWN }), spawn()];
    addComponent(world, spot, ShadowLight);
    ShadowLight.type[spot] = 'spot';
    shadows.addLight(later, { coneAngle: 3, range: 1 });
    shadows.update();
    const points = [
      [3.9, 0, 0],
      [4.1, 0, 0],
      [0, 8, 0],
    ];
    expect(points.map((point) => shadows.isLit(point, spot))).toEqual([true, false, false]);
  });

  test('and a caster casts nothing, with one warning, until it has a mesh', () => {
    const { world, shadows, warnings, cube, spawn, shaded } = setUp();
    const entity = spawn({ position: [0, 2, 0] });
    addComponent(world, entity, shadows.components.ShadowCaster);
    expect([shaded(0), shaded(0), warnings]).toEqual([[], [], [expect.stringMatching(/has no mesh.*addMesh/)]]);
    shadows.components.ShadowCaster.mesh[entity] = cube;
    expect(shaded(0)).toEqual([0]);
  });
});

describe('set', () => {
  test('adds a component, changes only the fields it names, and is read back by getComponent', () => {
    const { world, transform, shadows, cube, shaded } = setUp();
    const { ShadowCaster, ShadowReceiver, ShadowLight } = shadows.components;
    const entity = addEntity(world, set(transform, { position: [0, 2, 0] }), set(ShadowCaster, { mesh: cube }));
    expect(shaded(0)).toEqual([0]);
    setComponent(world, entity, ShadowCaster, { enabled: false });
    setComponent(world, entity, ShadowReceiver, { mesh: cube, doubleSided: true });
    setComponent(world, entity, ShadowLight, { range: 3 });
    expect(shaded(0)).toEqual([]);
    expect(
      [ShadowCaster, ShadowReceiver, ShadowLight].map((component) => getComponent(world, entity, component)),
    ).toEqual([
      { ...DEFAULTS.ShadowCaster, mesh: cube, enabled: 0 },
      { mesh: cube, doubleSided: 1, still: 0 },
      { ...DEFAULTS.ShadowLight, range: 3 },
    ]);
    expect(() => setComponent(world, entity, ShadowLight, { range: -1 })).toThrow(/range is -1/);
    expect(ShadowLight.range[entity]).toBe(3);
  });

  test('works before there is a system, if the components know their world', () => {
    const world = createWorld();
    const components = createShadowComponents(world);
    const lamp = addEntity(world, set(components.ShadowLight, { range: 3 }));
    const { transform, shadows } = setUp(world, { components });
    transform.add(lamp);
    shadows.update();
    expect([2, 4].map((x) => shadows.isLit([x, 0, 0], lamp))).toEqual([true, false]);
  });
});

describe('a prefab', () => {
  test('neither casts nor shines, and its instances do, with the nearest ancestor deciding', () => {
    const { world, transform, shadows, sun, cube, shaded } = setUp();
    const [base, derived] = [addPrefab(world), addPrefab(world)];
    transform.add(base, { position: [0, 2, 0] });
    shadows.addCaster(base, cube);
    shadows.addReceiver(base, cube, { doubleSided: true });
    shadows.addLight(base, { range: 3, layers: 0 });
    addComponent(world, derived, IsA(base));
    setComponent(world, derived, shadows.components.ShadowLight, { range: 5 });
    expect(shaded(0)).toEqual([]);
    const [near, far] = [base, derived].map((prefab) => addEntity(world, IsA(prefab)));
    transform.position.x[far] = 2;
    expect(shaded(0, 2, 4)).toEqual([0, 2]);
    const reaching = (y) => {
      const lights = [];
      shadows.lightsAt([1, y, 0], lights);
      return lights;
    };
    expect([3, 6, 8].map(reaching)).toEqual([[sun, near, far], [sun, far], [sun]]);
    expect(shadows.components.ShadowReceiver.doubleSided[far]).toBe(1);
    expect(() => shadows.isLit([0, 0, 0], base)).toThrow(/is a prefab/);
  });

  test('hands on its pose, and holds on to its mesh', () => {
    const { world, transform, shadows, shaded } = setUp();
    const prefab = addPrefab(world);
    const mesh = shadows.addMesh(rigged(CUBE));
    transform.add(prefab, { position: [0, 2, 0] });
    shadows.addCaster(prefab, mesh);
    shadows.setPose(prefab, { jointMatrices: [...translation([5, 0, 0]), ...translation([5, 0, 0])] });
    const instance = addEntity(world, IsA(prefab));
    expect(shaded(0, 5)).toEqual([5]);
    removeEntity(world, instance);
    expect(() => shadows.removeMesh(mesh)).toThrow(`Entity ${prefab} still uses`);
    removeComponent(world, prefab, shadows.components.ShadowCaster);
    shadows.removeMesh(mesh);
    expect(shaded(0, 5)).toEqual([]);
  });

  test('hands on its model', () => {
    const { world, transform, shadows, shaded } = setUp();
    const before = getAllEntities(world).length;
    const prefab = addPrefab(world);
    transform.add(prefab, { position: [0, 2, 0] });
    shadows.addModel(prefab, { objects: [0, 2].map((x) => ({ mesh: CUBE, matrix: translation([x, 0, 0]) })) });
    expect([shaded(0, 2), query(world, [shadows.components.ShadowCaster]).length]).toEqual([[], 0]);
    const instance = addEntity(world, IsA(prefab));
    transform.position.x[instance] = 4;
    removeEntity(world, prefab);
    expect(shaded(0, 2, 4, 6)).toEqual([4, 6]);
    removeEntity(world, instance);
    expect([shaded(4, 6), getAllEntities(world).length]).toEqual([[], before]);
  });

  test('may get its tag last, as it does from a snapshot', () => {
    const { world, shadows, castAt, shaded } = setUp();
    const entity = castAt(0, { still: true });
    shadows.addLight(entity);
    expect(shaded(0)).toEqual([0]);
    addComponent(world, entity, Prefab);
    expect([shaded(0), shadows.lightsAt([5, 0, 0], [])]).toEqual([[], 1]);
  });
});

describe('a model', () => {
  const place = (mesh) => ({ objects: [{ mesh, matrix: translation([0, 2, 0]) }] });

  test('casts with its shadow mesh, which is shared and released like the mesh', () => {
    const { world, shadows, spawn, shaded } = setUp();
    const model = place({ ...CUBE, shadowMesh: floor(3) });
    const owners = [spawn(), spawn({ position: [20, 0, 0] })];
    const proxies = owners.map((owner) => shadows.components.ShadowCaster.proxy[shadows.addModel(owner, model)[0]]);
    expect([proxies[0], shaded(2, 9, 22)]).toEqual([proxies[1], [2, 22]]);
    removeEntity(world, owners[0]);
    expect(shaded(2, 22)).toEqual([22]);
    removeEntity(world, owners[1]);
    expect(() => shadows.removeMesh(proxies[0])).toThrow(/Unknown mesh handle/);
  });

  test('that is swapped for another gives back the meshes that the new one does not share', () => {
    const { world, shadows, spawn, shaded } = setUp();
    const owner = spawn();
    const add = (model) => {
      const [entity] = shadows.addModel(owner, model);
      return { entity, mesh: shadows.components.ShadowCaster.mesh[entity] };
    };
    const wide = place(floor(3));
    const [kept, first] = [add(place(CUBE)), add(wide)];
    removeEntity(world, first.entity);
    const again = add(wide);
    expect([again.mesh, shaded(0, 2)]).toEqual([first.mesh, [0, 2]]);
    removeEntity(world, again.entity);
    add(place(floor(1)));
    expect(() => shadows.removeMesh(first.mesh)).toThrow(/Unknown mesh handle/);
    expect(() => shadows.removeMesh(kept.mesh)).toThrow(/still uses/);
  });

  test('draws no light cap for a shadow mesh that a solid object covers', () => {
    function trianglesOf(shadowMesh, options) {
      const { shadows, spawn } = setUp();
      shadows.addModel(spawn(), place({ ...CUBE, shadowMesh }), options);
      shadows.update();
      shadows.render(cameraAt([4, 4, 6], [0, 1, 0]), () => {});
      return shadows.stats.triangles - 2 * shadows.stats.silhouetteEdges;
    }
    const inside = { ...CUBE, behindDrawn: true };
    expect(trianglesOf(inside)).toBe(0);
    expect(trianglesOf({ ...CUBE })).toBeGreaterThan(0);
    expect(trianglesOf(inside, { receive: false })).toBeGreaterThan(0);
  });

  test('declares only solid objects as receivers', () => {
    const { world, shadows, spawn } = setUp();
    const receives = (extra) => {
      const [entity] = shadows.addModel(spawn(), place({ ...CUBE, ...extra }));
      return query(world, [shadows.components.ShadowReceiver]).includes(entity);
    };
    const opaque = { alphaMode: 'opaque', doubleSided: false };
    const others = [opaque, { alphaMode: 'blend' }, { alphaMode: 'mask' }, { doubleSided: true }];
    expect(others.map((other) => receives({ surfaces: [opaque, { ...opaque, ...other }] }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    const cutOuts = [{ firstIndex: 0, indexCount: 3, image: { width: 1, height: 1, data: Uint8Array.of(0) } }];
    expect(receives({ uvs: new Float32Array(16), cutOuts })).toBe(false);
  });
});

describe('the end of a world', () => {
  test('by resetWorld asks for a new system, to which old values do not carry over', () => {
    const { world, shadows, sun, cube, spawn } = setUp();
    const old = spawn();
    addUnusual(shadows, old, cube);
    shadows.addModel(old, { objects: [{ mesh: CUBE, matrix: translation([0, 2, 0]) }] });
    shadows.update();
    resetWorld(world);
    const entities = Array.from({ length: 4 }, () => addEntity(world));
    for (const call of [
      () => shadows.update(),
      () => shadows.isLit([0, 0, 0], sun),
      () => shadows.addCaster(old, cube),
      () => shadows.slotOf(sun),
    ]) {
      expect(call).toThrow(/resetWorld.*made anew/);
    }
    shadows.dispose();
    expect(getAllEntities(world)).toEqual(entities);
    expect(setUp(world, { components: shadows.components }).shaded(0)).toEqual([]);
    expectDefaultsFromBareAdd(world, shadows.components, old);
  });

  test('by deleteWorld leaves dispose working', () => {
    const { world, shadows, spawn } = setUp();
    shadows.addModel(spawn(), { objects: [{ mesh: CUBE, matrix: translation([0, 2, 0]) }] });
    deleteWorld(world);
    expect(() => shadows.update()).toThrow(/deleteWorld/);
    shadows.dispose();
    expect(() => shadows.update()).toThrow(/disposed/);
  });
});

test('a misspelt option is named once, with the nearest real one', () => {
  const { world, transform, shadows, warnings, cube, spawn } = setUp(createWorld(), { algoritm: 'z-fail' });
  for (const entity of [spawn(), spawn()]) {
    shadows.addCaster(entity, cube, { enabeld: false });
    shadows.addReceiver(entity, cube, { doublesided: true });
    shadows.addLight(entity, { rnage: 3 });
    shadows.addLight(entity, { range: 3, matrix: translation([0, 0, 0]) });
    setComponent(world, entity, shadows.components.ShadowLight, { angle: 1 });
    shadows.addModel(entity, { objects: [] }, { recieve: false });
    shadows.addMesh({ positions: [], indeces: [], normals: [], name: '' });
    shadows.setPose(entity, { jointMatrixes: [] });
    transform.add(entity, { postion: [0, 0, 0] });
  }
  expect(warnings.map((warning) => warning.match(/"\w+"/g).join(' ').replaceAll('"', ''))).toEqual([
    'algoritm algorithm',
    'enabeld enabled',
    'doublesided doubleSided',
    'rnage range',
    'angle coneAngle',
    'recieve receive',
    'indeces indices',
    'jointMatrixes jointMatrices',
    'postion position',
  ]);
});

test('a mesh may have nested positions and cells', () => {
  const { shadows, spawn, shaded } = setUp();
  const rows = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => [...flat.slice(3 * i, 3 * i + 3)]);
  const [positions, cells] = [rows(CUBE.positions), rows(CUBE.indices)];
  const mesh = shadows.addMesh({ positions, cells });
  shadows.addCaster(spawn({ position: [0, 2, 0] }), mesh);
  shadows.addCaster(spawn({ position: [2, 2, 0] }), shadows.addMesh({ positions, indices: cells }));
  expect(shaded(0, 1, 2, 4)).toEqual([0, 2]);
  shadows.updateMesh(
    mesh,
    positions.map(([x, y, z]) => [x + 4, y, z]),
  );
  expect(shaded(0, 2, 4)).toEqual([2, 4]);
  expect(() => shadows.addMesh({ positions, cells: [[0, 1, 2, 3]] })).toThrow(/`cells`.*Split polygons/);
});
