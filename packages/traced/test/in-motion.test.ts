import { vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { CUBE, forSeeds, pick, vector } from '../../geometry/test/soups.ts';
import { forJudgedSeeds } from './judge.ts';
import { disturb, wanderingCamera, wanderingLight } from './motion.ts';
import { aloft, createWorld, hills, LENSES, LIGHT_TYPES, populate, randomPlace, VIEWPORT } from './world.ts';

function play(random, judge, world, { types, cameras, steps }) {
  const models = populate(world, random, pick(random, [6, 25]), pick(random, [0, 1, 14]));
  const lights = types.map((type) => wanderingLight(random, world, type));
  const kept = world.tracer();
  const unrest = pick(random, [0.1, 0.5, 0.8]);
  for (let step = 0; step < steps; step++) {
    // Steps that nothing traces let casters settle.
    for (let idle = random() < 0.05 ? 40 : 1; idle > 0; idle--) world.stage.step();
    for (const { move } of lights) move();
    for (const nextCamera of cameras) {
      while (random() < unrest) disturb(random, world, models);
      const camera = nextCamera();
      const shining = lights.map(({ light }) => (random() < 0.05 ? undefined : light));
      const tracers = step % 8 === 7 ? { fresh: world.tracer(), kept } : { kept };
      for (const tracer of Object.values(tracers)) tracer.trace(shining, camera, VIEWPORT);
      judge.check(world, camera, shining.filter(Boolean), tracers, 40);
      tracers.fresh?.dispose();
    }
  }
}

describe('as casters, lights and the camera move, a kept grid answers as a fresh one and as brute force', () => {
  test.each(LIGHT_TYPES)('under a %s light, through every lens', (type) => {
    forJudgedSeeds(LENSES.length, (random, judge, seed) => {
      const world = createWorld();
      const cameras = [wanderingCamera(random, world, LENSES[seed % LENSES.length])];
      play(random, judge, world, { types: [type], cameras, steps: 48 });
    });
  });

  test('with three lights and two cameras', () => {
    forJudgedSeeds(2, (random, judge) => {
      const world = createWorld();
      const cameras = [wanderingCamera(random, world), wanderingCamera(random, world)];
      play(random, judge, world, { types: LIGHT_TYPES, cameras, steps: 32 });
    });
  });

  test.each([
    ['tiny', { unit: 1e-4 }],
    ['huge', { unit: 1e4 }],
    ['far away', { offset: [6e5, -3e4, 2e6] }],
    ['small and far away', { unit: 0.01, offset: [-3e3, 500, 1e3] }],
  ])('in a world that is %s', (_, options) => {
    forJudgedSeeds(2, (random, judge) => {
      const world = createWorld(options);
      play(random, judge, world, { types: LIGHT_TYPES, cameras: [wanderingCamera(random, world)], steps: 16 });
    });
  });
});

test.each(['directional', 'point'])('a %s light that drifts is exact at every step of a kept grid', (type) => {
  forJudgedSeeds(3, (random, judge) => {
    const world = createWorld();
    populate(world, random, 20, 8);
    const camera = world.camera(aloft(random), [0, 0, 0], 'narrow');
    const [start, velocity] = [aloft(random), vector(random, type === 'point' ? 4e-4 : 1e-3)];
    const light = world.light(type, start);
    const kept = world.tracer();
    const built = [];
    for (let step = 0; step < 20; step++) {
      world.stage.step();
      Object.assign(
        light,
        world.light(
          type,
          start.map((value, k) => value + step * velocity[k]),
        ),
      );
      // Many pixels make fine cells, whose borders a drifting shadow soon crosses.
      kept.trace([light], camera, { width: 2048, height: 1536 });
      built.push(kept.stats.pagesBuilt);
      judge.check(world, camera, [light], { kept }, 150);
    }
    expect(built.filter((pages) => pages < built[0] / 2).length).toBeGreaterThan(10);
  });
});

test.each(['directional', 'point'])(
  'casters that go from under a drifting %s light leave nothing in its older pages',
  (type) => {
    forSeeds(2, (random) => {
      const world = createWorld();
      // It casts on no layer of the light's, and is there to make the pages many and small.
      world.add(world.addModel(hills(100)), { layers: 2 });
      const camera = world.camera([0, 20, 20], [0, 0, 0]);
      const [start, velocity] = [aloft(random), vector(random, type === 'directional' ? 1e-3 : 1e-4)];
      const light = world.light(type, start, { layers: 1, range: 9 });
      const kept = world.tracer();
      function trace(step) {
        world.stage.step();
        const { position, direction } = world.light(type, vec3.scaleAndAdd([], start, velocity, step));
        Object.assign(light, { position, direction });
        kept.trace([light], camera, VIEWPORT);
        return kept.stats.bytesUsed;
      }
      const cube = world.addModel(CUBE);
      for (let round = 0, step = 0; round < 40; round++) {
        const specks = Array.from({ length: 30 }, () =>
          world.add(cube, { ...randomPlace(random), size: [0.1, 0.1, 0.1] }),
        );
        for (let i = 0; i < 12; i++) trace(step++);
        specks.forEach(world.remove);
        const pages = kept.uniformOf(light)[9] ** 2 * (type === 'directional' ? 1 : 6);
        expect(trace(step++), 'the page table alone').toBe(16 * pages);
      }
    });
  },
);

test('a camera that travels far, and comes back, finds every shadow on its way', () => {
  forJudgedSeeds(2, (random, judge) => {
    const world = createWorld();
    const stops = [0, 30, 3e3, 1e5].map((x) => [x, 0, -x / 2]);
    for (const stop of stops) {
      const first = world.things.length;
      populate(world, random, 12, 2);
      for (const thing of world.things.slice(first))
        world.change(thing, { at: thing.at.map((value, k) => value + stop[k]) });
    }
    const [sun, lamp] = [world.light('directional', aloft(random)), world.light('point', [0, 0, 0])];
    const kept = world.tracer();
    for (const stop of [0, 1, 2, 2, 3, 3, 0, 3, 1].map((i) => stops[i])) {
      const near = (place) => place.map((value, k) => value + stop[k]);
      const camera = world.camera(near(aloft(random)), stop);
      lamp.position = near([1, 7, 2]);
      world.stage.step();
      kept.trace([sun, lamp], camera, VIEWPORT);
      judge.check(world, camera, [sun, lamp], { kept }, 100);
    }
  });
});
