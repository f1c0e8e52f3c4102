import {
  addComponent,
  addEntity,
  createEntityIndex,
  createRelation,
  createWorld,
  getId,
  removeComponent,
  removeEntity,
  withVersioning,
} from 'bitecs';
import { expect, test } from 'vitest';
import { translation } from '../../volumes/test/scenes.ts';
import { createShadowSystem, createTransform, readTransform } from '../src/index.ts';
import { setUp } from './set-up.ts';

const vectors = () => ({ x: new Float32Array(8), y: new Float32Array(8), z: new Float32Array(8) });

function matrixOf(world, sources, entity) {
  const matrix = new Float64Array(16);
  readTransform(world, sources)(entity, matrix);
  return matrix.map((value) => value + 0);
}

test('ids of version 128 and more work from a Uint32Array', () => {
  const index = createEntityIndex(withVersioning(8));
  const { world, shadows, transform, cube, castAt, shaded } = setUp(createWorld(index));
  const child = castAt(0);
  for (let version = 0; version < 200; version++) removeEntity(world, addEntity(world));
  const [above] = Uint32Array.of(addEntity(world));
  const [position, parent] = [vectors(), new Uint32Array(8)];
  position.x[getId(index, above)] = 5;
  parent[child] = above;
  expect(above).toBeGreaterThan(2 ** 31);
  expect(matrixOf(world, { position, parent }, child)).toEqual(translation([5, 0, 0]));

  transform.add(above, { position: [5, 1, 0] });
  transform.add(child, { position: [2, 2, 0], parent: above });
  shadows.addCaster(above, cube);
  shadows.addLight(above);
  expect(shaded(2, 5, 7)).toEqual([5, 7]);
  expect([0, above].map((ignore) => shadows.isLit([5, -3, 0], above, ignore))).toEqual([false, true]);
});

test.each([{}, { exclusive: true }])('a relation is followed through reparenting and removal: %o', (options) => {
  const world = createWorld();
  const ChildOf = createRelation(options);
  const position = { x: [0, 1, 10, 100], y: [0, 0, 0, 0], z: [0, 0, 0, 0] };
  const [child, first, second, bareGroup] = Array.from({ length: 4 }, () => addEntity(world));
  const read = readTransform(world, { position, parent: ChildOf });
  const matrix = new Float64Array(16);
  const steps = [
    () => addComponent(world, child, ChildOf(first)),
    () => addComponent(world, first, ChildOf(bareGroup)),
    () => addComponent(world, bareGroup, ChildOf(second)),
    () => {
      if (!options.exclusive) removeComponent(world, child, ChildOf(first));
      addComponent(world, child, ChildOf(second));
    },
    () => removeEntity(world, second),
    () => addEntity(world),
  ];
  const places = steps.map((step) => {
    step();
    read(child, matrix);
    return matrix[12];
  });
  expect(places).toEqual([11, 11, 111, 101, 1, 1]);
});

test('arrays of objects and of arrays give what arrays of numbers do', () => {
  const world = createWorld();
  const entity = addEntity(world);
  const values = { position: [1, 2, 3], rotation: [0.5, -0.5, 0.5, 0.5], scale: [2, 3, 4] };
  const layouts = [
    (vector) => Object.fromEntries(vector.map((value, k) => ['xyzw'[k], [0, value]])),
    (vector) => [undefined, Object.fromEntries(vector.map((value, k) => ['xyzw'[k], value]))],
    (vector) => [undefined, Float32Array.from(vector)],
  ];
  for (const layOut of layouts) {
    const sources = Object.fromEntries(Object.entries(values).map(([part, vector]) => [part, layOut(vector)]));
    expect([...matrixOf(world, sources, entity)]).toEqual([0, 0, 2, 0, -3, 0, 0, 0, 0, -4, 0, 0, 1, 2, 3, 1]);
  }
});

test('what cannot be read is named, with its cure', () => {
  const { world, transform, warnings, sun } = setUp();
  const read = (sources) => () => matrixOf(world, { position: vectors(), ...sources }, sun);
  for (const rotation of [vectors(), [0, { x: 0, y: 1, z: 0 }], [0, [0, 1, 0]]]) {
    expect(read({ rotation })).toThrow(/Euler angles.*quaternion/);
  }
  expect(() => transform.add(sun, { rotation: [0, 1, 0] })).toThrow(/Euler angles/);
  expect(read({ position: new Float32Array(24) })).toThrow(/`position`.*Pass \{ x, y, z \}/);
  expect(read({ position: { x: [], y: [] } })).toThrow(/`position`/);
  expect(read({ scale: [1, 1] })).toThrow(/`scale`/);
  for (const parent of [{ entity: [] }, [0, { entity: 2 }], () => 2]) {
    expect(read({ parent })).toThrow(/`parent`.*ChildOf/);
  }
  read({ rotation: { x: [0, 0], y: [0, 1.57], z: [0, 0], w: [0, 0] }, scael: vectors() })();
  expect(warnings).toEqual([expect.stringMatching(/"scael".*"scale"/), expect.stringMatching(/not a unit quaternion/)]);
});

test("the ready-made transform's orphan does not follow the entity that takes its parent's id", () => {
  const { world, transform, spawn } = setUp();
  const [parent, other] = [spawn({ position: [10, 0, 0] }), spawn({ position: [5, 0, 0] })];
  const [orphan, adopted] = [0, 1].map(() => spawn({ position: [0, 1, 0], parent }));
  transform.parent[adopted] = other;
  removeEntity(world, parent);
  expect(spawn({ position: [20, 0, 0] })).toBe(parent);
  expect(matrixOf(world, transform, orphan)).toEqual(translation([0, 1, 0]));
  expect(matrixOf(world, transform, adopted)).toEqual(translation([5, 1, 0]));
});

test('the ready-made transform is the identity in a gap and on a recycled id', () => {
  const { world, transform, spawn } = setUp();
  const gap = addEntity(world);
  removeEntity(world, spawn({ position: [1, 2, 3], scale: [2, 2, 2] }));
  for (const entity of [gap, addEntity(world)]) {
    addComponent(world, entity, transform);
    expect(matrixOf(world, transform, entity)).toEqual(translation([0, 0, 0]));
  }
});

test.each([createShadowSystem, createTransform, readTransform])(
  'a call that leaves out the world is told so',
  (call) => {
    for (const first of [undefined, { position: [] }]) expect(() => call(first)).toThrow(/not a living bitECS world/);
  },
);
