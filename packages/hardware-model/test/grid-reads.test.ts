import { expect, test } from 'vitest';
import { CUBE, floor } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, translation } from '../../volumes/test/scenes.ts';
import { simulate } from '../src/index.ts';

test.each(['point', 'directional'])('under a %s light, a cell that tests nothing on a floor has one shade', (type) => {
  const ground = { mesh: floor(14), matrix: translation([0, 0, 0]), castShadow: false };
  // The cube is behind the camera, so every pixel is on the floor.
  const scene = { objects: [ground, { mesh: CUBE, matrix: translation([0, 9, 0]) }] };
  const view = [cameraAt([0, 6, 2], [0, 0, 0]), lightAt([1, 30, 2], type)];
  const size = { width: 128, height: 96 };
  const { gridReads, mask, perPixel, traced } = simulate(scene, ...view, { algorithm: 'traced', ...size });
  expect(gridReads.pages.filter(Boolean).length).toBe(traced.pixelsLookedUp);

  const shadeOf = new Map();
  gridReads.pages.forEach((page, at) => {
    if (page === 0) return;
    const key = `${page} ${gridReads.cells[at]}`;
    const shade = perPixel.pixelsProcessed[at] > 0 ? 'tested' : mask[4 * at];
    expect(shadeOf.get(key) ?? shade).toBe(shade);
    shadeOf.set(key, shade);
  });
  expect(new Set(shadeOf.values())).toEqual(new Set([0, 255, 'tested']));
  expect(simulate(scene, ...view, { algorithm: 'z-fail', ...size }).gridReads).toBeNull();
});
