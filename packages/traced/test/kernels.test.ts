import { expect, test } from 'vitest';
import { compileKernels } from '../../geometry/scripts/compile-kernels.mjs';
import { createRandom } from '../../geometry/test/soups.ts';
import { SIMD_BINARY } from '../src/kernel/simd-binary.ts';
import { forJudgedSeeds } from './judge.ts';
import { disturb, wanderingCamera, wanderingLight } from './motion.ts';
import { createWorld, LIGHT_TYPES, populate, VIEWPORT } from './world.ts';

test('the inlined binary is the build of the source', async () => {
  expect(SIMD_BINARY === (await compileKernels(`${import.meta.dirname}/..`)), 'run the `wasm` script').toBe(true);
});

/** The same seed gives the same run. */
function startRun(seed, simd) {
  const random = createRandom(seed);
  const world = createWorld({ simd });
  const models = populate(world, random, 12, 8);
  const { light, move } = wanderingLight(random, world, LIGHT_TYPES[seed % 3]);
  const nextCamera = wanderingCamera(random, world);
  const tracer = world.tracer();
  expect(world.stage.heap.simd).toBe(simd);
  return () => {
    world.stage.step();
    disturb(random, world, models);
    move();
    const camera = nextCamera();
    tracer.trace([light], camera, VIEWPORT);
    return { world, camera, light, tracer };
  };
}

test('SIMD and its plain twin give the same answers from very nearly the same grids', () => {
  forJudgedSeeds(6, (_, judge, seed) => {
    const runs = [true, false].map((simd) => startRun(seed, simd));
    for (let step = 0; step < 4; step++) {
      const [{ world, camera, light, tracer: simd }, twin] = runs.map((next) => next());
      const plain = { ...twin.tracer, uniformOf: () => twin.tracer.uniformOf(twin.light) };
      judge.check(world, camera, [light], { simd, plain }, 80);
      // The twin rounds in double precision, so a triangle may just touch a cell in one and not in the other.
      for (const name of ['bytesUsed', 'trianglesBuilt']) {
        expect(Math.abs(simd.stats[name] - plain.stats[name]), name).toBeLessThanOrEqual(0.01 * simd.stats[name] + 2);
      }
    }
  });
});
