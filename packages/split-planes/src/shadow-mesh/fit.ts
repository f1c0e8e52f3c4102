import { nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { distanceBetween } from '../decompose/vector.ts';
import { createFoldTest } from './folds.ts';
import { createNearDrawn } from './near-drawn.ts';
import { LARGEST_RING, placeRing, type Ring, type RingSource } from './ring.ts';
import { squaredDistanceToTriangle } from './triangle-distance.ts';

/** A triangle within this share of a sample's allowance holds it as well as the nearest would. */
const NEAR_ENOUGH = 0.5;

/**
 * Returns a function that tells whether a ring, with its edge collapsed to `merged`, is still near the drawn surface in
 * all its poses. If so, `holders` has a near triangle for each of its samples.
 */
export function createFitTest(
  source: RingSource,
  seals: Uint8Array,
  tolerance: number,
): (ring: Ring, merged: Float64Array, holders: number[]) => boolean {
  const { mesh, hull, samples } = source;
  const [before, after] = [0, 1].map(() => new Float64Array(9 * LARGEST_RING));
  const point = new Float64Array(3);
  const map = new Float64Array(12);
  const folds = createFoldTest();
  const { isNearTriangle, isNearAny } = createNearDrawn(mesh, Math.max(tolerance, mesh.rounding));

  /**
   * Whether `merged` is near one of the run's drawn triangles on which the ring's samples lie. It tries the last
   * samples first, because the edge's own triangles hold those.
   */
  function isNearRun(ring: Ring, merged: Float64Array, run: number): boolean {
    for (let last = ring.samples.length - 1; last >= 0; last--) {
      const sample = ring.samples[last];
      const t = samples.drawnTriangle[sample];
      if (mesh.runOfTriangle[t] === run && isNearTriangle(merged, t, samples.allowances[sample])) return true;
    }
    return false;
  }

  function keepsVertexNear(ring: Ring, merged: Float64Array): boolean {
    const runs = new Set(ring.triangles.map((t) => mesh.runOfTriangle[t]));
    return [...runs].every((run) => isNearRun(ring, merged, run));
  }

  /**
   * Whether a hull triangle may hold a sample of the drawn triangle `own`. It must have the same material, since a game
   * may hide the others, and it must seal if `own` does.
   */
  const mayHold = (triangle: number, own: number): boolean =>
    mesh.runOfTriangle[triangle] === mesh.runOfTriangle[own] && seals[triangle] >= seals[own];

  function holdsSamples(ring: Ring, pose: number, holders: number[]): boolean {
    let nearest = 0;
    for (let i = 0; i < ring.samples.length; i++) {
      samples.place(point, ring.samples[i], pose);
      const most = samples.allowances[ring.samples[i]] ** 2;
      const enough = pose === 0 ? NEAR_ENOUGH ** 2 * most : most;
      const own = samples.drawnTriangle[ring.samples[i]];
      let least = Infinity;
      // Neighbouring samples mostly share a triangle, so each search starts where the last one ended.
      for (let tried = 0, j = nearest; tried < ring.staying && least > enough; tried++, j = (j + 1) % ring.staying) {
        if (!mayHold(ring.triangles[j], own)) continue;
        const distance = squaredDistanceToTriangle(point, after, 9 * j, Math.min(least, most));
        if (!(distance < least)) continue;
        least = distance;
        nearest = j;
      }
      if (!(least <= most)) return false;
      if (pose === 0) holders[i] = ring.triangles[nearest];
    }
    return true;
  }

  /**
   * Samples show that the drawn surface is near the hull, but not the reverse. The floor of a groove could sink far
   * while its walls hold its samples, so the middle of each long edge that moves is tried too, against its own
   * material.
   */
  function keepsEdgesNear({ from, into, triangles, staying }: Ring): boolean {
    for (let h = 0; h < 3 * staying; h++) {
      const triangle = triangles[triangleOf(h)];
      const start = hull.triangles[3 * triangle + (h % 3)];
      const end = nextHalfEdge(h);
      if ((start !== from && start !== into) || distanceBetween(after, h, end) <= tolerance) continue;
      for (let k = 0; k < 3; k++) point[k] = (after[3 * h + k] + after[3 * end + k]) / 2;
      if (!isNearAny(point, mesh.runOfTriangle[triangle])) return false;
    }
    return true;
  }

  return (ring, merged, holders) =>
    ring.poses.every((pose) => {
      placeRing(after, map, source, ring, pose, merged);
      if (pose === 0) {
        placeRing(before, map, source, ring, 0);
        if (folds(before, after, ring.staying) || !keepsVertexNear(ring, merged)) return false;
      }
      return holdsSamples(ring, pose, holders) && (pose > 0 || keepsEdgesNear(ring));
    });
}
