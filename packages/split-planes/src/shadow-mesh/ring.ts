import { type Hull, hasCorner } from './hull.ts';
import { applyMap, type Motion } from './motion.ts';
import type { Samples } from './samples.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** Rings larger than this are left alone: they cost time, and their triangles are slivers. */
export const LARGEST_RING = 64;

/** What the collapse of one edge touches. */
export interface Ring {
  /** The vertex that goes, and the one that stays. */
  from: number;
  into: number;
  /** The triangles at either vertex. The first `staying` of them have only one of the two, and outlive the collapse. */
  readonly triangles: number[];
  staying: number;
  /** The samples that they hold. */
  readonly samples: number[];
  /** The poses that bend it, and pose 0 first. */
  readonly poses: number[];
}

export interface RingSource {
  readonly mesh: WeldedMesh;
  readonly hull: Hull;
  readonly samples: Samples;
  readonly motion: Motion;
}

/** Returns a function that fills in a ring from its two vertices, or is false if their collapse would tear the mesh or cross a seam. */
export function createRingFinder({ mesh, hull, samples, motion }: RingSource): (ring: Ring) => boolean {
  const { triangles } = hull;
  const atFrom: number[] = [];
  const atInto: number[] = [];
  const vertices: number[] = [];

  const wouldCoincide = (t: number, other: number, from: number): boolean =>
    [0, 1, 2].every((k) => triangles[3 * t + k] === from || hasCorner(triangles, other, triangles[3 * t + k]));

  /** The link condition: the ends have no neighbours in common but the tips of the edge's own two triangles. */
  function keepsTopology({ from, into }: Ring): boolean {
    let common = 0;
    for (const t of atFrom) {
      // One closed fan surrounds `from`, so each neighbour follows it in exactly one triangle.
      const corner = triangles[3 * t] === from ? 1 : triangles[3 * t + 1] === from ? 2 : 0;
      const neighbour = triangles[3 * t + corner];
      if (neighbour !== into && atInto.some((other) => hasCorner(triangles, other, neighbour))) common++;
    }
    if (common !== 2) return false;
    // A tetrahedron passes that test, and would fold flat.
    return (
      atFrom.length > 3 ||
      !atFrom.some((t) => !hasCorner(triangles, t, into) && atInto.some((other) => wouldCoincide(t, other, from)))
    );
  }

  /** A vertex between materials may go only along their seam, or one of them would spread over the other. */
  function keepsSeams({ into }: Ring): boolean {
    const hasSeveral = (list: number[]): boolean =>
      list.some((t) => mesh.runOfTriangle[t] !== mesh.runOfTriangle[list[0]]);
    return !hasSeveral(atFrom) || hasSeveral(atFrom.filter((t) => hasCorner(triangles, t, into)));
  }

  function findPoses(ring: Ring): void {
    ring.poses.length = 0;
    ring.poses.push(0);
    if (motion.poseCount === 1) return;
    vertices.length = 0;
    for (let k = 0; k < 3; k++) {
      for (const t of ring.triangles) vertices.push(triangles[3 * t + k]);
      for (const sample of ring.samples) vertices.push(mesh.triangles[3 * samples.drawnTriangle[sample] + k]);
    }
    if (vertices.every((vertex) => motion.kinds[vertex] === motion.kinds[ring.into])) return;
    for (let pose = 1; pose < motion.poseCount; pose++) {
      if (vertices.some((vertex) => motion.moves(pose, vertex))) ring.poses.push(pose);
    }
  }

  return (ring) => {
    atFrom.length = atInto.length = ring.triangles.length = ring.samples.length = 0;
    hull.trianglesAt(ring.from, atFrom);
    hull.trianglesAt(ring.into, atInto);
    if (atFrom.length + atInto.length > LARGEST_RING || !keepsTopology(ring) || !keepsSeams(ring)) return false;
    for (const t of atFrom) if (!hasCorner(triangles, t, ring.into)) ring.triangles.push(t);
    for (const t of atInto) if (!hasCorner(triangles, t, ring.from)) ring.triangles.push(t);
    ring.staying = ring.triangles.length;
    for (const t of atFrom) if (hasCorner(triangles, t, ring.into)) ring.triangles.push(t);
    for (const t of ring.triangles) samples.heldBy(t, ring.samples);
    findPoses(ring);
    return true;
  };
}

/**
 * Writes nine coordinates for each of a ring's triangles in a pose: as they are, or with both ends of the edge at
 * `merged`, a point at rest. `map` is left as that of the vertex that stays.
 */
export function placeRing(
  out: Float64Array,
  map: Float64Array,
  { hull, motion }: RingSource,
  ring: Ring,
  pose: number,
  merged?: Float64Array,
): void {
  for (let i = 0; i < 3 * ring.triangles.length; i++) {
    const vertex = hull.triangles[3 * ring.triangles[(i / 3) | 0] + (i % 3)];
    const isMerged = merged && (vertex === ring.from || vertex === ring.into);
    if (pose === 0) {
      for (let k = 0; k < 3; k++) out[3 * i + k] = isMerged ? merged[k] : hull.points[3 * vertex + k];
      continue;
    }
    motion.mapOf(map, pose, isMerged ? ring.into : vertex);
    applyMap(out, 3 * i, map, isMerged ? merged : hull.points, isMerged ? 0 : 3 * vertex);
  }
  motion.mapOf(map, pose, ring.into);
}

/** The corners that `placeRing` writes, as indices. */
export const RING_CORNERS: Uint32Array = new Uint32Array(3 * LARGEST_RING).map((_, i) => i);
