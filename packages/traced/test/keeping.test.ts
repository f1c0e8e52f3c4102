import { expect, test } from 'vitest';
import { CUBE, createRandom, floor, rigged, torus } from '../../geometry/test/soups.ts';
import { takeChangedRows } from '../src/index.ts';
import { forJudgedSeeds } from './judge.ts';
import { disturb, wanderingCamera, wanderingLight } from './motion.ts';
import { createWorld, hills, LIGHT_TYPES, populate, randomPlace, VIEWPORT, withHoles } from './world.ts';

/** A GPU's copy of a texture. Like a renderer, it starts again when the data is replaced. */
function createCopy(texture) {
  const copy = {};
  let source = null;
  return () => {
    if (source !== texture.data) Object.assign(copy, texture, { data: texture.data.slice() });
    source = texture.data;
    const row = 4 * texture.width;
    let bytes = 0;
    takeChangedRows(texture, (first, count) => {
      copy.data.set(source.subarray(first * row, (first + count) * row), first * row);
      bytes += count * row * source.BYTES_PER_ELEMENT;
    });
    return { copy, bytes };
  };
}

/** A level of about 20,000 triangles, which has stood still for long enough that nothing more is built. */
function settledLevel(type) {
  const random = createRandom(3);
  const world = createWorld();
  world.add(world.addModel(hills(8)));
  const ring = world.addModel(torus(12, 8));
  for (let i = 0; i < 100; i++) world.add(ring, { ...randomPlace(random), size: [0.5, 0.5, 0.5] });
  const light = world.light(type, [3, 9, 2]);
  const tracer = world.tracer();
  const upload = createCopy(tracer.texels);
  function frame(camera = world.camera([0, 12, 14], [0, 0, 0])) {
    world.stage.step();
    tracer.trace([light], camera, VIEWPORT);
    return { ...tracer.stats, bytesUploaded: upload().bytes };
  }
  const first = frame();
  for (let step = 0; step < 60; step++) frame();
  expect(first.trianglesBuilt).toBeGreaterThan(5000);
  return { world, light, frame, first };
}

const frames = (count, frame) => Array.from({ length: count }, (_, step) => frame(step));
const mean = (list, name) => list.reduce((sum, stats) => sum + stats[name], 0) / list.length;
const NOTHING = { trianglesBuilt: 0, pagesBuilt: 0, bytesUploaded: 0 };

test.each(LIGHT_TYPES)('under a still %s light, only what moves is built and uploaded', (type) => {
  const { world, frame, first } = settledLevel(type);
  for (const thing of world.things) world.change(thing, {});
  for (const stats of frames(40, () => frame())) expect(stats).toMatchObject(NOTHING);

  const mover = world.things[1];
  const moving = frames(30, (step) => {
    world.change(mover, { at: [step / 10, 3, 0] });
    return frame();
  }).slice(10);
  expect(mean(moving, 'trianglesBuilt')).toBeGreaterThan(0);
  expect(mean(moving, 'trianglesBuilt')).toBeLessThan(first.trianglesBuilt / 25);
  expect(mean(moving, 'bytesUploaded')).toBeLessThan(mean(moving, 'bytesUsed') / 5);

  expect(frames(120, () => frame()).at(-1)).toMatchObject(NOTHING);
});

test('a caster that stops and starts soon leaves what stands still alone', () => {
  const { world, frame } = settledLevel('directional');
  const walker = world.add(world.addModel(CUBE), { size: [0.3, 0.3, 0.3] });
  const built = frames(400, (step) => {
    if (step % 80 < 20) world.change(walker, { at: [step / 100, 3, 0] });
    return frame().trianglesBuilt;
  });
  expect(Math.max(...built.slice(0, 100))).toBeGreaterThan(12);
  expect(Math.max(...built.slice(100))).toBeLessThanOrEqual(12);
});

test('a level that is shifted now and then, as by a floating origin, settles as soon each time', () => {
  const { world, frame } = settledLevel('directional');
  for (let shift = 0; shift < 3; shift++) {
    for (const thing of world.things) world.change(thing, { at: thing.at.with(1, thing.at[1] + 0.01) });
    const built = frames(1100, () => frame().trianglesBuilt);
    expect(built.findLastIndex((triangles) => triangles > 5000)).toBe(30);
  }
});

test.each([
  ['scale', { size: [1e-5, 1e-5, 1e-5] }],
  ['joints', { pose: { jointMatrices: new Float32Array(32), morphWeights: [0] } }],
])('a pool of casters that are hidden by their %s does not make a walk build the level again', (_, shrunk) => {
  const { world, frame } = settledLevel('directional');
  const model = world.addModel(rigged(CUBE));
  for (let i = 0; i < 300; i++) world.add(model, shrunk);
  frames(60, () => frame());
  const walk = frames(20, (step) => frame(world.camera([step / 10, 12, 14], [step / 10, 0, 0])));
  expect(mean(walk, 'trianglesBuilt')).toBeLessThan(100);
});

test('a level that arrives after the first frame is built once, and what is added to it later leaves it alone', () => {
  const world = createWorld();
  const tracer = world.tracer();
  const [light, camera] = [world.light('directional', [3, 9, 2]), world.camera([0, 12, 14], [0, 0, 0])];
  function frame() {
    world.stage.step();
    tracer.trace([light], camera, VIEWPORT);
    return tracer.stats.pagesBuilt;
  }
  frames(5, frame);
  world.add(world.addModel(hills(60)));
  const [first, ...later] = frames(60, frame);
  expect(Math.max(...later)).toBeLessThan(first);
  expect(later.slice(25)).toEqual(frames(34, () => 0));
  world.add(world.addModel(CUBE), { at: [0, 3, 0] });
  frame();
  expect(tracer.stats.trianglesBuilt).toBeLessThanOrEqual(12);
});

test.each(['directional', 'point'])('props that arrive on a bare floor get the small pages of a %s light', (type) => {
  const [early, late] = [0, 2].map((arrival) => {
    const [world, random] = [createWorld(), createRandom(3)];
    const [tracer, light, ring] = [world.tracer(), world.light(type, [3, 9, 2]), world.addModel(torus(12, 8))];
    world.add(world.addModel(floor(12)));
    for (let step = 0; step < 50; step++) {
      if (step === arrival) frames(200, () => world.add(ring, { ...randomPlace(random), size: [0.3, 0.3, 0.3] }));
      if (step === 49) world.remove(world.things[1]);
      world.stage.step();
      tracer.trace([light], world.camera([0, 12, 14], [0, 0, 0]), VIEWPORT);
    }
    return tracer.stats.trianglesBuilt;
  });
  expect(late).toBeLessThan(2 * early);
});

test.each([[[1, 1, 0.3]], [[1, 1, 1]], [[-1, 0.4, 1]]])(
  'a sun on the diagonal %j keeps its grid as it is rounded',
  (place) => {
    const { world, light, frame, first } = settledLevel('directional');
    const random = createRandom(4);
    const shaken = frames(40, () => {
      Object.assign(
        light,
        world.light(
          'directional',
          place.map((value) => value + random(-1e-7, 1e-7)),
        ),
      );
      return frame();
    });
    expect(Math.max(...shaken.slice(10).map((stats) => stats.trianglesBuilt))).toBeLessThan(first.trianglesBuilt / 2);
  },
);

test('a slow sun builds a little in each frame, and never all at once', () => {
  const { world, light, frame, first } = settledLevel('directional');
  // A day of 20 minutes, at 60 frames a second.
  const turn = (2 * Math.PI) / (20 * 60 * 60);
  const day = frames(100, (step) => {
    Object.assign(light, world.light('directional', [Math.cos(1 + turn * step), Math.sin(1 + turn * step), 0.2]));
    return frame();
  });
  expect(mean(day, 'trianglesBuilt')).toBeLessThan(first.trianglesBuilt / 5);
  // Only setting off starts the grid again.
  for (const { trianglesBuilt } of day.slice(2)) expect(trianglesBuilt).toBeLessThan(first.trianglesBuilt / 2);
});

test.each([
  ['small', 5e-4],
  ['large', 5e-3],
])('a sun that ticks by %s steps once a second is built whole once for each at most', (_, turn) => {
  const { world, light, frame, first } = settledLevel('directional');
  const day = frames(240, (step) => {
    const angle = 1.25 + turn * Math.floor(step / 60);
    Object.assign(light, world.light('directional', [Math.cos(angle), Math.sin(angle), 0.2]));
    return frame();
  });
  const wholeBuilds = day.filter(({ trianglesBuilt }) => trianglesBuilt > 0.8 * first.trianglesBuilt);
  expect(wholeBuilds.length).toBeLessThanOrEqual(4);
});

test('casters that cannot shadow the view are not built, and their moves cost nothing', () => {
  const { world, frame } = settledLevel('directional');
  const far = world.add(world.addModel(CUBE), { at: [200, 0, 0] });
  frames(60, () => frame());
  const moving = frames(10, (step) => {
    world.change(far, { at: [200, 0, step / 10] });
    return frame();
  });
  expect(mean(moving, 'trianglesBuilt')).toBe(0);
});

test('a copy that is sent only the changed rows gives the same answers', () => {
  forJudgedSeeds(3, (random, judge) => {
    const world = createWorld();
    const models = populate(world, random, 20, 10);
    const lights = ['directional', 'point'].map((type) => wanderingLight(random, world, type));
    const shining = lights.map(({ light }) => light);
    const nextCamera = wanderingCamera(random, world);
    const tracer = world.tracer({ largestTexture: 512 });
    const uploads = [tracer.texels, tracer.atlas].map(createCopy);
    for (let step = 0; step < 24; step++) {
      world.stage.step();
      disturb(random, world, models);
      if (step % 4 === 1) world.add(world.addModel(withHoles(random, CUBE)), randomPlace(random));
      if (step % 4 === 3) world.remove(world.things.at(-1));
      for (const { move } of lights) move();
      const camera = nextCamera();
      tracer.trace(shining, camera, VIEWPORT);
      const [texels, atlas] = uploads.map((upload) => upload().copy);
      judge.check(world, camera, shining, { copy: { ...tracer, texels, atlas } }, 40);
    }
  });
});
