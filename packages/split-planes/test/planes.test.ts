import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choosesZPass, partPlane, planeToDevice, pointCameraLight, pointPointLight } from '../src/internal.ts';

fc.configureGlobal({ seed: 1, numRuns: 300 });

const coordinate = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 100);
const point = fc.tuple(coordinate, coordinate, coordinate);
const plane = fc.tuple(coordinate, coordinate, coordinate, coordinate);

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const minus = (a, b) => a.map((value, k) => value - b[k]);
const cross = (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

function build(method, ...inputs) {
  const out = new Float64Array(4);
  method(out, ...inputs);
  return [...out];
}

/** A plane's facing is free (section 4.1). */
function expectPlane(actual, normal, through, digits = 6) {
  const scale = Math.sign(dot(normal, actual)) / Math.hypot(...normal);
  [...normal, -dot(normal, through)].forEach((value, k) => {
    expect(actual[k]).toBeCloseTo(value * scale, digits);
  });
}

describe('plane construction', () => {
  test('Point-Camera-Light is Equation 4', () => {
    fc.assert(
      fc.property(point, point, point, (p, c, l) => {
        const normal = cross(cross(minus(c, l), minus(p, l)), minus(p, l));
        fc.pre(Math.hypot(...normal) > 1e-3);
        expectPlane(build(pointCameraLight, p, [...c, 1], [...l, 1]), normal, l);
      }),
    );
  });

  test('Point-Point-Light is Equation 5', () => {
    fc.assert(
      fc.property(point, point, point, (a, b, l) => {
        const normal = cross(minus(a, l), minus(b, l));
        fc.pre(Math.hypot(...normal) > 1e-3);
        expectPlane(build(pointPointLight, a, b, [...l, 1]), normal, l);
      }),
    );
  });

  test('a directional light and an orthographic camera are the limits of far ones', () => {
    const far = (direction) => [...direction.map((value) => value * 1e9), 1];
    fc.assert(
      fc.property(point, point, point, point, (a, b, c, l) => {
        fc.pre(Math.hypot(...cross(c, l)) > 1 && Math.hypot(...cross(minus(a, b), l)) > 1);
        const facing = build(pointCameraLight, a, far(c), far(l));
        expectPlane(build(pointCameraLight, a, [...c, 0], [...l, 0]), facing.slice(0, 3), a, 4);
        const along = build(pointPointLight, a, b, far(l));
        expectPlane(build(pointPointLight, a, b, [...l, 0]), along.slice(0, 3), a, 4);
      }),
    );
  });

  test('points in line with the light give zeros, not NaN', () => {
    const light = [0, 5, 0, 1];
    expect(build(pointPointLight, [0, 0, 0], [0, 1, 0], light).map(Math.abs)).toEqual([0, 0, 0, 0]);
    expect(build(pointCameraLight, [0, 0, 0], [0, 2, 0, 1], light).map(Math.abs)).toEqual([0, 0, 0, 0]);
    expect(build(partPlane, [0, 5, 0], [0, 5, 0], light, light).map(Math.abs)).toEqual([0, 0, 0, 0]);
  });
});

describe.each([
  ['point', [0, 10, 0, 1]],
  ['directional', [0, 1, 0, 0]],
])("a part's plane under a %s light", (_, light) => {
  const camera = [0, 0, 10, 1];
  const throughRod = (end) => build(partPlane, minus([0, 0, 0], end), end, camera, light);

  test('holds a rod that lies across the view', () => expectPlane(throughRod([1, 0, 1]), [1, 0, -1], [0, 0, 0]));
  test('faces the camera when the rod points at it', () => expectPlane(throughRod([0.05, 0, 1]), [0, 0, 1], [0, 0, 0]));
  test('faces the camera when the rod points at the light', () =>
    expectPlane(throughRod([0.02, 1, 0.02]), [0, 0, 1], [0, 0, 0]));
  test('faces the camera with one point', () =>
    expectPlane(build(partPlane, [0, 1, 0], null, camera, light), [0, 0, 1], [0, 0, 0]));
});

describe('the split test', () => {
  // The inverse of a projection that looks down -z with a right-angled view, near 1 and far 3.
  const deviceToWorld = Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1 / 3, 0, 0, -1, 2 / 3);
  const depthAt = (distance) => 2 - 3 / distance;
  const device = coordinate.map((value) => value / 10);
  function toDevice(world) {
    const out = new Float64Array(6);
    planeToDevice(out, 2, Float64Array.from(world), deviceToWorld);
    return out;
  }

  /** Equation 7: the plane's depth at a pixel. */
  const splitDepth = (p, at, x, y) => -(p[at] * x + p[at + 1] * y + p[at + 3]) / p[at + 2];

  test('a wall 2 away splits at depth 0.5, whichever way it faces', () => {
    for (const sign of [1, -1]) {
      const wall = toDevice([0, 0, sign, 2 * sign]);
      expect(splitDepth(wall, 2, 0.3, -0.7)).toBeCloseTo(0.5, 12);
      expect([0.49, 0.51].map((z) => choosesZPass(wall, 2, 0.3, -0.7, z))).toEqual([true, false]);
    }
  });

  test('Equations 7 and 8 agree', () => {
    fc.assert(
      fc.property(plane, device, device, device, (split, x, y, z) => {
        const depth = splitDepth(split, 0, x, y);
        fc.pre(split[2] !== 0 && Math.abs(depth - z) > 1e-9);
        expect(choosesZPass(split, 0, x, y, z)).toBe(z < depth);
      }),
    );
  });

  test("Z-pass is chosen for surfaces on the camera's side of the plane", () => {
    fc.assert(
      fc.property(plane, device, device, device, (world, x, y, offset) => {
        const distance = 2 + offset;
        const side = dot(world, [x * distance, y * distance, -distance, 1]) * world[3];
        fc.pre(Math.abs(side) > 1e-6);
        expect(choosesZPass(toDevice(world), 2, x, y, depthAt(distance))).toBe(side > 0);
      }),
    );
  });

  test('a plane through the camera, or none at all, chooses Z-fail', () => {
    for (const world of [
      [1, 0, 1, 0],
      [0, 0, 0, 0],
      [Infinity, 0, 0, 1],
    ]) {
      expect(toDevice(world).every(Number.isFinite)).toBe(true);
      expect(choosesZPass(toDevice(world), 2, 0.5, 0.5, 0)).toBe(false);
    }
  });
});
