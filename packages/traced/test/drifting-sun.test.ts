// A low sun that shines along a street, so that a camera on that street travels in the sun's depth.
import { BOX } from '@splitplane/geometry/internal';
import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, createRandom, forSeeds, pick, sphere, vector } from '../../geometry/test/soups.ts';
import { chooseResolution } from '../src/build/detail.ts';
import { createExtent, refreshExtent } from '../src/casters/extent.ts';
import { createLookup, lookUp } from '../src/index.ts';
import { CENSUS_BYTES, CENSUS_PAD, CENSUS_PARTIAL } from '../src/kernel/records.ts';
import { createSlack, findSlack } from '../src/light/faces.ts';
import { createLightGrid, keepGrid, startGrid } from '../src/light/light-grid.ts';
import { NOT_BUILT } from '../src/light/pages.ts';
import { createTexels } from '../src/memory/texels.ts';
import { createView } from '../src/view.ts';
import { forJudgedSeeds } from './judge.ts';
import { createWorld, hills, randomPlace, VIEWPORT } from './world.ts';

const LENGTH = 120;
/** Many pixels make fine cells, whose borders a drifting shadow soon crosses. */
const MANY_PIXELS = { width: 2048, height: 1536 };
const cameraAt = (world, x) => world.camera([x, 2, 0], [x + 3, 0, 0], 'short');

/** `turn` moves the sun by about that many radians, always the same way. */
function lowSun(random, world) {
  const place = [pick(random, [-1, 1]), 0.6, random(-0.4, 0.4)];
  const way = vec3.normalize([], vec3.cross([], place, vector(random, 1)));
  const sun = world.light('directional', place);
  function turn(angle) {
    vec3.scaleAndAdd(place, place, way, angle);
    sun.direction = world.light('directional', place).direction;
  }
  return { sun, turn };
}

/** Returns a function that takes one step: the camera stands, walks and leaps, and the sun changes its speed. */
function unevenDay(random, turn) {
  let [x, stride, angle] = [LENGTH / 2, 0, 1e-4];
  return () => {
    if (random() < 0.1) stride = pick(random, [0, 0, 0.3, -0.3]);
    if (random() < 0.1) angle = pick(random, [1e-5, 3e-5, 1e-4, 2e-4]);
    x = random() < 0.06 ? random(0, LENGTH) : Math.max(0, Math.min(LENGTH, x + stride));
    turn(angle);
    return x;
  };
}

test('every step is exact, however the camera travels and the sun changes its speed', () => {
  forJudgedSeeds(3, (random, judge) => {
    const world = createWorld();
    const cube = world.addModel(CUBE);
    for (let x = -5; x < LENGTH + 10; x += 2) world.add(cube, { ...randomPlace(random), at: [x, 1, random(-2, 2)] });
    const { sun, turn } = lowSun(random, world);
    const next = unevenDay(random, turn);
    const kept = world.tracer();
    for (let step = 0; step < 120; step++) {
      const camera = cameraAt(world, next());
      world.stage.step();
      kept.trace([sun], camera, MANY_PIXELS);
      judge.check(world, camera, [sun], { kept }, 100);
    }
  });
});

/** Where a point falls on the sun's face, and how far from there that leeway looks for it. */
function placeOnFace({ frame }, point, leeway) {
  const slack = createSlack();
  findSlack(
    slack,
    frame,
    Float64Array.from({ length: BOX }, (_, i) => point[i] ?? 0),
    leeway,
  );
  const [x, y, depth] = vec3.transformMat4([], point, frame.faces[0].fromWorld);
  return { x, y, pad: slack.pad + slack.padPerDepth * Math.abs(depth) };
}

test('no caster strays out of the lists of a page that lives, and those lists are found when it goes', () => {
  let farthest = 0;
  forSeeds(20, (random) => {
    const [grid, view, extent] = [createLightGrid(), createView(), createExtent()];
    const [texels, origin] = [createTexels(1e6, 4096), new Float64Array(3)];
    const { sun, turn } = lowSun(random, createWorld());
    const next = unevenDay(random, turn);
    const listed = [];
    extent.bounds.set([0, 0, -5, LENGTH, 2, 5]);
    for (let step = 1; step < 150; step++) {
      view.eye[0] = next();
      refreshExtent(extent, { count: 1, triangleCount: 1000, logRadii: 0 }, view);
      if (!keepGrid(grid, sun, extent, origin, texels)) startGrid(grid, sun, view, extent, origin, texels);
      grid.pages.builtAt.forEach((builtAt, slot, all) => {
        const point = builtAt === NOT_BUILT ? [view.eye[0] + random(-1, 1) ** 3 * 30, 1, 0] : listed[slot].point;
        if (builtAt === NOT_BUILT) listed[slot] = { point, ...placeOnFace(grid, point, grid.motion.leeway) };
        all[slot] = step;
        const [then, now] = [listed[slot], placeOnFace(grid, point, grid.motion.oldLeeway)];
        const strayed = Math.max(Math.abs(now.x - then.x), Math.abs(now.y - then.y));
        if (strayed + then.pad > now.pad) expect.fail(`the list of step ${step} would not be found`);
        farthest = Math.max(farthest, strayed / then.pad);
      });
    }
  });
  expect(farthest).toBeGreaterThan(0.7);
  expect(farthest).toBeLessThanOrEqual(1);
});

/** The mean triangle tests of points in and around the shadow of the ball at that `x`. */
function testsBehind(tracer, sun, x) {
  const [random, lookup] = [createRandom(5), createLookup()];
  const tests = Array.from({ length: 500 }, () => {
    lookup.point.set(vec3.add([], vec3.scaleAndAdd([], [x, 1, 0], sun.direction, 1), vector(random, 0.6)));
    lookUp(lookup, tracer, tracer.uniformOf(sun));
    return lookup.tests;
  });
  return tests.reduce((sum, count) => sum + count) / tests.length;
}

test('lists near the camera are as short after a long walk as at its start', () => {
  const world = createWorld();
  const ball = world.addModel(sphere(40, 30));
  for (const x of [-5, 3, LENGTH + 3]) world.add(ball, { at: [x, 1, 0], size: [0.5, 0.5, 0.5] });
  const { sun, turn } = lowSun(createRandom(1), world);
  const tracer = world.tracer();
  function walk(from, to, steps) {
    for (let step = 1; step <= steps; step++) {
      turn(2e-4);
      world.stage.step();
      tracer.trace([sun], cameraAt(world, from + ((to - from) * step) / steps), MANY_PIXELS);
    }
  }
  walk(0, 0, 40);
  const before = testsBehind(tracer, sun, 3);
  walk(0, LENGTH, 100);
  walk(LENGTH, LENGTH, 40);
  expect(tracer.origin[0], 'the grid was not started again at the camera').toBeCloseTo(0);
  expect(before).toBeGreaterThan(0.5);
  expect(testsBehind(tracer, sun, LENGTH + 3)).toBeLessThan(1.5 * before);
});

test('cells are not cut much finer than their triangles may drift', () => {
  const resolutionFor = (pad) => {
    const f32 = new Float32Array(CENSUS_BYTES / 4);
    // A thousand specks.
    f32[CENSUS_PARTIAL / 4] = 1000;
    f32[CENSUS_PAD / 4] = 1000 * pad;
    return chooseResolution({ width: 1000, pixels: 1e6, worth: 2e4 }, { f32 }, 0);
  };
  expect(resolutionFor(0)).toBeGreaterThanOrEqual(48);
  expect(resolutionFor(0.2)).toBeLessThanOrEqual(32);
});

test('a slow sun keeps pages for long enough to make them fine', () => {
  const bytesAt = (angle) => {
    const world = createWorld();
    world.add(world.addModel(hills(8)));
    const { sun, turn } = lowSun(createRandom(1), world);
    const tracer = world.tracer();
    for (let step = 0; step < 60; step++) {
      turn(angle);
      world.stage.step();
      tracer.trace([sun], world.camera([0, 12, 14], [0, 0, 0]), VIEWPORT);
    }
    return tracer.stats.bytesUsed;
  };
  expect(bytesAt(1e-5)).toBeGreaterThan(2 * bytesAt(1e-4));
});

test('a sun that is carried along with the camera stands still', () => {
  const world = createWorld();
  world.add(world.addModel(hills(30)));
  const camera = world.camera([0, 12, 14], [0, 0, 0]);
  const sun = world.light('directional', [3.3, 9.1, 2.7]);
  const tracer = world.tracer();
  const directions = new Set();
  const built = Array.from({ length: 30 }, (_, step) => {
    const offset = [3.3, 9.1, 2.7].map((value) => value + 7.7 * step - 7.7 * step);
    sun.direction = world.light('directional', offset).direction;
    directions.add(String(sun.direction));
    world.stage.step();
    tracer.trace([sun], camera, VIEWPORT);
    return tracer.stats.pagesBuilt;
  });
  expect(directions.size).toBeGreaterThan(1);
  expect(Math.max(...built.slice(1))).toBe(0);
});
