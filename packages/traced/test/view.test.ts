import { expect, test } from 'vitest';
import { createView, setView } from '../src/view.ts';

const scaling = (x, y, z) => [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
/** From 1 to 3 along -z, or along +z if `ahead` is 1. */
const perspective = ({ up = 1, ahead = -1, depth = 1 } = {}) =>
  [
    [1, 0, 0, 0],
    [0, up, 0, 0],
    [0, 0, 2 * depth * ahead, ahead],
    [0, 0, -3 * depth, 0],
  ].flat();

test.each([
  ['a plain camera', scaling(1, 1, 1), perspective(), 1],
  ['an orthographic one', scaling(1, 1, 1), scaling(1, 1, -1), 1],
  ['reversed depth', scaling(1, 1, 1), perspective({ depth: -1 }), 1],
  ['a camera that looks along +z of its own space', scaling(1, 1, -1), perspective({ ahead: 1 }), 1],
  ['a left-handed world', scaling(1, 1, 1), perspective({ ahead: 1 }), -1],
  ['a reflection in water', scaling(1, -1, 1), perspective(), -1],
  ['the same with reversed depth', scaling(1, -1, 1), perspective({ depth: -1 }), -1],
  ['a projection with y down', scaling(1, 1, 1), scaling(1, -1, -1), -1],
  ['a reflection that the projection undoes', scaling(1, -1, 1), perspective({ up: -1 }), 1],
])('the handedness of %s', (_, view, projection, handedness) => {
  const seen = createView();
  setView(seen, { view, projection }, { width: 4, height: 3 });
  expect(seen.handedness).toBe(handedness);
});

test.each([
  ['a plain camera', scaling(1, 1, 1), perspective(), 3 * Math.sqrt(3)],
  ['an orthographic one in a shrunken world', scaling(0.5, 0.5, 0.5), scaling(1, 1, -1), 2 * Math.sqrt(3)],
  ['a far plane at infinity', scaling(1, 1, 1), perspective().with(10, -1), Infinity],
  ['a far plane past infinity', scaling(1, 1, 1), perspective().with(10, -0.999), Infinity],
])('the reach of %s', (_, view, projection, reach) => {
  const seen = createView();
  setView(seen, { view, projection }, { width: 4, height: 3 });
  expect(seen.reach).toBeCloseTo(reach, 9);
});
