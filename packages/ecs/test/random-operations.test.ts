// Random bitECS operations are made on a world, and noted in a plain description of what they should mean. A second
// world is then built afresh from the description with the simplest calls, and both must light the same points.
import {
  addComponent,
  addEntity,
  addPrefab,
  createEntityIndex,
  createRelation,
  createWorld,
  deleteWorld,
  IsA,
  query,
  removeComponent,
  removeEntity,
  resetWorld,
  setComponent,
  Wildcard,
  withVersioning,
} from 'bitecs';
import { createSnapshotDeserializer, createSnapshotSerializer } from 'bitecs/serialization';
import { expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick } from '../../geometry/test/soups.ts';
import { createShadowSystem, readTransform } from '../src/index.ts';
import { connect, STRAIGHT_DOWN } from './set-up.ts';

const CHOICES = {
  ShadowCaster: { mesh: [1, 2], proxy: [0, 0, 2], layers: [-1, 0, 1, 2], enabled: [1, 1, 0] },
  ShadowReceiver: { mesh: [1, 2], doubleSided: [0, 1] },
  ShadowLight: {
    type: ['point', 'spot', 'directional'],
    range: [Infinity, 0, 4.5, 8],
    coneAngle: [0.4, 1.2],
    layers: [-1, 1, 2],
  },
};
const NAMES = Object.keys(CHOICES);
const POINTS = Array.from({ length: 36 }, (_, i) => [(i % 6) - 2.47, -4, Math.floor(i / 6) - 2.53]);
const MASK = 2 ** 24 - 1;

function addByCall(shadows, entity, name, { mesh, ...options }) {
  if (name === 'ShadowLight') shadows.addLight(entity, options);
  else shadows[name === 'ShadowCaster' ? 'addCaster' : 'addReceiver'](entity, mesh, options);
}

function createSystem(world, transform, options = {}) {
  const shadows = createShadowSystem(world, { transform, onWarning() {}, ...options });
  for (const mesh of [CUBE, floor(1)]) shadows.addMesh(mesh);
  return shadows;
}

/** A world that knows nothing of hierarchies: `places` holds world positions. */
function createPlainGame() {
  const [world, places] = [createWorld(), []];
  const rotation = Array(999).fill(STRAIGHT_DOWN);
  return { world, places, shadows: createSystem(world, readTransform(world, { position: places, rotation })) };
}

function lighting(shadows, lights) {
  shadows.update();
  expect(shadows.lightsAt(POINTS[0], [])).toBe(lights.filter((light) => shadows.isLit(POINTS[0], light)).length);
  // A light lies in the plane of its own flat caster, where rounding decides, so that caster is left out.
  return lights.map((light) => POINTS.map((point) => Number(shadows.isLit(point, light, light))).join(''));
}

function play(random, versioned) {
  const world = createWorld(createEntityIndex(versioned ? withVersioning(8) : undefined));
  const ChildOf = createRelation({ exclusive: true });
  const [position, parents, warnings] = [[], new Uint32Array(999), []];
  const parent = versioned ? parents : ChildOf;
  const down = readTransform(world, { position, parent });
  // Everything points down, whatever its parents do.
  const transform = (entity, out) => {
    down(entity, out);
    out.set([0, 0, -1, 0, 0, 1, 0, 0], 4);
  };
  const onWarning = (message) => warnings.push(message);
  let shadows = createSystem(world, transform, { onWarning });
  let client = createPlainGame();
  let link = connect({ world, shadows }, client);
  let things = [];

  const living = () => things.filter(({ isPrefab }) => !isPrefab);
  const worldPlace = ({ place, above }) => place.map((value, k) => value + (above ? worldPlace(above)[k] : 0));
  const someValues = (name) =>
    Object.fromEntries(
      Object.entries(CHOICES[name])
        .filter(([key]) => key === 'mesh' || random() < 0.4)
        .map(([key, values]) => [key, pick(random, values)]),
    );

  function spawn(isPrefab, prefab) {
    // Raises the version of the next id, often past 128.
    if (versioned) for (let i = random() * 200; i > 0; i--) removeEntity(world, addEntity(world));
    const entity = isPrefab ? addPrefab(world) : addEntity(world, link.Networked);
    const place = [4 * random() - 2, 3 * random(), 4 * random() - 2];
    position[entity & MASK] = { x: place[0], y: place[1], z: place[2] };
    parents[entity & MASK] = 0;
    const inherited = {};
    for (let from = prefab; from; from = from.prefab) {
      for (const name in from.rows) inherited[name] ??= { ...from.rows[name] };
    }
    if (prefab) addComponent(world, entity, IsA(prefab.entity));
    things.push({ entity, isPrefab, prefab, place, rows: inherited });
  }

  const operations = [
    () => spawn(false),
    () => spawn(random() < 0.5, pick(random, [undefined, ...things.filter(({ isPrefab }) => isPrefab)])),
    (thing, name) => {
      thing.rows[name] = someValues(name);
      addByCall(shadows, thing.entity, name, thing.rows[name]);
    },
    (thing, name) => {
      const values = someValues(name);
      thing.rows[name] = { ...thing.rows[name], ...values };
      setComponent(world, thing.entity, shadows.components[name], { ...values, lyaers: 0 });
      expect(warnings).toContainEqual(expect.stringMatching(`${name}.*"lyaers"`));
    },
    (thing, name) => {
      const values = random() < 0.3 ? {} : someValues(name);
      thing.rows[name] = { ...thing.rows[name], ...values };
      addComponent(world, thing.entity, shadows.components[name]);
      for (const key in values) shadows.components[name][key][thing.entity & MASK] = values[key];
    },
    (thing, name) => {
      if (thing.isPrefab) return;
      delete thing.rows[name];
      removeComponent(world, thing.entity, shadows.components[name]);
    },
    (thing) => {
      const above = pick(random, living());
      if (thing.isPrefab || things.indexOf(above) >= things.indexOf(thing)) return;
      thing.above = above;
      if (versioned) parents[thing.entity & MASK] = above.entity;
      else addComponent(world, thing.entity, ChildOf(above.entity));
    },
    (thing) => {
      // bitECS 0.4 itself loses track of versioned ids unless they go last in, first out.
      const gone = versioned ? things.at(-1) : thing;
      // An instance holds the relations of its prefab's ancestors too, which the description does not follow.
      if (gone.isPrefab && things.some(({ prefab }) => prefab === gone)) return;
      // bitECS 0.4 leaves a prefab pointing at its removed instances, and then fails to make another.
      for (const { entity, isPrefab } of things) if (isPrefab) removeComponent(world, entity, Wildcard(gone.entity));
      removeEntity(world, gone.entity);
      things = things.filter((other) => other !== gone);
      for (const other of things) if (other.above === gone) other.above = undefined;
    },
  ];

  function startOver() {
    resetWorld(world);
    expect(() => shadows.update()).toThrow(/made anew/);
    shadows.dispose();
    shadows = createSystem(world, transform, { onWarning, components: shadows.components });
    client = createPlainGame();
    link = connect({ world, shadows }, client);
    things = [];
  }

  function compare() {
    const lights = living().filter(({ rows }) => rows.ShadowLight);
    const lightingOf = (game, ids) => {
      for (const thing of living()) game.places[ids.get(thing.entity >>> 0)] = worldPlace(thing);
      return lighting(
        game.shadows,
        lights.map(({ entity }) => ids.get(entity >>> 0)),
      );
    };
    const fresh = createPlainGame();
    const freshIds = new Map(living().map(({ entity }) => [entity >>> 0, addEntity(fresh.world)]));
    for (const { entity, rows } of living()) {
      for (const [name, values] of Object.entries(rows)) {
        if (values.mesh || name === 'ShadowLight') addByCall(fresh.shadows, freshIds.get(entity >>> 0), name, values);
      }
    }
    const expected = lightingOf(fresh, freshIds);
    expect(
      lighting(
        shadows,
        lights.map(({ entity }) => entity),
      ),
    ).toEqual(expected);

    const loaded = createPlainGame();
    const save = createSnapshotSerializer(world, Object.values(shadows.components), new ArrayBuffer(1 << 16));
    const load = createSnapshotDeserializer(loaded.world, Object.values(loaded.shadows.components));
    expect(lightingOf(loaded, load(save(query(world, [link.Networked]))))).toEqual(expected);

    link.send();
    expect(lightingOf(client, link.ids)).toEqual(expected);
    return expected;
  }

  const seen = [];
  for (let step = 1; step <= 160; step++) {
    if (step === 100) startOver();
    if (living().length < 2) spawn(false);
    pick(random, operations)(pick(random, things), pick(random, NAMES));
    if (random() < 0.3) shadows.update();
    if (step % 16 === 0) seen.push(...compare());
  }
  deleteWorld(world);
  shadows.dispose();
  return seen;
}

test.each([false, true])('random operations light what a world built afresh does; versioned ids: %s', (versioned) => {
  const seen = new Set();
  forSeeds(versioned ? 5 : 15, (random) => {
    for (const pattern of play(random, versioned)) seen.add(pattern);
  });
  expect(seen.size).toBeGreaterThan(20);
});
