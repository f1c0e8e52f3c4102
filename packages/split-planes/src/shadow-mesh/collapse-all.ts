import { countingSort, nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { distanceBetween } from '../decompose/vector.ts';
import { type CollapseRules, createCollapser } from './collapse-edge.ts';
import { addPlane, QUADRIC, quadricAt, WEIGHT } from './quadric.ts';
import type { RingSource } from './ring.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** The share of the untried edges, cheapest first, that one pass tries before all are ranked again. */
const PASS_SHARE = 0.5;
/** Among edges of equal error, as on a flat, this puts the short ones first. */
const LENGTH_WEIGHT = 1e-5;
/**
 * Edges are ranked by the first bits of their cost as a 32-bit float, which gives two ranks for each doubling.
 * Within a rank they keep the mesh's order, which suits the cache.
 */
const RANK_BITS = 10;

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);

function rankOf(cost: number): number {
  float[0] = Math.abs(cost);
  return floatBits[0] >>> (32 - RANK_BITS);
}

/** For each vertex, the planes of its triangles, weighted by area. The origin is the least corner of the bounds. */
function vertexQuadrics({ triangles, points, normals, areas, bounds, weld }: WeldedMesh): Float64Array {
  const quadrics = new Float64Array(QUADRIC * weld.length);
  triangles.forEach((vertex, h) => {
    const at = 3 * triangleOf(h);
    let d = 0;
    for (let k = 0; k < 3; k++) d += normals[at + k] * (points[3 * vertex + k] - bounds[k]);
    addPlane(quadrics, QUADRIC * vertex, normals[at], normals[at + 1], normals[at + 2], d, areas[at / 3]);
  });
  return quadrics;
}

/** Collapses the hull's edges, those that change its shape least first, until the rules allow no more. */
export function collapseAll(source: RingSource, rules: CollapseRules): void {
  const { points, triangles, gone } = source.hull;
  const { bounds, weld } = source.mesh;
  const { locked } = rules;
  const collapse = createCollapser(source, rules);
  const quadrics = vertexQuadrics(source.mesh);
  // Counted in collapses: an edge that failed is tried again only once its surroundings have changed.
  let clock = 1;
  const failedAt = new Uint32Array(triangles.length);
  const changedAt = new Uint32Array(weld.length).fill(clock);
  const mergedAt = new Uint32Array(weld.length);
  let halfEdges = Array.from(triangles.keys());

  /** The mean squared distance of `into` from the planes that both vertices stand for. */
  function errorOf(from: number, into: number): number {
    if (locked[from]) return Infinity;
    const x = points[3 * into] - bounds[0];
    const y = points[3 * into + 1] - bounds[1];
    const z = points[3 * into + 2] - bounds[2];
    const sum = quadricAt(quadrics, QUADRIC * from, x, y, z) + quadricAt(quadrics, QUADRIC * into, x, y, z);
    return sum / (quadrics[QUADRIC * from + WEIGHT] + quadrics[QUADRIC * into + WEIGHT] || 1);
  }

  /** Picks one of an edge's two halves by where its ends are, so that the result does not depend on their numbers. */
  function comesAfter(a: number, b: number): boolean {
    for (let k = 0; k < 3; k++)
      if (points[3 * a + k] !== points[3 * b + k]) return points[3 * a + k] > points[3 * b + k];
    return a > b;
  }

  function rankEdges(): Uint32Array {
    const edges: number[] = [];
    const ranks: number[] = [];
    halfEdges = halfEdges.filter((h) => !gone[triangleOf(h)]);
    for (const h of halfEdges) {
      const [a, b] = [triangles[h], triangles[nextHalfEdge(h)]];
      if (comesAfter(a, b) || (locked[a] && locked[b])) continue;
      if (failedAt[h] >= Math.max(changedAt[a], changedAt[b])) continue;
      ranks.push(rankOf(Math.min(errorOf(a, b), errorOf(b, a)) + LENGTH_WEIGHT * distanceBetween(points, a, b) ** 2));
      edges.push(h);
    }
    return countingSort(ranks, 2 ** RANK_BITS).order.map((i) => edges[i]);
  }

  function merge(from: number, into: number): boolean {
    const changed = collapse(from, into);
    if (!changed) return false;
    mergedAt[into] = ++clock;
    for (const t of changed) for (let h = 3 * t; h < 3 * t + 3; h++) changedAt[triangles[h]] = clock;
    for (let i = 0; i < QUADRIC; i++) quadrics[QUADRIC * into + i] += quadrics[QUADRIC * from + i];
    return true;
  }

  for (let edges = rankEdges(); edges.length > 0; edges = rankEdges()) {
    const rankedAt = clock;
    for (const h of edges.slice(0, Math.ceil(PASS_SHARE * edges.length) + 8)) {
      const [a, b] = [triangles[h], triangles[nextHalfEdge(h)]];
      if (gone[triangleOf(h)] || Math.max(mergedAt[a], mergedAt[b]) > rankedAt) continue;
      const [from, into] = errorOf(a, b) <= errorOf(b, a) ? [a, b] : [b, a];
      if (!merge(from, into) && !merge(into, from)) failedAt[h] = clock;
    }
  }
}
