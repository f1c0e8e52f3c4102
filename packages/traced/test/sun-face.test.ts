import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { forSeeds } from '../../geometry/test/soups.ts';
import { createExtent, refreshExtent } from '../src/casters/extent.ts';
import { createLightGrid, keepGrid, startGrid } from '../src/light/light-grid.ts';
import { NOT_BUILT } from '../src/light/pages.ts';
import { slideSunFace } from '../src/light/sun-face.ts';
import { createTexels } from '../src/memory/texels.ts';
import { createView } from '../src/view.ts';

const ORIGIN = new Float64Array(3);
const sunAt = (step) => ({ type: 'directional', direction: vec3.normalize([], [1e-4 * step, -1, 0]), layers: -1 });

test('no page outlives the drift that it was built for, however the face slides', () => {
  let slides = 0;
  forSeeds(8, (random) => {
    const [grid, view, texels] = [createLightGrid(), createView(), createTexels(1e6, 4096)];
    const extent = createExtent();
    const [x, z] = [random(-0.4, 0.4), random(-0.4, 0.4)];
    let oldest = 0;
    for (let step = 1; step < 100; step++) {
      extent.bounds.set([x * step, 0, z * step, x * step + 10, 1, z * step + 10]);
      refreshExtent(extent, { count: 1, triangleCount: 20_000, logRadii: 0 }, view);
      const { anchorX, anchorY } = grid.frame;
      if (keepGrid(grid, sunAt(step), extent, ORIGIN, texels)) {
        expect(slideSunFace(grid, view, extent, texels)).toBe(true);
        slides += Number(grid.frame.anchorX !== anchorX || grid.frame.anchorY !== anchorY);
      } else startGrid(grid, sunAt(step), view, extent, ORIGIN, texels);
      grid.pages.builtAt.forEach((builtAt, slot, all) => {
        if (builtAt === NOT_BUILT) all[slot] = step;
        else oldest = Math.max(oldest, step - builtAt);
      });
    }
    expect(oldest).toBeGreaterThan(grid.motion.life - 2);
    expect(oldest).toBeLessThanOrEqual(grid.motion.life);
  });
  expect(slides).toBeGreaterThan(50);
});
