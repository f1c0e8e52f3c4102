import { nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { distanceBetween } from '../decompose/vector.ts';
import type { Allowances } from './allowances.ts';
import { applyMap, type Motion } from './motion.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** Points of the drawn surface. Each belongs to a triangle of the hull that is within its allowance. */
export interface Samples {
  /** The drawn triangle that each lies on. */
  readonly drawnTriangle: Uint32Array;
  readonly allowances: Float64Array;
  /** Appends the samples of a hull triangle to `out`. */
  heldBy(triangle: number, out: number[]): void;
  /** Takes all samples from `triangles`, and gives each of `samples` to the matching one of `holders`. */
  handOver(triangles: readonly number[], samples: readonly number[], holders: readonly number[]): void;
  place(out: Float64Array, sample: number, pose: number): void;
}

/** The weights of a triangle's corners at its corners, at the middles of its edges, and at its own middle. */
const SITES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
  [1 / 3, 1 / 3, 1 / 3],
];
const FIRST_EDGE_SITE = 3;
const MIDDLE_SITE = 6;

/** Every vertex, and the middle of every edge and triangle that is longer than its allowance. */
function chooseSites({ triangles, twins, points, weld, runOfTriangle }: WeldedMesh, { distances, seals }: Allowances) {
  const drawnTriangle: number[] = [];
  const sites: number[] = [];
  function add(triangle: number, site: number): void {
    drawnTriangle.push(triangle);
    sites.push(site);
  }
  // A vertex is sampled for the triangle with the least allowance there. It is sampled again for a triangle that seals,
  // and for each material along a seam, since `fit.ts` lets only triangles of the same sort hold those samples.
  // These two arrays give each vertex's chosen triangle as the half-edge that starts at the vertex.
  const strictest = new Int32Array(weld.length).fill(-1);
  const sealing = strictest.slice();
  const allowanceAt = (h: number): number => (h < 0 ? Infinity : distances[triangleOf(h)]);
  distances.forEach((allowance, t) => {
    let hasLongEdge = false;
    for (let h = 3 * t; h < 3 * t + 3; h++) {
      if (allowance < allowanceAt(strictest[triangles[h]])) strictest[triangles[h]] = h;
      if (seals[t]) sealing[triangles[h]] = h;
      if (twins[h] >= 0 && runOfTriangle[triangleOf(twins[h])] !== runOfTriangle[t]) add(t, h % 3);
      if (distanceBetween(points, triangles[h], triangles[nextHalfEdge(h)]) <= allowance) continue;
      hasLongEdge = true;
      // Of an edge's two triangles, the one with less allowance samples it, or else the first.
      const beyond = allowanceAt(twins[h]);
      if (allowance < beyond || (allowance === beyond && h < twins[h])) add(t, FIRST_EDGE_SITE + (h % 3));
    }
    if (hasLongEdge) add(t, MIDDLE_SITE);
  });
  for (const h of strictest) if (h >= 0) add(triangleOf(h), h % 3);
  for (const h of sealing) if (h >= 0 && !seals[triangleOf(strictest[triangles[h]])]) add(triangleOf(h), h % 3);
  return { drawnTriangle: Uint32Array.from(drawnTriangle), sites: Uint8Array.from(sites) };
}

export function takeSamples(mesh: WeldedMesh, allowances: Allowances, motion: Motion): Samples {
  const { distances } = allowances;
  const { drawnTriangle, sites } = chooseSites(mesh, allowances);
  // Each hull triangle has a linked list of its samples.
  const first = new Int32Array(distances.length).fill(-1);
  const next = new Int32Array(sites.length);
  function link(sample: number, triangle: number): void {
    next[sample] = first[triangle];
    first[triangle] = sample;
  }
  for (let sample = 0; sample < sites.length; sample++) link(sample, drawnTriangle[sample]);
  const map = new Float64Array(12);
  const corner = new Float64Array(3);
  function place(out: Float64Array, sample: number, pose: number): void {
    const weights = SITES[sites[sample]];
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < 3; i++) {
      if (weights[i] === 0) continue;
      const vertex = mesh.triangles[3 * drawnTriangle[sample] + i];
      motion.mapOf(map, pose, vertex);
      applyMap(corner, 0, map, mesh.points, 3 * vertex);
      for (let k = 0; k < 3; k++) out[k] += weights[i] * corner[k];
    }
  }
  const atRest = new Float64Array(3 * sites.length);
  for (let sample = 0; sample < sites.length; sample++) place(atRest.subarray(3 * sample), sample, 0);

  return {
    drawnTriangle,
    allowances: Float64Array.from(drawnTriangle, (t) => distances[t]),
    heldBy(triangle, out) {
      for (let sample = first[triangle]; sample >= 0; sample = next[sample]) out.push(sample);
    },
    handOver(triangles, samples, holders) {
      for (const t of triangles) first[t] = -1;
      for (let i = 0; i < samples.length; i++) link(samples[i], holders[i]);
    },
    place(out, sample, pose) {
      if (pose > 0) place(out, sample, pose);
      else for (let k = 0; k < 3; k++) out[k] = atRest[3 * sample + k];
    },
  };
}
