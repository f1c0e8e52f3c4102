import { expect, test } from 'vitest';
import { CUBE, floor } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, translation } from '../../volumes/test/scenes.ts';
import { simulate } from '../src/index.ts';

test('no light leaks under a solid that stands on a floor, however low the light', () => {
  const half = Math.max(...CUBE.positions);
  const objects = [
    { mesh: floor(30), matrix: translation([0, 0, 0]), castShadow: false },
    { mesh: CUBE, matrix: translation([0, half, 0]) },
  ];
  const [plain, auto] = ['z-fail', 'auto'].map((algorithm) =>
    simulate({ objects }, cameraAt([3, 4, 5], [0, 0, 0]), lightAt([-0.5, 0.4, -25], 'point'), {
      algorithm,
      width: 400,
      height: 300,
    }),
  );
  expect(auto.stats.piecesClamped).toBe(1);
  expect(auto.mask.filter((value, i) => i % 4 === 0 && value > plain.mask[i]).length).toBeLessThan(3);
});
