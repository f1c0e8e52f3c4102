import { lightReaches } from '@splitplane/geometry/internal';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import {
  CUBE,
  createRandom,
  floor,
  forSeeds,
  pick,
  sphere,
  surface,
  torus,
  vector,
} from '../../geometry/test/soups.ts';
import { castRay, DARK, EITHER, LIT, rayToLight } from './brute-force.ts';
import { answerOf, forJudgedSeeds, pointsToTry } from './judge.ts';
import {
  aloft,
  createWorld,
  hills,
  LIGHT_TYPES,
  populate,
  randomImage,
  randomPlace,
  VIEWPORT,
  WRAPS,
} from './world.ts';

const SHELLS = [CUBE, sphere(10, 7), torus(12, 8)];
const insideOut = (mesh) => ({ ...mesh, indices: mesh.indices.toReversed() });
const overview = (world) => world.camera([2, 13, 14], [0, 0, 0]);

function addShell(random, world) {
  const source = pick(random, SHELLS);
  const { turn, size } = randomPlace(random);
  return world.add(world.addModel(random() < 0.3 ? insideOut(source) : source), {
    turn,
    size: vec3.scale([], size, 2),
  });
}

test('a lamp inside a closed shell, on it, or a hair from it', () => {
  forJudgedSeeds(8, (random, judge) => {
    const world = createWorld();
    const { placed } = addShell(random, world);
    populate(world, random, 4);
    const [a, b, c] = pick(random, placed.triangles).corners;
    const onFace = vec3.lerp([], vec3.lerp([], a, b, 0.4), c, 0.3);
    const besideFace = [1e-6, 3e-3, 0.02, 0.3].flatMap((gap) =>
      [1 - gap, 1 + gap].map((by) => vec3.scale([], onFace, by)),
    );
    const light = world.light('point', [0, 0, 0]);
    const kept = world.tracer();
    for (light.position of [[0, 0, 0], a, vec3.lerp([], a, b, 0.5), onFace, ...besideFace]) {
      world.stage.step();
      kept.trace([light], overview(world), VIEWPORT);
      // A lamp on a surface leaves every ray in doubt for brute force, but for those that something else blocks.
      const place = besideFace.indexOf(light.position);
      judge.check(world, overview(world), [light], { kept }, place < 2 ? 6 : place % 2 ? 150 : 40);
    }
  });
});

test('a lamp on a ceiling lights the room, and one just above it does not', () => {
  forSeeds(20, (random) => {
    const world = createWorld();
    const turn = quat.fromEuler([], random(-15, 15), random(0, 90), random(-15, 15));
    const { matrix } = world.add(world.addModel(surface(1, 1, (s, t) => [s - 0.5, 0, t - 0.5])), {
      at: [0, 6, 0],
      turn,
      size: [9, 9, 9],
    });
    const tracer = world.tracer();
    for (const [height, answer] of [
      [0, LIT],
      [1e-4, DARK],
    ]) {
      const light = world.light(
        'point',
        vec3.transformMat4([], [random(-0.3, 0.3), height, random(-0.3, 0.3)], matrix),
      );
      world.stage.step();
      tracer.trace([light], overview(world), VIEWPORT);
      for (let i = 0; i < 50; i++) {
        const point = vector(random, 2);
        expect(answerOf(tracer, tracer.uniformOf(light), point)).toBe(answer);
        expect(lightReaches(world.stage, light, point)).toBe(answer === LIT);
      }
    }
  });
});

test.each([25, 55, 105])('a lamp on a wall %i from the camera lights what is right beside it', (distance) => {
  forSeeds(20, (random) => {
    const world = createWorld();
    const turn = quat.fromEuler([], 0, pick(random, [0, random(0, 70)]), 0);
    const at = [random(-1, 1), random(1, 2), random(-1, 1) - distance];
    const { matrix } = world.add(world.addModel(CUBE), { at, turn, size: [6, 3, 0.2] });
    const light = world.light('point', vec3.transformMat4([], [random(-0.3, 0.3), random(-0.3, 0.3), 0.5], matrix));
    const tracer = world.tracer();
    world.stage.step();
    tracer.trace([light], world.camera([0, 1.6, 0], at, 'infinite'), VIEWPORT);
    for (let i = 0; i < 50; i++) {
      const offset = vec3.transformQuat([], [random(-1, 1), random(-1, 1), random(0.05, 1)], turn);
      expect(answerOf(tracer, tracer.uniformOf(light), vec3.add([], light.position, offset))).toBe(LIT);
    }
  });
});

test.each([
  [0, LIT],
  [0.001, DARK],
])('a point that skims a wall, whose lamp is %f m behind it, is %s', (gap, answer) => {
  forSeeds(20, (random) => {
    const world = createWorld();
    const turn = quat.fromEuler([], ...vector(random, 30));
    const { matrix } = world.add(world.addModel(floor(6)), { at: vector(random, 2), turn });
    const offWall = (height) => vec3.transformMat4([], [random(-3, 3), height, random(-3, 3)], matrix);
    const light = world.light('point', offWall(-gap));
    const tracer = world.tracer();
    world.stage.step();
    tracer.trace([light], overview(world), VIEWPORT);
    for (let i = 0; i < 50; i++) {
      expect(answerOf(tracer, tracer.uniformOf(light), offWall(random(0.001, 0.02)))).toBe(answer);
    }
  });
});

test.each(LIGHT_TYPES)('a caster that is squashed to a hair casts under a %s light, for isLit too', (type) => {
  forJudgedSeeds(4, (random, judge) => {
    const world = createWorld();
    for (const source of SHELLS) {
      const size = [3, 3, 3].with(pick(random, [0, 1, 2]), 3e-10);
      world.add(world.addModel(source), { ...randomPlace(random), size });
    }
    const [light, camera, tracer] = [world.light(type, aloft(random)), overview(world), world.tracer()];
    world.stage.step();
    tracer.trace([light], camera, VIEWPORT);
    judge.check(world, camera, [light], { tracer }, 200);
    for (const point of pointsToTry(random, world, camera, light, 100)) {
      expect([EITHER, lightReaches(world.stage, light, point) ? LIT : DARK]).toContain(castRay(world, point, light));
    }
  });
});

test('a ground that is squashed to a hair does not shadow a point that is a rounding error under it', () => {
  const world = createWorld();
  world.add(world.addModel(floor(1)), { size: [10, 1e-9, 10] });
  world.stage.step();
  const sun = world.light('directional', [1, 9, 2]);
  expect([-1e-6, -1e-2].map((y) => lightReaches(world.stage, sun, [1, y, 2]))).toEqual([true, false]);
});

test('a lamp that drifts through the wall of a closed shell', () => {
  forJudgedSeeds(2, (random, judge, seed) => {
    const world = createWorld();
    world.add(world.addModel(CUBE), { size: [8, 8, 8] });
    const light = world.light('point', [0, 0, 0]);
    const kept = world.tracer();
    for (let step = -12; step <= 12; step++) {
      light.position = [0.5, 4 + (seed % 2 ? 1 : -1) * 2e-3 * step, random(0, 1e-4)];
      world.stage.step();
      kept.trace([light], overview(world), VIEWPORT);
      if (step !== 0) judge.check(world, overview(world), [light], { kept }, 40);
    }
  });
});

test('points inside closed shells are dark', () => {
  forJudgedSeeds(12, (random, judge, seed) => {
    const world = createWorld();
    addShell(random, world);
    const light = world.light(LIGHT_TYPES[seed % 3], [random(-5, 5), 9, random(-5, 5)]);
    const tracer = world.tracer();
    tracer.trace([light], overview(world), VIEWPORT);
    judge.checkAt(
      Array.from({ length: 200 }, () => vector(random, 2)),
      world,
      light,
      { tracer },
    );
  });
});

test.each(LIGHT_TYPES)('no ray of a %s light slips through a shared edge or corner', (type) => {
  const random = createRandom(5);
  const world = createWorld();

  const { placed } = world.add(world.addModel(hills(8)), { at: [0.1, 2, 0.3], size: [0.3, 0.3, 0.3] });
  const isInner = ([x, , z]) => Math.max(Math.abs(x), Math.abs(z)) < 3;
  const edges = placed.triangles.flatMap(({ corners }) => corners.map((corner, i) => [corner, corners[(i + 1) % 3]]));
  const onEdges = edges
    .flatMap(([a, b]) => [a, vec3.lerp([], a, b, 0.5), vec3.lerp([], a, b, random())])
    .filter(isInner);
  expect(onEdges.length).toBeGreaterThan(500);
  for (const place of [
    [0, 9, 0],
    [0.1, 9, 0.3],
    [2, 9, -1],
  ]) {
    const light = world.light(type, place);
    const tracer = world.tracer();
    tracer.trace([light], overview(world), VIEWPORT);
    const behind = onEdges.map((on) => vec3.scaleAndAdd([], on, rayToLight(on, light).along, -random(0.1, 2)));
    expect(behind.filter((point) => answerOf(tracer, tracer.uniformOf(light), point) === LIT)).toEqual([]);
  }
});

test("rays along a lamp's axes and diagonals, where its faces meet", () => {
  forJudgedSeeds(4, (random, judge) => {
    const world = createWorld();
    populate(world, random, 60);
    const light = world.light('point', [0, 2, 0]);
    const tracer = world.tracer();
    tracer.trace([light], world.camera([0, 20, 22], [0, 2, 0]), VIEWPORT);
    const points = Array.from({ length: 300 }, () => {
      const far = Math.ceil(random(0, 28)) / 4;
      return light.position.map((value) => value + far * pick(random, [-1, -1, 0, 1, 1, random(-1, 1)]));
    });
    judge.checkAt(points, world, light, { tracer });
  });
});

test('a sun that drifts over the diagonal between two faces', () => {
  forJudgedSeeds(2, (random, judge, seed) => {
    const world = createWorld();
    populate(world, random, 15, 6);
    const [light, kept] = [world.light('directional', [0, 1, 0]), world.tracer()];
    for (let step = -10; step < 50; step++) {
      const rising = 1 + 6e-4 * step;
      Object.assign(light, world.light('directional', seed % 2 ? [1, rising, 0.3] : [-1, 1, -rising]));
      world.stage.step();
      kept.trace([light], overview(world), VIEWPORT);
      judge.check(world, overview(world), [light], { kept }, 10);
    }
  });
});

test('a sun along an axis, or level with the ground', () => {
  const places = [
    [0, 1, 0],
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, -1],
    [1, 1, 0],
    [1, 1e-3, 0],
  ];
  forJudgedSeeds(places.length, (random, judge, seed) => {
    const world = createWorld();
    populate(world, random, 15);
    world.add(world.addModel(CUBE), { size: [3, 3, 3] });
    world.add(world.addModel(floor(6)));
    const light = world.light('directional', places[seed % places.length]);
    const tracer = world.tracer();
    tracer.trace([light], overview(world), VIEWPORT);
    judge.check(world, overview(world), [light], { tracer }, 300);
  });
});

test('small casters keep their shadows beside a vast ground and a distant mountain', () => {
  forJudgedSeeds(6, (random, judge, seed) => {
    const world = createWorld();
    populate(world, random, 15);
    const small = [...world.things];
    world.add(world.addModel(floor(3e4)), { at: [0, -3, 0] });
    world.add(world.addModel(CUBE), { at: [-2e4, 0, 1e4], size: [3e3, 3e3, 3e3] });
    const light = world.light(LIGHT_TYPES[seed % 3], aloft(random));
    const camera = world.camera(aloft(random), [0, 0, 0], seed % 2 ? 'infinite' : 'perspective');
    const tracer = world.tracer();
    tracer.trace([light], camera, VIEWPORT);
    // The ground's own corners are only good to a few thousandths.
    const points = pointsToTry(random, { ...world, things: small }, camera, light, 300).filter(
      ([, y]) => Math.abs(y + 3) > 0.5,
    );
    judge.checkAt(points, world, light, { tracer });
  });
});

test.each(WRAPS.flatMap((wrapS) => WRAPS.map((wrapT) => [wrapS, wrapT])))('cut-outs that %s and %s', (wrapS, wrapT) => {
  const sizes = [
    [1, 7],
    [3, 1],
    [63, 64],
    [65, 126],
    [127, 2],
    [190, 5],
  ];
  forJudgedSeeds(sizes.length, (random, judge, seed) => {
    const world = createWorld();
    const image = randomImage(random, ...sizes[seed % sizes.length]);
    const cutOuts = [{ firstIndex: 0, indexCount: 6, image, wrapS, wrapT }];
    world.add(world.addModel({ ...floor(5), uvs: [-2, -2, -2, 3, 3, 3, 3, -2], cutOuts }), { at: [0, 1, 0] });
    const light = world.light('directional', [0, 1, 0]);
    const tracer = world.tracer();
    tracer.trace([light], overview(world), VIEWPORT);
    // The image repeats every 2 units. Half of the places lie within a texel of its border.
    const along = (texels) => (random() < 0.5 ? random(-5, 5) : pick(random, [-3, -1, 1, 3]) + random(-2, 2) / texels);
    const points = Array.from({ length: 120 }, () => [along(image.width), 0, along(image.height)]);
    judge.checkAt(points, world, light, { tracer });
  });
});

test.each(LIGHT_TYPES)('a %s light reaches everything in an empty world, and nothing unless it was traced', (type) => {
  const world = createWorld();
  const [light, other] = [world.light(type, [0, 9, 1]), world.light(type, [0, 9, 1])];
  const tracer = world.tracer();
  const answerAfter = (lights) => {
    world.stage.step();
    tracer.trace(lights, overview(world), VIEWPORT);
    return answerOf(tracer, tracer.uniformOf(light), [0, 0, 0]);
  };
  expect(answerAfter([light])).toBe(LIT);
  const roof = world.add(world.addModel(CUBE), { at: [0, 2, 0] });
  expect(answerAfter([light])).toBe(DARK);
  world.remove(roof);
  expect(answerAfter([light])).toBe(LIT);
  expect(answerAfter([other])).toBe(DARK);
  expect(answerAfter([undefined, light])).toBe(LIT);
  tracer.forget(light);
  expect(answerOf(tracer, tracer.uniformOf(light), [0, 0, 0])).toBe(DARK);
});

test('a camera that cannot be inverted is refused, and spoils no later trace', () => {
  const world = createWorld();
  world.add(world.addModel(CUBE), { at: [0, 2, 0] });
  const light = world.light('directional', [0, 1, 0]);
  const tracer = world.tracer();
  for (const broken of [{ view: Array(16).fill(NaN) }, { projection: Array(16).fill(0) }]) {
    expect(() => tracer.trace([light], { ...overview(world), ...broken }, VIEWPORT)).toThrow(/cannot be inverted/);
    tracer.trace([light], overview(world), VIEWPORT);
    expect([0, 2].map((x) => answerOf(tracer, tracer.uniformOf(light), [x, 0, 0]))).toEqual([DARK, LIT]);
  }
});
