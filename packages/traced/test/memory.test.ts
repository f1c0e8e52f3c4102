import { expect, test } from 'vitest';
import { CUBE, createRandom, forSeeds, pick, rigged, sphere, torus } from '../../geometry/test/soups.ts';
import { createLookup, lookUp } from '../src/index.ts';
import { createAlphaAtlas, firstRowOf, holdImage } from '../src/memory/alpha-atlas.ts';
import { createFreeList, giveBack, NO_ROOM, take } from '../src/memory/free-list.ts';
import { DARK } from './brute-force.ts';
import { answerOf, forJudgedSeeds } from './judge.ts';
import { disturb, wanderingCamera, wanderingLight } from './motion.ts';
import {
  aloft,
  createWorld,
  hills,
  LIGHT_TYPES,
  populate,
  randomImage,
  randomPlace,
  VIEWPORT,
  withHoles,
} from './world.ts';

const LARGE_VIEWPORT = { width: 1600, height: 1200 };
const overview = (world) => world.camera([2, 13, 14], [0, 0, 0]);

test.each([
  ['a small budget', { memoryBudget: 200_000 }, 200_000],
  ['a small texture', { largestTexture: 128 }, 128 * 128 * 16],
])('%s makes cells coarser, and no answer different', (_, limit, bytes) => {
  let mostWanted = 0;
  forJudgedSeeds(3, (random, judge, seed) => {
    const world = createWorld();
    const models = [CUBE, torus(9, 6), rigged(sphere(7, 5))].map(world.addModel);
    for (let i = 0; i < 20; i++) world.add(pick(random, models), randomPlace(random));
    const { light, move } = wanderingLight(random, world, LIGHT_TYPES[seed % 3]);
    const nextCamera = wanderingCamera(random, world);
    const [tight, roomy] = [world.tracer(limit), world.tracer()];
    for (let step = 0; step < 16; step++) {
      world.stage.step();
      disturb(random, world, models);
      move();
      const camera = nextCamera();
      tight.trace([light], camera, LARGE_VIEWPORT);
      if (step < 4) roomy.trace([light], camera, LARGE_VIEWPORT);
      judge.check(world, camera, [light], { tight }, 60);
      const { data, width, height } = tight.texels;
      expect(Math.max(tight.stats.bytesUsed, data.byteLength)).toBeLessThanOrEqual(bytes);
      expect(Math.max(width, height)).toBeLessThanOrEqual(limit.largestTexture ?? 4096);
      mostWanted = Math.max(mostWanted, roomy.stats.bytesUsed);
    }
  });
  expect(mostWanted).toBeGreaterThan(2 * bytes);
});

test.each([
  [{ memoryBudget: 60_000 }, /Raise `memoryBudget`/],
  [{ largestTexture: 64 }, /one texture holds, whatever `memoryBudget` says/],
])('triangles that do not fit %j are an error, after which the tracer recovers', (limit, message) => {
  forJudgedSeeds(3, (random, judge, seed) => {
    const world = createWorld();
    const cube = world.addModel(CUBE);
    for (let i = 0; i < 10; i++) world.add(cube, randomPlace(random));
    const light = world.light(LIGHT_TYPES[seed % 3], [2, 9, 1]);
    const tracer = world.tracer(limit);
    const trace = () => {
      world.stage.step();
      tracer.trace([light], overview(world), VIEWPORT);
    };
    trace();
    const heavy = world.add(world.addModel(hills(60)), { size: [0.4, 0.4, 0.4] });
    expect(trace).toThrow(message);
    expect(answerOf(tracer, tracer.uniformOf(light), [0, 8, 0]), 'a light without its grid is off').toBe(DARK);
    expect(trace).toThrow(message);
    world.remove(heavy);
    trace();
    judge.check(world, overview(world), [light], { tracer }, 200);
  });
});

test('cells become as fine as before once memory is no longer short', () => {
  const random = createRandom(2);
  const world = createWorld();
  const ring = world.addModel(torus(9, 6));
  for (let i = 0; i < 6; i++) world.add(ring, randomPlace(random));
  const light = world.light('directional', [2, 9, 1]);
  const [squeezed, untroubled] = [0, 1].map(() => world.tracer({ memoryBudget: 1e6 }));
  const heavy = world.add(world.addModel(hills(170)), { size: [0.4, 0.4, 0.4] });
  expect(() => squeezed.trace([light], overview(world), VIEWPORT)).toThrow(/memoryBudget/);
  world.remove(heavy);
  for (let step = 0; step < 300; step++) {
    world.stage.step();
    for (const tracer of [squeezed, untroubled]) tracer.trace([light], overview(world), VIEWPORT);
  }
  expect(squeezed.stats.bytesUsed).toBeGreaterThan(untroubled.stats.bytesUsed / 4);
});

test('still lamps that overflow the budget do not coarsen the cells of one that is carried', () => {
  const random = createRandom(3);
  const world = createWorld();
  world.add(world.addModel(hills(30)));
  const ring = world.addModel(torus(14, 8));
  for (let i = 0; i < 12; i++) world.add(ring, randomPlace(random));
  const lamps = Array.from({ length: 6 }, () => world.light('point', aloft(random)));
  const [carried] = lamps;
  const [tight, roomy] = [8e6, 64e6].map((memoryBudget) => world.tracer({ memoryBudget }));
  for (let step = 0; step < 2; step++) {
    world.stage.step();
    carried.position[0] += 0.5;
    for (const tracer of [tight, roomy]) tracer.trace(lamps, overview(world), { width: 640, height: 480 });
  }

  const lookup = createLookup();
  const testsIn = (tracer) =>
    Array.from({ length: 400 }, (_, i) => {
      lookup.point.set([0.5 * (i % 20) - 5, 0, 0.025 * i - 5]);
      lookUp(lookup, tracer, tracer.uniformOf(carried));
      return lookup.tests;
    });
  expect(roomy.stats.bytesUsed).toBeGreaterThan(8e6);
  expect(Math.max(...testsIn(roomy))).toBeGreaterThan(2);
  expect(testsIn(tight)).toEqual(testsIn(roomy));
});

test.each([0, -1, 100, NaN, '64 MB', null])('a memoryBudget of %s is refused', (memoryBudget) => {
  expect(() => createWorld().tracer({ memoryBudget })).toThrow(/memoryBudget is .* in bytes/);
});

test('alpha images that do not fit are an error, after which the tracer recovers', () => {
  forJudgedSeeds(2, (random, judge) => {
    const world = createWorld();
    populate(world, random, 10);
    const light = world.light('directional', aloft(random));
    const tracer = world.tracer({ largestTexture: 512 });
    const trace = () => {
      world.stage.step();
      tracer.trace([light], overview(world), VIEWPORT);
    };
    trace();
    const poster = world.add(world.addModel(withHoles(random, CUBE, randomImage(random, 900, 900))));
    expect(trace).toThrow(/900x900.*smaller images/);
    expect(trace).toThrow(/900x900.*smaller images/);
    world.remove(poster);
    trace();
    judge.check(world, overview(world), [light], { tracer }, 200);
  });
});

test('six alpha images of 4096 by 4096 fit together', () => {
  const atlas = createAlphaAtlas(16_384);
  const data = new Uint8Array(4096 ** 2);
  const rows = Array.from({ length: 6 }, () => {
    const image = { width: 4096, height: 4096, data };
    holdImage(atlas, image);
    return firstRowOf(atlas, image);
  });
  expect(new Set(rows).size).toBe(6);
  expect(atlas.height).toBeLessThanOrEqual(16_384);
});

test('nothing is left behind as casters, images and lights come and go', () => {
  const random = createRandom(9);
  const world = createWorld();
  // Its atlas holds the images of a few rounds only.
  const tracer = world.tracer({ largestTexture: 256 });
  const trace = (lights) => {
    world.stage.step();
    tracer.trace(lights, overview(world), VIEWPORT);
    return tracer.stats.bytesUsed;
  };
  const empty = trace([]);
  for (let round = 0; round < 30; round++) {
    const lights = [world.light(pick(random, LIGHT_TYPES), aloft(random)), world.light('directional', aloft(random))];
    const models = [withHoles(random, CUBE, randomImage(random, 130, 130)), rigged(sphere(6, 4))].map(world.addModel);
    for (let i = 0; i < 6; i++) world.add(models[i % 2], randomPlace(random));
    expect(trace(lights)).toBeGreaterThan(empty);
    for (let step = 0; step < 3; step++) {
      disturb(random, world, models);
      trace(lights);
    }
    for (const light of lights) tracer.forget(light);
    for (const thing of [...world.things]) world.remove(thing);
    for (const { mesh } of models) world.stage.removeMesh(mesh);
    expect(trace([])).toBe(empty);
  }
});

test("a disposed tracer, and a removed mesh, give back what they took of the kernels' memory", () => {
  const random = createRandom(4);
  const world = createWorld();
  const { heap } = world.stage;
  const { allocate, free } = heap;
  const held = new Set();
  heap.allocate = (bytes) => {
    const address = allocate(bytes);
    held.add(address);
    return address;
  };
  heap.free = (address) => {
    held.delete(address);
    free(address);
  };
  const models = populate(world, random, 20, 6);
  const tracer = world.tracer();
  const lights = LIGHT_TYPES.map((type) => world.light(type, aloft(random)));
  for (let step = 0; step < 20; step++) {
    world.stage.step();
    disturb(random, world, models);
    tracer.trace(lights, overview(world), VIEWPORT);
  }
  expect(held.size).toBeGreaterThan(0);
  tracer.dispose();
  world.stage.dispose();
  expect([...held]).toEqual([]);
});

test('the free list hands out the lowest stretch that fits, as a search of every address does', () => {
  forSeeds(20, (random) => {
    const [start, end] = [3, 200];
    const list = createFreeList(start, end);
    const isFree = Array.from({ length: end }, (_, address) => address >= start);
    const taken = [];
    for (let step = 0; step < 300; step++) {
      if (taken.length > 0 && random() < 0.45) {
        const [[address, size]] = taken.splice(Math.floor(random(0, taken.length)), 1);
        giveBack(list, address, size);
        isFree.fill(true, address, address + size);
        continue;
      }
      const size = Math.ceil(random(0, pick(random, [3, 30])));
      const lowest = isFree.findIndex((_, at) => at + size <= end && !isFree.slice(at, at + size).includes(false));
      expect(take(list, size)).toBe(lowest < 0 ? NO_ROOM : lowest);
      if (lowest < 0) continue;
      isFree.fill(false, lowest, lowest + size);
      taken.push([lowest, size]);
    }
    for (const [address, size] of taken) giveBack(list, address, size);
    expect(take(list, end - start)).toBe(start);
  });
});
