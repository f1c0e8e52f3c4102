import { mat4, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createRandom, torus, vector } from '../../geometry/test/soups.ts';
import { forJudgedSeeds } from './judge.ts';
import { disturb, wanderingLight } from './motion.ts';
import { createWorld, LIGHT_TYPES, populate, randomPlace, VIEWPORT } from './world.ts';

const LENGTH = 200;

/** Rings along the x axis, whose corners alone take 1.2 MB, under a sun or a row of lamps. */
function longWorld(random, type) {
  const world = createWorld();
  const ring = world.addModel(torus(16, 12));
  for (let x = 0; x < LENGTH; x += 0.5) {
    world.add(ring, { ...randomPlace(random), at: [x, random(0, 3), random(-4, 4)], size: [0.7, 0.7, 0.7] });
  }
  const sun = world.light('directional', [1, 9, 2]);
  const lamps = Array.from({ length: LENGTH / 10 }, (_, i) => world.light('point', [10 * i, 5, 0], { range: 9 }));
  const lightsAt = (x) => (type === 'point' ? lamps.filter(({ position }) => Math.abs(position[0] - x) < 8) : [sun]);
  const cameraAt = (x) => world.camera([x, 7, 1], [x, 0, 0], 'short');
  return { world, lightsAt, cameraAt };
}

test.each(['directional', 'point'])('a long walk under %s light never fills the budget', (type) => {
  forJudgedSeeds(1, (random, judge) => {
    const { world, lightsAt, cameraAt } = longWorld(random, type);
    const tracer = world.tracer({ memoryBudget: 3e6 });
    let most = 0;
    // There and some of the way back, to what has been given up.
    for (let step = 0; step < 1400; step++) {
      const x = (LENGTH / 1000) * Math.min(step, 2000 - step);
      world.stage.step();
      tracer.trace(lightsAt(x), cameraAt(x), VIEWPORT);
      most = Math.max(most, tracer.stats.bytesUsed);
      if (step % 100 === 99) judge.check(world, cameraAt(x), lightsAt(x), { tracer }, 30);
    }
    expect(most).toBeGreaterThan(1.5e6);
    expect(most).toBeLessThan(2.7e6);
  });
});

/** Keeps a ring on each whole-numbered spot within 6 of the walker, as a world that is loaded in chunks does. */
function streamedWorld(random) {
  const world = createWorld();
  const ring = world.addModel(torus(12, 8));
  const loaded = new Map();
  function loadAround([x, , z]) {
    const spots = Array.from({ length: 169 }, (_, i) => [
      Math.round(x) + (i % 13) - 6,
      Math.round(z) + ((i / 13) | 0) - 6,
    ]);
    const wanted = new Set(spots.map(String));
    for (const [key, thing] of loaded) if (!wanted.has(key) && loaded.delete(key)) world.remove(thing);
    for (const spot of spots.filter((each) => !loaded.has(String(each)))) {
      const at = [spot[0], random(0, 3), spot[1]];
      loaded.set(String(spot), world.add(ring, { ...randomPlace(random), at, size: [0.4, 0.4, 0.4] }));
    }
  }
  return { world, loadAround };
}

test.each([
  ['stands still', 0],
  ['drifts', 1e-3],
])('a walk through a streamed world, under a sun that %s, never builds it all again', (_, speed) => {
  forJudgedSeeds(4, (random, judge, seed) => {
    const { world, loadAround } = streamedWorld(random);
    const [place, drift] = [[random(-3, 3), 9, random(-3, 3)], vector(random, speed)];
    const heading = (seed * Math.PI) / 2 + random(-1, 1);
    const sun = world.light('directional', place);
    const tracer = world.tracer();
    const built = Array.from({ length: 50 }, (_, step) => {
      const spot = [0.2 * step * Math.cos(heading), 0, 0.2 * step * Math.sin(heading)];
      const camera = world.camera(vec3.add([], spot, [0, 16, 1]), spot);
      loadAround(spot);
      world.stage.step();
      sun.direction = world.light('directional', vec3.scaleAndAdd([], place, drift, step)).direction;
      tracer.trace([sun], camera, VIEWPORT);
      if (step % 5 === 4) judge.check(world, camera, [sun], { tracer }, 30);
      return tracer.stats.pagesBuilt;
    });
    // The second trace finds that the sun moves.
    expect(Math.max(...built.slice(2))).toBeLessThan(built[0] / 2);
  });
});

test('cameras that take turns keep their pages, however full memory is', () => {
  const { world, lightsAt, cameraAt } = longWorld(createRandom(1), 'point');
  const tracer = world.tracer({ memoryBudget: 4e6 });
  world.stage.step();
  const built = Array.from({ length: 600 }, (_, step) => {
    const x = 20 + 30 * (step % 4);
    world.stage.step();
    tracer.trace(lightsAt(x), cameraAt(x), VIEWPORT);
    return tracer.stats.pagesBuilt;
  });
  expect(tracer.stats.bytesUsed).toBeGreaterThan(2.8e6);
  expect(Math.max(...built.slice(400))).toBe(0);
});

test('a small second view does not keep the first from having fine cells', () => {
  const { world, lightsAt, cameraAt } = longWorld(createRandom(1), 'directional');
  const [alone, shared] = [world.tracer(), world.tracer()];
  for (let step = 0; step < 100; step++) {
    world.stage.step();
    for (const tracer of step === 0 ? [alone, shared] : [shared]) {
      tracer.trace(lightsAt(20), cameraAt(20), { width: 16, height: 12 });
    }
    for (const tracer of [alone, shared]) tracer.trace(lightsAt(20), cameraAt(20), VIEWPORT);
  }
  expect(shared.stats).toEqual({ ...alone.stats, pagesBuilt: 0 });
});

test("a minimap's camera, far overhead, leaves the first camera's pages as they are", () => {
  forJudgedSeeds(1, (random, judge) => {
    const { world, lightsAt, cameraAt } = longWorld(random, 'directional');
    const { view } = world.camera([100, 1000, 1], [100, 0, 0]);
    const minimap = { view, projection: mat4.ortho([], -100, 100, -100, 100, 990, 1010) };
    const tracer = world.tracer();
    const built = Array.from({ length: 40 }, (_, step) => {
      world.stage.step();
      tracer.trace(lightsAt(20), minimap, { width: 256, height: 256 });
      if (step === 39) judge.check(world, minimap, lightsAt(20), { tracer }, 400);
      tracer.trace(lightsAt(20), cameraAt(20), VIEWPORT);
      return tracer.stats.pagesBuilt;
    });
    expect(built.at(-1)).toBe(0);
  });
});

test('a page that would not fit if it were made finer stays as it is', () => {
  const world = createWorld();
  world.add(world.addModel(torus(5, 4)), { size: [4, 4, 4], at: [0, 2, 0] });
  const light = world.light('directional', [1, 9, 2]);
  const camera = world.camera([0, 9, 1], [0, 0, 0]);
  const [tight, roomy] = [8192, 64e6].map((memoryBudget) => world.tracer({ memoryBudget }));
  world.stage.step();
  const sizesOf = (tracer) =>
    Array.from({ length: 10 }, (_, step) => {
      world.stage.step();
      tracer.trace([light], camera, step === 0 ? { width: 8, height: 6 } : { width: 1600, height: 1200 });
      return tracer.stats.bytesUsed;
    });
  expect(sizesOf(roomy).at(-1)).toBeGreaterThan(5e4);
  const sizes = sizesOf(tight);
  expect(sizes, 'nothing is dropped').toEqual(sizes.toSorted((a, b) => a - b));
  expect(tight.stats.pagesBuilt).toBe(0);
});

test('what was given back while the camera looked away is right when it looks again', () => {
  let givenBack = 0;
  forJudgedSeeds(6, (random, judge, seed) => {
    const world = createWorld();
    const models = populate(world, random, 25, 8);
    const { light } = wanderingLight(random, world, LIGHT_TYPES[seed % 3]);
    const tracer = world.tracer({ memoryBudget: 4e5 });
    for (let look = 0; look < 6; look++) {
      const spot = randomPlace(random).at;
      const camera = world.camera([spot[0], 8, spot[2] + 1], spot, look % 2 ? 'short' : 'perspective');
      for (let step = 0; step < 80; step++) {
        const before = tracer.stats.bytesUsed;
        world.stage.step();
        if (step % 40 === 20) disturb(random, world, models);
        tracer.trace([light], camera, VIEWPORT);
        if (step % 40 !== 20 && tracer.stats.pagesBuilt === 0) givenBack += before - tracer.stats.bytesUsed;
        if (step % 79 === 0) judge.check(world, camera, [light], { tracer }, 40);
      }
    }
  });
  expect(givenBack).toBeGreaterThan(1e5);
});
