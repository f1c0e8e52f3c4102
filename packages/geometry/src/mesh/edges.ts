import { type Buckets, countingSort } from './counting-sort.ts';

/** Half-edge 3t + k runs from corner k of triangle t to the next corner. */
export const nextHalfEdge = (h: number): number => (h % 3 === 2 ? h - 2 : h + 1);
export const triangleOf = (h: number): number => (h / 3) | 0;

/** Groups half-edges by their unordered pair of vertices, in linear time whatever the valence. */
export function groupEdges(triangles: Uint32Array, vertexCount: number): Buckets {
  const lows = new Uint32Array(triangles.length);
  for (let h = 0; h < lows.length; h++) lows[h] = Math.min(triangles[h], triangles[nextHalfEdge(h)]);
  const edgeOf = new Uint32Array(triangles.length);
  // Half-edges are visited in order of their lower vertex. By higher vertex, these hold the last lower one that was
  // joined to it, and the number of that edge.
  const seenFrom = new Int32Array(vertexCount).fill(-1);
  const edgeTo = new Uint32Array(vertexCount);
  let edgeCount = 0;
  for (const h of countingSort(lows, vertexCount).order) {
    const high = Math.max(triangles[h], triangles[nextHalfEdge(h)]);
    if (seenFrom[high] !== lows[h]) {
      seenFrom[high] = lows[h];
      edgeTo[high] = edgeCount++;
    }
    edgeOf[h] = edgeTo[high];
  }
  return countingSort(edgeOf, edgeCount);
}
