// Two ways in which the build leaves triangles out. Each must save something, and change no answer.
import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { pick, vector } from '../../geometry/test/soups.ts';
import { createLookup, lookUp } from '../src/index.ts';
import { rayToLight } from './brute-force.ts';
import { forJudgedSeeds } from './judge.ts';
import { aloft, createWorld, LIGHT_TYPES, pierced, randomImage, randomPlace, WRAPS } from './world.ts';

const MANY_PIXELS = { width: 2048, height: 1536 };

function card(random, image) {
  const [u, v, size] = [random(-2, 2), random(-2, 2), pick(random, [0.4, 1, -1, 2.5])];
  return {
    positions: [-2, 0, -2, 2, 0, -2, 2, 0, 2, -2, 0, 2],
    indices: [0, 1, 2, 0, 2, 3],
    uvs: [u, v, u + size, v, u + size, v + size, u, v + size],
    cutOuts: [{ firstIndex: 0, indexCount: 6, image, wrapS: pick(random, WRAPS), wrapT: pick(random, WRAPS) }],
  };
}

test.each(LIGHT_TYPES)('cells that see only a hole, or no hole, keep the shadows of a drifting %s light', (type) => {
  forJudgedSeeds(4, (random, judge) => {
    const world = createWorld();
    for (let i = 0; i < 8; i++) world.add(world.addModel(card(random, randomImage(random))), randomPlace(random));
    const [start, velocity] = [aloft(random), vector(random, 3e-5)];
    const light = world.light(type, start);
    const camera = world.camera(aloft(random), [0, 0, 0]);
    const tracer = world.tracer();
    for (let step = 0; step < 120; step++) {
      world.stage.step();
      Object.assign(light, world.light(type, vec3.scaleAndAdd([], start, velocity, step)));
      tracer.trace([light], camera, MANY_PIXELS);
      if (step % 30 === 0) judge.check(world, camera, [light], { tracer }, 500);
    }
  });
});

test.each(LIGHT_TYPES)('under a large leaf, or a large hole, a %s light tests no triangle', (type) => {
  const world = createWorld();
  const image = { width: 64, height: 64, data: new Uint8Array(64 * 64).fill(255, 32 * 64) };
  const leaf = card(() => 0, image);
  world.add(world.addModel({ ...leaf, uvs: [0, 0, 1, 0, 1, 1, 0, 1] }), { at: [0, 2, 0] });
  const light = world.light(type, [0, 9, 0]);
  const tracer = world.tracer();
  world.stage.step();
  tracer.trace([light], world.camera([0, 6, 3], [0, 0, 0]), MANY_PIXELS);
  const lookup = createLookup();
  for (const z of [-1, 1]) {
    lookup.point.set([0.3, 0, z]);
    expect([lookUp(lookup, tracer, tracer.uniformOf(light)), lookup.tests]).toEqual([z < 0, 0]);
  }
});

test('a shell with a small hole is built from about half of its triangles, and casts through the hole too', () => {
  forJudgedSeeds(12, (random, judge, seed) => {
    const world = createWorld();
    const source = pierced(random);
    const { placed } = world.add(world.addModel(source), { ...randomPlace(random), at: [0, 0, 0] });
    const middle = (corners) => corners.reduce((sum, corner) => vec3.scaleAndAdd(sum, sum, corner, 1 / 3), [0, 0, 0]);
    // What is missing pulls the mean of the triangles' normals away from the hole.
    const normals = placed.triangles.map(({ corners, area }) =>
      vec3.scale([], vec3.normalize([], middle(corners)), area),
    );
    const hole = vec3.normalize(
      [],
      normals.reduce((sum, normal) => vec3.subtract(sum, sum, normal), [0, 0, 0]),
    );
    const light = world.light(LIGHT_TYPES[seed % 3], vec3.scale([], hole, 9));
    const camera = world.camera([0, 3, 12], [0, 0, 0]);
    const tracer = world.tracer();
    world.stage.step();
    tracer.trace([light], camera, MANY_PIXELS);
    if (light.type === 'directional') expect(tracer.stats.trianglesBuilt).toBeLessThan(0.7 * placed.triangles.length);
    const behind = () => vec3.scaleAndAdd([], vector(random, 0.5), rayToLight([0, 0, 0], light).along, random(-4, 0));
    judge.checkAt(Array.from({ length: 200 }, behind), world, light, { tracer });
    judge.check(world, camera, [light], { tracer }, 400);
  });
});

test('a shell with a small hole is dark inside, far from the rest of its mesh and turned inside out', () => {
  forJudgedSeeds(8, (random, judge, seed) => {
    const world = createWorld();
    const { positions, indices } = pierced(random);
    // A lone triangle takes the mesh's centre away, so that the lid counts for more of the volume than the shell does.
    const [away, last] = [vec3.scale([], vec3.normalize([], vector(random, 1)), 900), positions.length / 3];
    const lone = [...away, away[0] + 1, away[1], away[2], away[0], away[1] + 1, away[2]];
    const model = world.addModel({
      positions: [...positions, ...lone],
      indices: [...indices, last, last + 1, last + 2],
    });
    world.add(model);
    const light = world.light(LIGHT_TYPES[seed % 3], aloft(random));
    const tracer = world.tracer();
    for (let step = 0; step < 3; step++) {
      world.stage.step();
      tracer.trace([light], world.camera([0, 3, 12], [0, 0, 0]), MANY_PIXELS);
      const points = Array.from({ length: 200 }, (_, i) => vector(random, i % 2 ? 0.5 : 2));
      judge.checkAt(points, world, light, { tracer });
      world.rewrite(
        model,
        model.source.positions.map((value, i) => (i % 3 === step ? -value : value)),
      );
    }
  });
});
