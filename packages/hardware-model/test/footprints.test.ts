import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick, randomPose, randomSoup, rigged } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { createSimulator } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const SIZE = { width: 320, height: 240 };

/** Soups high above a floor or a slab, with a rug and a crate where their shadows fall. */
function randomView(random) {
  const offset = pick(random, [0, 0, 60_000]);
  const place = (point) => point.map((value) => value + offset);
  const objects = [0, 1, 2].map(() => {
    const posed = random() < 0.2;
    const matrix = randomPlacement(random, place([random(-2, 2), random(5, 7), random(-2, 2)]));
    const mesh = posed ? rigged(randomSoup(random)) : randomSoup(random);
    return { mesh, matrix: mat4.scale(matrix, matrix, [0.9, 0.9, 0.9]), ...(posed && randomPose(random)) };
  });
  objects.push(
    random() < 0.5
      ? { mesh: floor(20), matrix: translation(place([0, 0, 0])), castShadow: random() < 0.5 }
      : { mesh: CUBE, matrix: mat4.scale([], translation(place([0, -0.5, 0])), [40, 1, 40]) },
    { mesh: floor(0.5), matrix: translation(place([random(-2, 2), pick(random, [2e-4, 0.01]), random(-2, 2)])) },
    { mesh: CUBE, matrix: translation(place([random(-2, 2), 0.5, random(-2, 2)])) },
  );
  const turn = random(0, 7);
  const eye = place([9 * Math.cos(turn), random(3, 7), 9 * Math.sin(turn)]);
  const from = [random(-8, 8), 25, random(-8, 8)];
  return {
    objects,
    camera: cameraAt(eye, place([0, 3, 0]), { near: 0.5, orthographic: random() < 0.2 }),
    light: lightAt(place(from), pick(random, ['point', 'directional']), { direction: lightAt(from).direction }),
  };
}

test('footprints and windows spare pixels, and a ray tracer excuses each one that they change', () => {
  const views = 20;
  const totals = { wrong: 0, clamped: 0, auto: 0, whole: 0 };
  forSeeds(views, (random) => {
    const { objects, camera, light } = randomView(random);
    const simulator = createSimulator({ objects }, SIZE);
    simulator.setView(camera, light);
    const whole = simulator.run({ algorithm: 'atomic-zp' });
    const trusted = whole.mask.slice();
    totals.whole += whole.counters.pixelsProcessed;
    const { mask, stats, counters } = simulator.run({ algorithm: 'auto', depthBounds: random() < 0.3 });
    totals.wrong += createJudge({ objects }, camera, light, SIZE.width, SIZE.height)(mask, trusted);
    totals.clamped += stats.piecesClamped;
    totals.auto += counters.pixelsProcessed;
  });
  expect(totals.wrong).toBeLessThan(2e-5 * views * SIZE.width * SIZE.height);
  expect(totals.clamped).toBeGreaterThan(views);
  expect(totals.auto).toBeLessThan(0.8 * totals.whole);
});
