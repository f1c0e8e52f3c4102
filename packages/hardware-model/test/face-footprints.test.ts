import { createStage } from '@splitplane/geometry/internal';
import { createPassBuilder } from '@splitplane/volumes/internal';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { forSeeds, pick, randomPose, randomSoup, rigged, surface, torus } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { simulate } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const TARGET = { width: 256, height: 192, depthClamp: true };
const HILLS = surface(5, 5, (s, t) => [8 * s - 4, 0.3 * Math.sin(9 * s) * Math.cos(7 * t), 4 - 8 * t]);

/** The pass that `auto` builds for drawn objects. */
function passOf(objects, camera, light, target = TARGET, simd = true) {
  const stage = createStage({ simd });
  for (const { mesh, matrix, castShadow = true, ...pose } of objects) {
    const body = stage.addBody(stage.addMesh(mesh), { casts: castShadow, receives: true, doubleSided: false });
    stage.place(body, matrix);
    if (pose.jointMatrices) stage.pose(body, pose);
  }
  return createPassBuilder(stage).build(light, camera, target, { algorithm: 'auto' });
}

const kindsIn = ({ draws, drawCount }) => [...new Set(draws.slice(0, drawCount).map(({ kind }) => kind))];

test('footprints on faces match a ray tracer, for soups that meet each other and a hilly ground', () => {
  const views = 24;
  let total = 0;
  let withoutVolumes = 0;
  forSeeds(views, (random) => {
    const offset = pick(random, [0, 0, 60_000]);
    const place = (point) => point.map((value) => value + offset);
    const objects = [0, 1].map(() => {
      const posed = random() < 0.2;
      const matrix = randomPlacement(random, place([random(-1, 1), random(0.3, 1.5), random(-1, 1)]));
      mat4.scale(matrix, matrix, [1.4, 1.4, 1.4]);
      return {
        mesh: posed ? rigged(randomSoup(random)) : randomSoup(random),
        matrix,
        ...(posed && randomPose(random)),
      };
    });
    objects.push({ mesh: HILLS, matrix: translation(place([0, 0, 0])), castShadow: random() < 0.5 });
    const around = (distance, height) => {
      const angle = random(0, 7);
      return [distance * Math.cos(angle), height, distance * Math.sin(angle)];
    };
    const camera = cameraAt(place(around(4, random(1, 4))), place([0, 0.8, 0]), { orthographic: random() < 0.2 });
    const from = around(random(1, 9), random(3, 9));
    const light = lightAt(place(from), pick(random, ['point', 'directional']), { direction: lightAt(from).direction });

    const { mask } = simulate({ objects }, camera, light, {
      algorithm: 'auto',
      depthBounds: random() < 0.3,
      ...TARGET,
    });
    const wrong = createJudge({ objects }, camera, light, TARGET.width, TARGET.height)(mask);
    expect(wrong).toBeLessThanOrEqual(12);
    total += wrong;
    if (String(kindsIn(passOf(objects, camera, light))) === 'footprint') withoutVolumes++;
  });
  expect(total).toBeLessThan(5e-5 * views * TARGET.width * TARGET.height);
  expect(withoutVolumes).toBeGreaterThan(views / 4);
});

test('a ring shadows itself by footprints where it looks large, and by its volume where it does not', () => {
  const objects = [{ mesh: torus(16, 8), matrix: translation([0, 0, 0]) }];
  const kindsFrom = (distance) =>
    kindsIn(
      passOf(objects, cameraAt([0, distance, distance], [0, 0, 0]), lightAt([3, 0, 9]), {
        ...TARGET,
        width: 1024,
        height: 768,
      }),
    );
  expect(kindsFrom(2)).toEqual(['footprint']);
  expect(kindsFrom(16)).toEqual(['sides']);
});

test('footprints on faces are the same without SIMD', () => {
  const objects = [
    { mesh: torus(8, 5), matrix: translation([0, 1, 0]) },
    { mesh: HILLS, matrix: translation([0, 0, 0]) },
  ];
  const [simd, scalar] = [true, false].map((flag) => {
    const pass = passOf(objects, cameraAt([0, 3, 3], [0, 1, 0]), lightAt([3, 5, 4]), TARGET, flag);
    expect(kindsIn(pass)).toEqual(['footprint']);
    return Array.from(pass.draws[0].buffer.positions.subarray(0, 4 * pass.draws[0].count), (value) => value + 0);
  });
  expect(simd.length).toBeGreaterThan(1000);
  expect(scalar).toEqual(simd);
});

test('layers upon layers are not cut out pair by pair', () => {
  const layers = 400;
  const sheet = (_, i) => [-1, i / layers, -1, -1, i / layers, 1, 1, i / layers, 0];
  const mesh = { positions: Array.from({ length: layers }, sheet).flat() };
  const target = { ...TARGET, width: 2048, height: 1536 };
  const pass = passOf(
    [{ mesh, matrix: translation([0, 0, 0]) }],
    cameraAt([0, 3, 2], [0, 0.5, 0]),
    lightAt([0, 50, 0]),
    target,
  );
  expect(kindsIn(pass)).toEqual(expect.arrayContaining(['footprint', 'sides']));
  expect(pass.stats.triangles).toBeLessThan((layers * layers) / 2);
});

test('no triangle of a single layer is missed', () => {
  const sheet = surface(9, 9, (s, t) => [3 * s - 1.5, 0.1 * Math.sin(5 * s + 3 * t), 3 * t - 1.5]);
  const objects = [
    { mesh: sheet, matrix: translation([0, 1.5, 0]) },
    { mesh: HILLS, matrix: translation([0, 0, 0]), castShadow: false },
  ];
  const [camera, light] = [cameraAt([1, 4, 4], [0, 0, 0]), lightAt([1, 9, -1])];
  const target = { ...TARGET, width: 400, height: 300 };
  const [plain, auto] = ['z-fail', 'auto'].map(
    (algorithm) => simulate({ objects }, camera, light, { algorithm, ...target }).mask,
  );
  expect(kindsIn(passOf(objects, camera, light, target))).toEqual(['footprint']);
  expect(auto.filter((value, i) => i % 4 === 0 && value !== plain[i]).length).toBeLessThan(10);
});
