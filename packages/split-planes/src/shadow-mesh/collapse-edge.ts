import type { Allowances } from './allowances.ts';
import { createFitTest } from './fit.ts';
import { createPlacement } from './placement.ts';
import { createRingFinder, type Ring, type RingSource } from './ring.ts';

export interface CollapseRules extends Pick<Allowances, 'barredSides' | 'seals'> {
  /** As a distance. */
  readonly tolerance: number;
  /** 1 for each vertex that must stay where it is. */
  readonly locked: Uint8Array;
  /** Whether a triangle can take a vertex for a corner. */
  canUse(triangle: number, vertex: number): boolean;
}

/**
 * Returns a function that merges `from` into `into`, which may move, if the hull then stays behind the drawn surface and
 * near it. Its result is the triangles that changed, valid until the next call, or undefined.
 */
export function createCollapser(
  source: RingSource,
  { barredSides, seals, tolerance, locked, canUse }: CollapseRules,
): (from: number, into: number) => readonly number[] | undefined {
  const { hull, samples } = source;
  const findRing = createRingFinder(source);
  const placement = createPlacement(source, barredSides);
  const fits = createFitTest(source, seals, tolerance);
  const ring: Ring = { from: 0, into: 0, triangles: [], staying: 0, samples: [], poses: [] };
  const merged = new Float64Array(3);
  const holders: number[] = [];

  function fitsUnmoved(): boolean {
    for (let k = 0; k < 3; k++) merged[k] = hull.points[3 * ring.into + k];
    return placement.mayStay() && fits(ring, merged, holders);
  }
  const fitsMoved = (): boolean => !locked[ring.into] && placement.findBest(merged) && fits(ring, merged, holders);

  return (from, into) => {
    ring.from = from;
    ring.into = into;
    if (locked[from] || !findRing(ring)) return undefined;
    if (!ring.triangles.every((triangle) => canUse(triangle, into))) return undefined;
    placement.start(ring);
    if (!(placement.isExact() ? fitsUnmoved() || fitsMoved() : fitsMoved() || fitsUnmoved())) return undefined;
    hull.merge(from, into);
    hull.points.set(merged, 3 * into);
    samples.handOver(ring.triangles, ring.samples, holders);
    return ring.triangles;
  };
}
