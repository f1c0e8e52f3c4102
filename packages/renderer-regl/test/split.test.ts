import { PART_STRIDE } from '@splitplane/volumes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endOfBatch, findRun } from '../src/count/split-batches.ts';
import { appendSplitSurface, MOST_SURFACE_VERTICES } from '../src/count/split-surface.ts';

const SEEDED = { seed: 1, numRuns: 300 };
const VIEWPORT = { width: 64, height: 48 };
const coefficient = fc.oneof(fc.constant(0), fc.integer({ min: -1000, max: 1000 }));
const rectangle = fc
  .tuple(fc.nat(40), fc.nat(30), fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 18 }))
  .map(([x, y, width, height]) => [x, y, x + width, y + height]);

function surfaceOf(plane, box) {
  const out = { positions: new Float32Array(4 * MOST_SURFACE_VERTICES), vertexCount: 0, version: 0 };
  appendSplitSurface(out, Float32Array.of(...plane, 0, 0, ...box), 0, VIEWPORT);
  return Array.from({ length: out.vertexCount / 3 }, (_, t) =>
    [0, 1, 2].map((k) => [...out.positions.subarray(12 * t + 4 * k, 12 * t + 4 * k + 3)]),
  );
}

test("a split surface covers its part's rectangle once, at the plane's depth clamped to the depth range", () => {
  const plane = fc.tuple(coefficient, coefficient, coefficient, coefficient).filter((p) => p.some(Boolean));
  fc.assert(
    fc.property(plane, rectangle, ([a, b, c, d], box) => {
      let covered = 0;
      for (const [p, q, r] of surfaceOf([a, b, c, d], box)) {
        const area = ((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])) / 2;
        covered += Math.abs(area);
        if (Math.abs(area) < 1e-6) continue;
        const [x, y, z] = p.map((value, k) => (value + q[k] + r[k]) / 3);
        // Equation 7. With no z coefficient the plane is edge-on, and lies beyond one end of the range or the other.
        expect(z).toBeCloseTo(Math.min(Math.max(-(a * x + b * y + d) / c, -1), 1), 3);
      }
      expect(covered).toBeCloseTo((4 * (box[2] - box[0]) * (box[3] - box[1])) / (VIEWPORT.width * VIEWPORT.height), 5);
    }),
    SEEDED,
  );
});

test('a NaN plane makes no triangle', () => {
  expect(surfaceOf([Number.NaN, 0, 1, 0], [0, 0, 8, 8])).toEqual([]);
});

test('a batch is the longest run of parts that share no pixel', () => {
  const pixelsOf = ([left, bottom, right, top]) =>
    Array.from({ length: 64 * 48 }, (_, i) => i).filter(
      (i) => i % 64 >= left && i % 64 < right && i >> 6 >= bottom && i >> 6 < top,
    );
  const disjoint = (boxes) => new Set(boxes.flatMap(pixelsOf)).size === boxes.flatMap(pixelsOf).length;
  fc.assert(
    fc.property(fc.array(rectangle, { minLength: 1 }), (boxes) => {
      const parts = Float32Array.from(boxes.flatMap((box) => [...Array(PART_STRIDE - 4).fill(0), ...box]));
      const end = endOfBatch({ parts, partCount: boxes.length }, 0);
      expect(disjoint(boxes.slice(0, end))).toBe(true);
      if (end < boxes.length) expect(disjoint(boxes.slice(0, end + 1))).toBe(false);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('runs are found by part, when parts repeat or are missing', () => {
  const draw = { runs: Int32Array.of(1, 0, 4, 1, 4, 4, 4, 8, 4, 0, 0, 0), runCount: 3 };
  expect([0, 1, 2, 4, 5].map((part) => findRun(draw, part))).toEqual([0, 0, 2, 2, 3]);
});
