import { CLUSTER } from '../mesh/pieces.ts';
import type { Piece } from '../mesh/prepare-mesh.ts';
import type { Heap } from './heap.ts';
import { BOTH_HALVES } from './kernels.ts';
import type { Shape } from './shape.ts';

/** Below this many clusters, cones settle too few to pay for themselves. */
const FEWEST_CLUSTERS_FOR_CONES = 48;

/** The latest piece's silhouette, and the room to find it in. All but the count and capacity are addresses. */
export interface Silhouette {
  /** The caller writes the light here, as x, y, z, w in the shape's space. */
  readonly light: number;
  facing: number;
  /** Room for a second byte per triangle, for the caller. */
  spareFacing: number;
  mixed: number;
  codes: number;
  edgeCount: number;
  /** The list starts with this many edges, and then the same ones again. */
  doubledCount: number;
  /** In triangles. */
  capacity: number;
}

export function createSilhouette(heap: Heap): Silhouette {
  return {
    light: heap.allocate(16),
    facing: 0,
    spareFacing: 0,
    mixed: 0,
    codes: 0,
    edgeCount: 0,
    doubledCount: 0,
    capacity: 0,
  };
}

function makeRoom(heap: Heap, out: Silhouette, triangleCount: number): void {
  heap.free(out.facing);
  // Two facing bytes a triangle, a word a cluster, and three codes a triangle with one to spare for the scan.
  out.facing = heap.allocate(15 * triangleCount + 16);
  out.spareFacing = out.facing + triangleCount;
  out.mixed = out.spareFacing + triangleCount;
  out.codes = out.mixed + triangleCount;
  out.capacity = triangleCount;
}

export const firstClusterOf = (piece: Piece): number => piece.firstTriangle / CLUSTER;
export const endClusterOf = (piece: Piece): number =>
  ((piece.firstTriangle + piece.triangleCount + CLUSTER - 1) / CLUSTER) | 0;

/**
 * Finds the boundary, with multiplicity, of the piece's casting triangles once they are turned from the light.
 * A boundary is always closed, so this holds for any soup and any cut.
 */
export function findSilhouette(heap: Heap, shape: Shape, piece: Piece, halves: number, out: Silhouette): void {
  const { edges, cones, prepared } = shape.mesh;
  const { clusterEdges } = prepared;
  const padded = (clusterEdges.length - 1) * CLUSTER;
  if (out.capacity < padded) makeRoom(heap, out, padded);
  const { kernels } = heap;
  const { light, facing, mixed, codes } = out;
  const first = firstClusterOf(piece);
  const last = endClusterOf(piece);
  let end: number;
  if (shape.deformed || last - first < FEWEST_CLUSTERS_FOR_CONES) {
    kernels.classify(shape.planes, first, last, light, facing);
    end = kernels.scanEdges(edges, clusterEdges[first], clusterEdges[last], facing, codes);
  } else {
    const count = kernels.classifyByCones(
      shape.planes,
      cones,
      clusterEdges.length + 2,
      first,
      last,
      light,
      facing,
      mixed,
    );
    end = kernels.scanClusters(edges, shape.mesh.clusterEdges, mixed, count, facing, codes);
  }
  out.doubledCount = halves === BOTH_HALVES ? (end - codes) >> 2 : 0;
  if (out.doubledCount > 0) {
    // Two casting triangles fold over such an edge, and each is bounded by it.
    heap.u8.copyWithin(end, codes, end);
    end += end - codes;
  }
  if (piece.borderCount > 0) {
    end = kernels.scanBorders(edges, piece.firstBorder, piece.firstBorder + piece.borderCount, facing, halves, end);
  }
  out.edgeCount = (end - codes) >> 2;
}
