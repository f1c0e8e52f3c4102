import { expect, test } from 'vitest';
import { CULLED_COST, countSide, placeOnCurve, STEPS } from '../src/decompose/cost-curve.ts';
import { COLUMNS, ROWS } from '../src/decompose/depth-tiles.ts';

// A side 0.04 wide hangs from (0, 0, 4) under a far light, so it covers one column of the lower 48 tiles. A split
// plane at distance d faces the camera, and gives it the lean (4 - d) / d. Costs leave out the charge for culled tiles.
function costs(nearest: number, farthest: number, planeDistances: number[]) {
  const ranges = new Float32Array(2 * COLUMNS * ROWS).map((_, i) => 1 / (i % 2 ? farthest : nearest));
  const builder = { changes: new Float64Array(STEPS + 1), ranges, light: [0, 1e4, 4] as const };
  countSide(builder, [0, 0, 4], [0.04, 0, 0], 0.5);
  return planeDistances.map((d) => {
    const steps = Math.round(placeOnCurve((4 - d) / d));
    return (
      Math.round(builder.changes.subarray(0, steps + 1).reduce((sum, change) => sum + change) - 48 * CULLED_COST) + 0
    );
  });
}

test('a side costs its area only when the surface lies between it and the plane', () => {
  expect(costs(4.4, 4.4, [3, 4, 4.2, 4.8])).toEqual([0, 0, 0, 48]);
  expect(costs(3.6, 3.6, [3, 3.8, 4, 5])).toEqual([48, 0, 0, 0]);
});

test("no plane saves a side that lies within its tiles' depth range", () => {
  expect(costs(3.6, 4.4, [3, 4, 5])).toEqual([48, 48, 48]);
});
