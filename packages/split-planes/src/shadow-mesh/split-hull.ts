// A shadow mesh is stored by material, and each of its vertices borrows the skin and the morph displacements of a
// drawn vertex of that material.
import { BACK_DRAWN, countingSort, FRONT_DRAWN, type ShadowSurface } from '@splitplane/geometry/internal';
import type { Hull } from './hull.ts';
import { cornersOf, type DrawnMesh, type Run } from './runs.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** A drawn vertex of a run that moves as a hull vertex does: its own copy there, if it has one. */
export type LenderOf = (run: number, vertex: number) => number | undefined;

export function findLenders(drawn: DrawnMesh, runs: readonly Run[], weld: Uint32Array, kinds: Uint32Array): LenderOf {
  const lenders = runs.map((run) => {
    const byVertex = new Map<number, number>();
    const byKind = new Map<number, number>();
    for (const vertex of cornersOf(drawn, run)) {
      if (byVertex.has(weld[vertex])) continue;
      byVertex.set(weld[vertex], vertex);
      byKind.set(kinds[weld[vertex]], vertex);
    }
    return { byVertex, byKind };
  });
  return (run, vertex) => lenders[run].byVertex.get(vertex) ?? lenders[run].byKind.get(kinds[vertex]);
}

/** The hull's triangles, run by run. */
export function splitHull(hull: Hull, mesh: WeldedMesh, runCount: number, lenderOf: LenderOf): ShadowSurface[] {
  const { starts, order } = countingSort(mesh.runOfTriangle, runCount);
  return Array.from({ length: runCount }, (_, run) => {
    const triangles = order.subarray(starts[run], starts[run + 1]).filter((t) => !hull.gone[t]);
    const placeOf = new Map<number, number>();
    // Welding wound each shell one way, and made one of two faces back to back. The result is wound as drawn.
    const corners: number[] = [];
    for (const t of triangles) {
      const [a, b, c] = hull.triangles.subarray(3 * t, 3 * t + 3);
      if (mesh.drawnSides[t] & FRONT_DRAWN) corners.push(a, b, c);
      if (mesh.drawnSides[t] & BACK_DRAWN) corners.push(c, b, a);
    }
    const indices = Uint32Array.from(corners, (vertex) => {
      if (!placeOf.has(vertex)) placeOf.set(vertex, placeOf.size);
      return placeOf.get(vertex) ?? 0;
    });
    const vertices = [...placeOf.keys()];
    return {
      sourceVertex: Uint32Array.from(vertices, (vertex) => lenderOf(run, vertex) ?? vertex),
      positions: new Float32Array(3 * vertices.length).map((_, i) => hull.points[3 * vertices[(i / 3) | 0] + (i % 3)]),
      indices,
    };
  });
}
