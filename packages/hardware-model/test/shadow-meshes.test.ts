import { createShadowMesh } from '@splitplane/split-planes';
import { expect, test } from 'vitest';
import { floor, forSeeds, pick, sphere, surface, torus, vector } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { simulate } from '../src/index.ts';

const SIZE = { width: 160, height: 120 };
const VIEWS = 24;
const hill = surface(24, 24, (s, t) => [3 * s - 1.5, 0.3 * Math.sin(6 * s) * Math.cos(5 * t), 1.5 - 3 * t]);
const backToBack = (mesh) => ({ ...mesh, indices: [...mesh.indices, ...mesh.indices.toReversed()] });
const ramp = surface(12, 12, (s, t) => [2 * s - 1, Math.max(0, s - 0.5), 1 - 2 * t]);

/** Draws the shadow mesh as one that is `covered` by the drawn surface, and as any proxy, which is `capped`. */
function compareCaps(drawn) {
  const shadowMesh = createShadowMesh(drawn, { tolerance: 0.005 });
  const totals = { differing: 0, covered: 0, capped: 0 };
  forSeeds(VIEWS, (random) => {
    const matrix = randomPlacement(random, [0, 2, 0]);
    const camera = cameraAt([random(-4, 4), random(1, 5), 4], [0, 1.5, 0]);
    const [x, , z] = vector(random, 5);
    const light = lightAt([x, 8, z], pick(random, ['point', 'directional']));
    const [covered, capped] = [shadowMesh, { ...shadowMesh, behindDrawn: false }].map((proxy) => {
      const objects = [
        { mesh: floor(10), matrix: translation([0, 0, 0]) },
        { mesh: { ...drawn, shadowMesh: proxy }, matrix },
      ];
      return simulate({ objects }, camera, light, { ...SIZE, algorithm: 'auto', tileCulling: false });
    });
    totals.differing += covered.mask.filter((value, at) => at % 4 === 0 && value !== capped.mask[at]).length;
    totals.covered += covered.counters.pixelsProcessed;
    totals.capped += capped.counters.pixelsProcessed;
  });
  return { ...totals, differingShare: totals.differing / (VIEWS * SIZE.width * SIZE.height) };
}

test.each([
  ['a solid', torus(48, 20)],
  ['a double-sided solid', { ...sphere(40, 24), doubleSided: true }],
])('the shadow mesh of %s needs no light cap where the drawn surface covers it', (_, drawn) => {
  const { differingShare, covered, capped } = compareCaps(drawn);
  expect(differingShare).toBeLessThan(1e-5);
  expect(covered).toBeLessThan(capped);
});

test.each([
  ['an open hill', hill],
  ['a sheet of faces back to back', backToBack(ramp)],
])('the shadow mesh of %s draws no false line along its folds, seen from either side', (_, drawn) => {
  expect(compareCaps(drawn).differingShare).toBeLessThan(1e-5);
});
