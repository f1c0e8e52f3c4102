import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick, randomPose, randomSoup, rigged } from '../../geometry/test/soups.ts';
import { cameraAt, EXACT_ALGORITHMS, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { createSimulator } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const [WIDTH, HEIGHT] = [128, 96];

/** Soups around and through a floor, with the light and the camera as likely among them as outside. */
function randomView(random) {
  const [scale, offset] = pick(random, [
    [1, 0],
    [1, 0],
    [1e-3, 0],
    [1, 60_000],
  ]);
  const place = (point) => point.map((value) => scale * value + offset);
  const toWorld = mat4.scale([], translation(place([0, 0, 0])), [scale, scale, scale]);
  const objects = Array.from({ length: 3 }, () => {
    const posed = random() < 0.2;
    const mesh = { ...(posed ? rigged(randomSoup(random)) : randomSoup(random)), doubleSided: random() < 0.3 };
    const matrix = mat4.multiply([], toWorld, randomPlacement(random, [random(-2, 2), random(0.3, 3), random(-2, 2)]));
    return { mesh, matrix, ...(posed ? randomPose(random) : {}) };
  });
  objects.push({ mesh: floor(pick(random, [3, 12])), matrix: toWorld, castShadow: random() < 0.5 });
  const somewhere = (reach) => place([random(-reach, reach), random(0.2, reach + 1), random(-reach, reach)]);
  const orthographic = scale === 1 && random() < 0.25;
  const lens = { near: scale * pick(random, [0.1, 0.8]), far: scale * pick(random, [9, 60]), orthographic };
  const camera = cameraAt(somewhere(pick(random, [2, 5])), place([0, 1, 0]), lens);
  const type = pick(random, ['point', 'point', 'spot', 'directional']);
  const { direction } = lightAt([random(-1, 1), 1, random(-1, 1)]);
  const range = type === 'directional' ? Infinity : scale * pick(random, [Infinity, 6]);
  return {
    scene: { objects },
    camera,
    light: lightAt(somewhere(pick(random, [2, 6])), type, { direction, range, coneAngle: 1 }),
  };
}

test('every exact algorithm matches a ray tracer on random soups, lights and cameras', () => {
  const totals = Object.fromEntries(EXACT_ALGORITHMS.map((algorithm) => [algorithm, 0]));
  let uncorrected = 0;
  const views = 60;
  forSeeds(views, (random) => {
    const { scene, camera, light } = randomView(random);
    const simulator = createSimulator(scene, { width: WIDTH, height: HEIGHT, depthClamp: random() < 0.6 });
    simulator.setView(camera, light);
    const judge = createJudge(scene, camera, light, WIDTH, HEIGHT);
    const options = {
      depthBounds: random() < 0.4,
      cull: random() < 0.5,
      extrusion: pick(random, [undefined, Infinity]),
    };
    for (const algorithm of EXACT_ALGORITHMS) {
      const { mask } = simulator.run({ algorithm, ...options });
      const wrong = judge(mask);
      expect(wrong, algorithm).toBeLessThanOrEqual(12);
      totals[algorithm] += wrong;
    }
    if (uncorrected < 1000) uncorrected += judge(simulator.run({ algorithm: 'z-pass' }).mask);
  });
  for (const algorithm of EXACT_ALGORITHMS)
    expect(totals[algorithm], algorithm).toBeLessThan(1e-4 * views * WIDTH * HEIGHT);
  expect(uncorrected).toBeGreaterThan(1000);
});

test.each([
  ['on a side of a volume', [1, 1, 0], [0, 9, 0]],
  ['on the edge of a volume', [1, 1, 1], [0, 9, 0]],
  ['at the light', [2, 7, 3], [2, 7, 3]],
  ['on a face of a caster', [0, 5, 0], [1, 9, 0]],
  ['inside a caster with the light', [0.1, 4.6, 0.1], [0, 4.8, 0]],
  ['under a light in the plane of a face', [2, 2, 5], [0.5, 9, 0.5]],
])('with the camera %s', (_, eye, position) => {
  const objects = [
    { mesh: CUBE, matrix: translation([0, 4.5, 0]) },
    { mesh: floor(9), matrix: translation([0, 0, 0]), castShadow: false },
  ];
  const [camera, light] = [cameraAt(eye, [0.3, 0, -1]), lightAt(position)];
  const judge = createJudge({ objects }, camera, light, WIDTH, HEIGHT);
  const simulator = createSimulator({ objects }, { width: WIDTH, height: HEIGHT });
  simulator.setView(camera, light);
  for (const algorithm of EXACT_ALGORITHMS)
    expect(judge(simulator.run({ algorithm }).mask), algorithm).toBeLessThanOrEqual(1);
});
