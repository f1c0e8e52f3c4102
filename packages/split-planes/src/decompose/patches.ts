// Cuts run between patches, so the search takes bounded time however fine the mesh is. Patches grow by rounds of
// heavy-edge matching, as in multilevel graph partitioning; in a small mesh each is one triangle or one
// convex shell.

import { type Buckets, countingSort, mortonCode, triangleOf } from '@splitplane/geometry/internal';
import { findConvexShells } from './convex-shells.ts';
import type { Surface } from './surface.ts';

/** A link is the border between two patches. */
interface Links {
  /** The two patches of link i, the lower first, are at 2i and 2i + 1. */
  readonly ends: Uint32Array;
  readonly lengths: Float32Array;
}

/** The patches after some number of rounds. */
interface Level extends Links {
  readonly areas: Float32Array;
  /** Some triangle of each patch. */
  readonly representatives: Uint32Array;
}

export interface Patches extends Links {
  readonly count: number;
  readonly patchOfTriangle: Uint32Array;
  /** x, y, z per patch. */
  readonly centres: Float64Array;
  readonly bones: Uint16Array;
  /** Per patch, its places in `ends`. For such a place, `at >> 1` is the link and `ends[at ^ 1]` the neighbour. */
  readonly around: Buckets;
  /** Per link, one half-edge of each of its edges. */
  readonly halfEdges: Buckets;
}

const MOST_PATCHES = 1600;

function triangleLevel({ twins, areas, edgeLengths }: Surface): Level {
  const ends = new Uint32Array(twins.length);
  const lengths = new Float32Array(twins.length >> 1);
  let count = 0;
  twins.forEach((twin, h) => {
    if (twin < h) return;
    ends[2 * count] = triangleOf(h);
    ends[2 * count + 1] = triangleOf(twin);
    lengths[count++] = edgeLengths[h];
  });
  const representatives = new Uint32Array(areas.length).map((_, t) => t);
  return { ends: ends.subarray(0, 2 * count), lengths: lengths.subarray(0, count), areas, representatives };
}

/**
 * Renames the links' patches, drops links inside a patch and sums the rest.
 * `linkOf` is each old link's new one, or -1 if it was dropped.
 */
function joinLinks(links: Links, renamed: Uint32Array, patchCount: number): Links & { linkOf: Int32Array } {
  const lows = new Uint32Array(links.lengths.length);
  for (let i = 0; i < lows.length; i++) lows[i] = Math.min(renamed[links.ends[2 * i]], renamed[links.ends[2 * i + 1]]);
  const ends = new Uint32Array(links.ends.length);
  const lengths = new Float32Array(lows.length);
  const linkOf = new Int32Array(lows.length).fill(-1);
  // Links come in order of their lower patch, so a repeated link is always the latest one made to its higher patch.
  const latest = new Int32Array(patchCount).fill(-1);
  let count = 0;
  for (const i of countingSort(lows, patchCount).order) {
    const high = renamed[links.ends[2 * i]] + renamed[links.ends[2 * i + 1]] - lows[i];
    if (high === lows[i]) continue;
    if (latest[high] < 0 || ends[2 * latest[high]] !== lows[i]) {
      ends[2 * count] = lows[i];
      ends[2 * count + 1] = high;
      latest[high] = count++;
    }
    linkOf[i] = latest[high];
    lengths[latest[high]] += links.lengths[i];
  }
  return { ends: ends.subarray(0, 2 * count), lengths: lengths.subarray(0, count), linkOf };
}

/**
 * Gives each of the smaller patches a partner to join. It prefers a small neighbour across a long border, on the same
 * bone and not yet taken. Loose patches, which have no neighbour, pair up with each other in Morton order.
 */
function choosePartners(surface: Surface, { ends, lengths, areas, representatives }: Level): Int32Array {
  const { points, triangles, bones } = surface;
  const sorted = areas.slice().sort();
  // Each pair removes one patch, so about twice the excess look for a partner, but never the largest quarter.
  const small = sorted[Math.min(Math.floor(0.75 * areas.length), 2 * (areas.length - MOST_PATCHES))];
  const { starts, order } = countingSort(ends, areas.length);
  const partners = new Int32Array(areas.length).fill(-1);
  const taken = new Uint8Array(areas.length);
  const loose: number[] = [];
  for (let p = 0; p < areas.length; p++) {
    if (taken[p] || areas[p] > small) continue;
    if (starts[p] === starts[p + 1]) loose.push(p);
    let best = -1;
    for (let i = starts[p]; i < starts[p + 1]; i++) {
      const other = ends[order[i] ^ 1];
      const reluctance =
        (taken[other] ? 2 : 1) * (bones[representatives[p]] === bones[representatives[other]] ? 1 : 100);
      const score = lengths[order[i] >> 1] / (reluctance * Math.sqrt(areas[p] + areas[other]) + 1e-30);
      if (score <= best) continue;
      best = score;
      partners[p] = other;
    }
    if (partners[p] >= 0) taken[p] = taken[partners[p]] = 1;
  }
  const keys = Uint32Array.from(loose, (p) => {
    const v = 3 * triangles[3 * representatives[p]];
    return mortonCode((points[v] + 1) / 2, (points[v + 1] + 1) / 2, (points[v + 2] + 1) / 2);
  });
  const nearby = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b] || a - b);
  for (let i = 1; i < nearby.length; i += 2) partners[loose[nearby[i]]] = loose[nearby[i - 1]];
  return partners;
}

/** Joins each patch to its partner, if it has one. */
function coarsen(level: Level, partners: Int32Array, patchOfTriangle: Uint32Array): Level {
  const representatives = level.representatives.filter((_, p) => partners[p] < 0);
  const renamed = new Uint32Array(partners.length);
  const areas = new Float32Array(representatives.length);
  for (let p = 0, count = 0; p < partners.length; p++) if (partners[p] < 0) renamed[p] = count++;
  for (let p = 0; p < partners.length; p++) {
    let root = p;
    while (partners[root] >= 0) root = partners[root];
    // Shortens the chain for the patches that follow.
    if (root !== p) partners[p] = root;
    renamed[p] = renamed[root];
    areas[renamed[p]] += level.areas[p];
  }
  for (let t = 0; t < patchOfTriangle.length; t++) patchOfTriangle[t] = renamed[patchOfTriangle[t]];
  const { ends, lengths } = joinLinks(level, renamed, representatives.length);
  return { ends, lengths, areas, representatives };
}

function findCentres({ points, triangles }: Surface, patchOfTriangle: Uint32Array, count: number): Float64Array {
  const sums = new Float64Array(3 * count);
  const corners = new Uint32Array(count);
  triangles.forEach((v, h) => {
    const patch = patchOfTriangle[triangleOf(h)];
    corners[patch]++;
    for (let k = 0; k < 3; k++) sums[3 * patch + k] += points[3 * v + k];
  });
  return sums.map((sum, i) => sum / corners[Math.floor(i / 3)]);
}

export function createPatches(surface: Surface): Patches {
  const finest = triangleLevel(surface);
  const patchOfTriangle = finest.representatives.slice();
  let level = coarsen(finest, findConvexShells(surface), patchOfTriangle);
  while (level.areas.length > MOST_PATCHES) level = coarsen(level, choosePartners(surface, level), patchOfTriangle);
  const count = level.areas.length;

  const { ends, lengths, linkOf } = joinLinks(finest, patchOfTriangle, count);
  const borders: number[] = [];
  const linkOfBorder: number[] = [];
  // This meets the edges in the order in which `triangleLevel` made links of them.
  let edge = 0;
  surface.twins.forEach((twin, h) => {
    if (twin < h) return;
    const link = linkOf[edge++];
    if (link < 0) return;
    borders.push(h);
    linkOfBorder.push(link);
  });
  const { starts, order } = countingSort(linkOfBorder, lengths.length);
  return {
    count,
    patchOfTriangle,
    centres: findCentres(surface, patchOfTriangle, count),
    bones: Uint16Array.from(level.representatives, (t) => surface.bones[t]),
    ends: ends.slice(),
    lengths: lengths.slice(),
    around: countingSort(ends, count),
    halfEdges: { starts, order: order.map((i) => borders[i]) },
  };
}
