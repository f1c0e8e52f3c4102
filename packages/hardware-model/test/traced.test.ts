import { expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick, randomSoup, rigged, vector } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { createSimulator, simulate } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const SIZE = { width: 64, height: 48 };
const TRACED = { algorithm: 'traced', ...SIZE };
const GROUND = { mesh: floor(14), matrix: translation([0, 0, 0]), castShadow: false };
const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const shades = (mask) => Array.from({ length: mask.length / 4 }, (_, p) => (mask[4 * p + 3] ? mask[4 * p] : null));

function clutter(random) {
  const anywhere = () => randomPlacement(random, [random(-3, 3), random(0.5, 2), random(-3, 3)]);
  const casters = Array.from({ length: 6 }, (_, i) => ({
    mesh: i % 2 ? CUBE : randomSoup(random),
    matrix: anywhere(),
  }));
  return { objects: [{ ...GROUND, castShadow: random() < 0.5 }, ...casters] };
}

test('traced draws what a ray tracer does, and its counts agree with its pictures', () => {
  forSeeds(9, (random) => {
    const scene = clutter(random);
    const camera = cameraAt([random(-8, 8), 6, 7], vector(random, 1), { orthographic: random() < 0.3 });
    const light = lightAt([random(-5, 5), 8, random(-5, 5)], pick(random, ['point', 'spot', 'directional']));
    const { mask, counters, perPixel, traced } = simulate(scene, camera, light, TRACED);
    expect(createJudge(scene, camera, light, SIZE.width, SIZE.height)(mask)).toBe(0);

    const tests = perPixel.pixelsProcessed;
    expect(traced.triangleTests).toBeGreaterThan(0);
    expect([traced.triangleTests, counters.pixelsProcessed]).toEqual([sum(tests), sum(tests)]);
    expect(traced.worstTests).toBe(Math.max(...tests));
    expect(traced.pixelsLookedUp - traced.pixelsDecidedByCell).toBe(tests.filter(Boolean).length);
    expect(traced.lockstepTests).toBeGreaterThan(traced.triangleTests);
    expect(traced.texelsRead).toBeGreaterThan(traced.pixelsLookedUp + traced.triangleTests);
    expect(counters.pixelsUpdated).toBe(sum(perPixel.pixelsUpdated));
    // Only the rows in use are sent, and a texture grows to at most three times those.
    expect(traced.bytesUploaded).toBeLessThanOrEqual(traced.bytesHeld);
    expect(traced.bytesUploaded).toBeGreaterThanOrEqual(traced.bytesHeld / 3);
  });
});

test('a grid is kept between views, though each brings a new light object, and follows what moves', () => {
  const box = { mesh: CUBE, matrix: translation([0, 2, 0]) };
  const scene = { objects: [GROUND, box] };
  const camera = cameraAt([0, 7, 7], [0, 0, 0]);
  const simulator = createSimulator(scene, SIZE);
  const frame = () => {
    simulator.setView(camera, lightAt([3, 8, 0], 'point'));
    return simulator.run(TRACED);
  };
  for (let i = 0; i < 8; i++) simulator.warm(camera, lightAt([3, 8, 0], 'point'));
  expect(() => simulator.run(TRACED)).toThrow(/setView/);
  expect(frame().traced).toMatchObject({ trianglesBuilt: 0, bytesUploaded: 0 });

  box.matrix = translation([2, 2, 1]);
  const moved = structuredClone(frame());
  expect(moved.traced.bytesUploaded).toBeGreaterThan(0);
  expect(moved.mask).toEqual(simulate(scene, camera, lightAt([3, 8, 0], 'point'), TRACED).mask);
  expect(simulator.run({ algorithm: 'z-fail' }).traced).toBeNull();
  expect(simulator.run(TRACED).traced).toEqual(moved.traced);
});

test('a grid is kept while a pose stays the same, and follows it when it changes', () => {
  const figure = { mesh: rigged(CUBE), matrix: translation([0, 2, 0]), morphWeights: [1] };
  const scene = { objects: [GROUND, figure] };
  const view = [cameraAt([0, 7, 7], [0, 0, 0]), lightAt([3, 8, 0], 'point')];
  const simulator = createSimulator(scene, SIZE);
  const frame = () => {
    simulator.setView(...view);
    return simulator.run(TRACED);
  };
  for (let i = 0; i < 8; i++) simulator.warm(...view);
  expect(frame().traced).toMatchObject({ trianglesBuilt: 0, bytesUploaded: 0 });
  for (const morphWeights of [[4], undefined]) {
    figure.morphWeights = morphWeights;
    expect(frame().mask).toEqual(simulate(scene, ...view, TRACED).mask);
  }
});

test('the camera sees through a hole for every algorithm, and traced light passes through it', () => {
  const sheetTo = (far) => ({ positions: [-2, 1, 2, 2, 1, 2, 2, 1, far, -2, 1, far], indices: [0, 1, 2, 0, 2, 3] });
  // Alpha passes the cutoff halfway along the sheet. The camera is low, so only true perspective finds that line.
  const image = { width: 2, height: 1, data: Uint8Array.of(255, 0) };
  const cutOuts = [{ firstIndex: 0, indexCount: 6, image, wrapS: 'clamp' }];
  const holed = { ...sheetTo(-2), uvs: [0, 0, 0, 0, 1, 0, 1, 0], cutOuts };
  const camera = cameraAt([1, 3, 4], [0, 0, 0]);
  const light = lightAt([-6, 6, 1], 'directional');
  const draw = (mesh, algorithm, ...others) => {
    const objects = [{ mesh, matrix: translation([0, 0, 0]) }, ...others];
    return shades(simulate({ objects }, camera, light, { ...SIZE, algorithm }).mask);
  };
  const differences = (a, b) => a.filter((shade, p) => shade !== b[p]).length;

  for (const algorithm of ['traced', 'z-fail', 'auto']) {
    expect(differences(draw(holed, algorithm), draw(sheetTo(0), algorithm))).toBeLessThan(2);
    expect(differences(draw(holed, algorithm), draw(sheetTo(-2), algorithm))).toBeGreaterThan(100);
  }
  expect(differences(draw(holed, 'traced', GROUND), draw(sheetTo(0), 'z-fail', GROUND))).toBeLessThan(2);
  expect(differences(draw(holed, 'traced', GROUND), draw(holed, 'z-fail', GROUND))).toBeGreaterThan(20);
});

test('memoryBudget reaches the tracer', () => {
  const view = [cameraAt([0, 7, 7], [0, 0, 0]), lightAt([3, 8, 0], 'directional')];
  expect(() => simulate({ objects: [GROUND] }, ...view, { ...TRACED, memoryBudget: 64 })).toThrow(/memoryBudget is 64/);
});
