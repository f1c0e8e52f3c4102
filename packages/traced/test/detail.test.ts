// Any cells give the same shadows, so these count the triangle tests that the pixels near the camera pay for.
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, createRandom, sphere, vector } from '../../geometry/test/soups.ts';
import { createLookup, lookUp } from '../src/index.ts';
import { createWorld, VIEWPORT } from './world.ts';

const SCREEN = { width: 1024, height: 768 };

/** Balls along 400 units of the x axis, and a camera among them at 0. */
function avenue() {
  const [world, random] = [createWorld(), createRandom(1)];
  const ball = world.addModel(sphere(16, 12));
  for (let x = -20; x < 400; x += 2) world.add(ball, { at: [x, random(0.5, 3), random(-6, 6)] });
  const near = world.add(ball, { at: [4, 1, 0] });
  const overhead = world.camera([200, 500, 1], [200, 0, 0]).view;
  const map = { view: overhead, projection: mat4.ortho([], -250, 250, -250, 250, 400, 600) };
  return { world, near, map, camera: world.camera([0, 2, 0], [4, 0.5, 0], 'infinite') };
}

function meanTests(tracer, light, pointOf = (random) => [random(4, 8), random(0, 1), random(-1.5, 1.5)]) {
  const [random, lookup] = [createRandom(2), createLookup()];
  let sum = 0;
  for (let i = 0; i < 1000; i++) {
    lookup.point.set(pointOf(random));
    lookUp(lookup, tracer, tracer.uniformOf(light));
    sum += lookup.tests;
  }
  return sum / 1000;
}

test.each([-1, 1])('a sun on the horizon at x = %i has short lists near the camera', (side) => {
  const { world, camera } = avenue();
  const [tracer, sun] = [world.tracer(), world.light('directional', [side, 0.005, 0.001])];
  world.stage.step();
  tracer.trace([sun], camera, SCREEN);
  expect(meanTests(tracer, sun)).toBeLessThan(1);
});

test.each([
  ['the first frame after a cut from a map', 1, () => {}],
  ['a map drawn first, under a drifting sun,', 30, ({ sun }) => (sun.direction[2] += 1e-4)],
  [
    'a map drawn first, while a caster moves,',
    5,
    ({ world, near }, step) => world.change(near, { at: [4, 1, step / 99] }),
  ],
])('%s leaves lists about as short as they would be without it', (_, steps, change) => {
  const { world, near, map, camera } = avenue();
  const sun = world.light('directional', [-3, 9, 2]);
  const [alone, shared] = [world.tracer(), world.tracer()];
  world.stage.step();
  // A first trace is finer than any later one, and places the origin.
  for (const tracer of [alone, shared]) tracer.trace([], camera, SCREEN);
  for (let step = 0; step < steps; step++) {
    change({ world, near, sun }, step);
    world.stage.step();
    shared.trace([sun], map, { width: 128, height: 128 });
    for (const tracer of [alone, shared]) tracer.trace([sun], camera, SCREEN);
  }
  expect(meanTests(shared, sun)).toBeLessThan(1.5 * meanTests(alone, sun));
});

/** A statue 0.3 wide at the origin, on a floor, with a lamp that far away. */
function gallery(lampDistance) {
  const world = createWorld();
  world.add(world.addModel(CUBE), { at: [0, -0.3, 0], size: [6, 0.1, 6] });
  const statue = world.add(world.addModel(sphere(120, 90)), { size: [0.15, 0.15, 0.15] });
  const lamp = world.light(
    'point',
    [0.9, 0.2, 0.4].map((value) => value * lampDistance),
  );
  function show(tracer, distance) {
    world.stage.step();
    tracer.trace([lamp], world.camera([0.5 * distance, 0.4 * distance, distance], [0, 0, 0]), VIEWPORT);
    return meanTests(tracer, lamp, (random) => vector(random, 0.15));
  }
  return { world, statue, show };
}

test('a caster that moves has as short lists under a distant lamp as under a near one', () => {
  const [near, distant] = [5, 200].map((lampDistance) => {
    const { world, statue, show } = gallery(lampDistance);
    const tracer = world.tracer();
    show(tracer, 0.5);
    world.change(statue, { at: [0.001, 0, 0] });
    return show(tracer, 0.5);
  });
  expect(distant).toBeLessThan(3 * near);
});

test('a camera that walks up to a statue gets as short lists as one that starts there', () => {
  const { world, show } = gallery(10);
  const walker = world.tracer();
  const walk = [4, 3, 2, 1.5, 1, 0.7, 0.5, 0.5, 0.5, 0.5].map((distance) => show(walker, distance));
  expect(walk.at(-1)).toBeLessThan(3 * show(world.tracer(), 0.5));
});

test('a pool of casters that lie on one another, right before the camera, is not cut without end', () => {
  const world = createWorld();
  const cube = world.addModel(CUBE);
  for (let i = 0; i < 1000; i++) world.add(cube, { size: [0.3, 0.3, 0.3] });
  world.add(cube, { at: [0, -3, 0], size: [100, 0.1, 100] });
  const tracer = world.tracer({ memoryBudget: 128e6 });
  world.stage.step();
  const sun = world.light('directional', [3, 5, 2]);
  tracer.trace([sun], world.camera([-0.6, -1, -0.4], [0, -3, 0]), { width: 1920, height: 1080 });
  expect(tracer.stats.bytesUsed).toBeLessThan(20e6);
});

test.each(['directional', 'point'])('two cameras, each beside a statue, both get short lists of a %s light', (type) => {
  const world = createWorld();
  world.add(world.addModel(CUBE), { at: [0, -0.7, 0], size: [300, 0.1, 300] });
  const statue = world.addModel(sphere(60, 45));
  const cameras = [0, 4].map((x) => {
    world.add(statue, { at: [x, 0, 0], size: [0.15, 0.15, 0.15] });
    return world.camera([x, 0.3, 0.6], [x, 0, 0], 'infinite');
  });
  const [tracer, light] = [world.tracer(), world.light(type, [10, 30, 12])];
  const showBoth = () =>
    cameras.map((camera, i) => {
      world.stage.step();
      tracer.trace([light], camera, SCREEN);
      const tests = meanTests(tracer, light, (random) => vector(random, 0.1).with(0, 4 * i + random(-0.1, 0.1)));
      return { built: tracer.stats.pagesBuilt, isShort: tests < 8 };
    });
  for (let frame = 0; frame < 10; frame++) showBoth();
  expect(showBoth()).toEqual(cameras.map(() => ({ built: 0, isShort: true })));
});

test('nothing is built again under a lamp that lies on the ceiling', () => {
  const world = createWorld();
  world.add(world.addModel(CUBE), { at: [0, 3.25, 0], size: [10, 0.5, 10] });
  world.add(world.addModel(sphere(80, 60)), { at: [1, 0.5, -2] });
  const [tracer, lamp] = [world.tracer(), world.light('point', [0.3, 3, 0.7])];
  const built = [0, 1, 2, 3].map(() => {
    world.stage.step();
    tracer.trace([lamp], world.camera([0, 1.6, 4], [0, 1.5, 0]), SCREEN);
    return tracer.stats.pagesBuilt;
  });
  expect(built.slice(1)).toEqual([0, 0, 0]);
});
