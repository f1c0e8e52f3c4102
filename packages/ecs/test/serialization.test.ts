import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  getComponent,
  query,
  removeEntity,
  withVersioning,
} from 'bitecs';
import { createSnapshotDeserializer, createSnapshotSerializer } from 'bitecs/serialization';
import { expect, test } from 'vitest';
import { CUBE } from '../../geometry/test/soups.ts';
import { translation } from '../../volumes/test/scenes.ts';
import { connect, STRAIGHT_DOWN, setUp } from './set-up.ts';

const SPOT = { type: 'spot', range: 7.25, coneAngle: 0.3, layers: 5, algorithm: 'z-fail' };
const savedOf = ({ transform: { position, rotation, scale, parent }, shadows }) => [
  ...[position, rotation, scale, parent],
  ...Object.values(shadows.components),
];

function sendSnapshot(from, to) {
  const packet = createSnapshotSerializer(from.world, savedOf(from), new ArrayBuffer(1 << 16))();
  return createSnapshotDeserializer(to.world, savedOf(to))(packet);
}

test('a snapshot brings casters, receivers, lights and parents across', () => {
  const [from, to] = [setUp(), setUp()];
  const spot = from.spawn({ position: [0, 4, 0], rotation: STRAIGHT_DOWN });
  from.shadows.addLight(spot, SPOT);
  const [child, off] = [from.castAt(2), from.castAt(4, { enabled: false })];
  from.shadows.addReceiver(off, from.cube, { doubleSided: true });
  from.transform.parent[child] = from.spawn({ position: [4, 0, 0] });
  const bare = addEntity(from.world);
  const ids = sendSnapshot(from, to);
  const { ShadowLight, ShadowReceiver } = to.shadows.components;
  expect(to.shaded(2, 4, 6)).toEqual([6]);
  expect([1, 2].map((x) => to.shadows.isLit([x, 0, 0], ids.get(spot)))).toEqual([true, false]);
  expect(getComponent(to.world, ids.get(spot), ShadowLight)).toEqual(SPOT);
  expect([ShadowLight.algorithm[ids.get(from.sun)], ShadowReceiver.doubleSided[ids.get(off)]]).toEqual([undefined, 1]);
  addComponent(to.world, ids.get(bare), ShadowLight);
  expect(getComponent(to.world, ids.get(bare), ShadowLight)).toMatchObject({
    type: 'point',
    range: Infinity,
    layers: -1,
  });
  expect(to.warnings).toEqual([]);
});

test('a snapshot brings a light with a versioned id across', () => {
  const [from, to] = [setUp(createWorld(createEntityIndex(withVersioning(8)))), setUp()];
  removeEntity(from.world, from.spawn());
  const spot = from.spawn();
  from.shadows.addLight(spot, SPOT);
  expect(getComponent(to.world, sendSnapshot(from, to).get(spot), to.shadows.components.ShadowLight)).toEqual(SPOT);
});

test("a model's entities in a snapshot cast nothing, and say what to do", () => {
  const [from, to] = [setUp(), setUp()];
  const model = { objects: [{ mesh: CUBE, matrix: translation([3, 2, 0]) }] };
  const owner = from.spawn();
  from.shadows.addModel(owner, model);
  const ids = sendSnapshot(from, to);
  expect(to.shaded(0, 3)).toEqual([]);
  expect(to.warnings[0]).toMatch(/call addModel after loading/);
  to.shadows.addModel(ids.get(owner), model);
  expect(to.shaded(0, 3)).toEqual([3]);
});

test('deltas bring zeros, late entities and recycled ids across, and are empty when nothing changed', () => {
  const [from, to] = [setUp(), setUp()];
  const { Networked, ids, send } = connect(from, to);
  const { ShadowCaster, ShadowLight } = to.shadows.components;
  const spawn = () => addEntity(from.world, Networked);
  const off = spawn();
  from.shadows.addCaster(off, from.cube, { enabled: false, layers: 0 });
  send();
  expect(getComponent(to.world, ids.get(off), ShadowCaster)).toMatchObject({ mesh: to.cube, enabled: 0, layers: 0 });
  for (let life = 0; life < 2; life++) {
    const spot = spawn();
    from.shadows.addLight(spot, SPOT);
    send();
    expect(getComponent(to.world, ids.get(spot), ShadowLight)).toEqual(SPOT);
    expect(send()).toBe(0);
    removeEntity(from.world, spot);
  }
  from.shadows.components.ShadowCaster.enabled[off] = 1;
  send();
  expect(ShadowCaster.enabled[ids.get(off)]).toBe(1);
});

test('a snapshot in the layout of 0.1.0 names the cure, which brings its casters back', () => {
  const oldCaster = () => ({ mesh: [], proxy: [], layers: [], enabled: [], still: [] });
  const [from, to] = [setUp(), setUp()];
  const placeOf = ({ transform }) => [transform.position, transform.rotation, transform.scale];
  const [Saved, Loaded] = [oldCaster(), oldCaster()];
  for (const x of [2, 4]) {
    const entity = from.spawn({ position: [x, 2, 0] });
    addComponent(from.world, entity, Saved);
    const row = { mesh: from.cube, proxy: 0, layers: -1, enabled: Number(x === 2), still: 0 };
    for (const key in row) Saved[key][entity] = row[key];
  }
  const save = createSnapshotSerializer(from.world, [Saved, ...placeOf(from)], new ArrayBuffer(1 << 16))();
  const load = (side, component) => createSnapshotDeserializer(side.world, [component, ...placeOf(side)])(save);
  const unconverted = setUp();
  expect(() => load(unconverted, unconverted.shadows.components.ShadowCaster)).toThrow(/0\.1\.0.*upgrading/);

  load(to, Loaded);
  for (const entity of query(to.world, [Loaded])) {
    to.shadows.addCaster(entity, Loaded.mesh[entity], {
      layers: Loaded.layers[entity],
      enabled: !!Loaded.enabled[entity],
    });
  }
  expect(to.shaded(2, 4)).toEqual([2]);
});

test('components can still be copied as plain data', () => {
  const { shadows, sun } = setUp();
  expect(structuredClone(shadows.components).ShadowLight.type[sun]).toBe('directional');
  expect(JSON.parse(JSON.stringify(shadows.components)).ShadowLight.type[sun]).toBe('directional');
});
