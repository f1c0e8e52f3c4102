import {
  CLUSTER,
  type Heap,
  type LoadedMesh,
  nextHalfEdge,
  type PreparedMesh,
  triangleOf,
} from '@splitplane/geometry/internal';
import { BORDER_REVERSED, EDGE_BYTES, EDGE_HIGHER, EDGE_LOWER, EDGE_TRIANGLE, EDGE_TWIN } from '../kernel/layout.ts';

/** The range may hold collapsed triangles besides the counted ones. */
export interface TriangleRange {
  readonly firstTriangle: number;
  readonly endTriangle: number;
  readonly triangleCount: number;
}

/** The edges of a mesh that is cut into pieces, as the silhouette kernels scan them. */
export interface EdgeList {
  readonly mesh: LoadedMesh;
  /** Packed as kernel/layout.ts says: first the inner edges, by cluster, and then the borders, by piece. */
  readonly edges: Uint32Array;
  /** Where each cluster's inner edges start. */
  readonly clusterStarts: Uint32Array;
  /** Where each piece's borders start: the edges with none of its triangles on their other side. */
  readonly borderStarts: readonly number[];
  /** Of `edges` and `clusterStarts`, in the heap. */
  readonly edgesAddress: number;
  readonly clusterStartsAddress: number;
}

export const clusterCountOf = ({ triangles }: PreparedMesh): number => (triangles.length / (3 * CLUSTER)) | 0;

function packEdges(mesh: PreparedMesh, pieces: readonly TriangleRange[]) {
  const { triangles, twins } = mesh;
  const isWithin = (h: number, { firstTriangle, endTriangle }: TriangleRange): boolean =>
    h >= 3 * firstTriangle && h < 3 * endTriangle;
  let halfEdges = 0;
  let innerHalves = 0;
  for (const piece of pieces) {
    for (let h = 3 * piece.firstTriangle; isWithin(h, piece); h++) innerHalves += Number(isWithin(twins[h], piece));
    halfEdges += 3 * piece.triangleCount;
  }

  const edges = new Uint32Array(((halfEdges - innerHalves / 2) * EDGE_BYTES) / 4);
  const clusterStarts = new Uint32Array(clusterCountOf(mesh) + 1);
  let inner = 0;
  let border = innerHalves / 2;
  const borderStarts = [border];
  for (const piece of pieces) {
    for (let h = 3 * piece.firstTriangle; isWithin(h, piece); h++) {
      const [from, to] = [triangles[h], triangles[nextHalfEdge(h)]];
      const isInner = isWithin(twins[h], piece);
      if (isInner ? from < to : from !== to) {
        const edge = (isInner ? inner++ : border++) * EDGE_BYTES;
        edges[(edge + EDGE_TRIANGLE) >> 2] = triangleOf(h);
        if (isInner) edges[(edge + EDGE_TWIN) >> 2] = triangleOf(twins[h]);
        else edges[(edge + BORDER_REVERSED) >> 2] = Number(from > to);
        edges[(edge + EDGE_LOWER) >> 2] = Math.min(from, to);
        edges[(edge + EDGE_HIGHER) >> 2] = Math.max(from, to);
      }
      clusterStarts[Math.floor(triangleOf(h) / CLUSTER) + 1] = inner;
    }
    borderStarts.push(border);
  }
  return { edges, clusterStarts, borderStarts };
}

/** The pieces must take all of the mesh's triangles, in order. May replace the heap's views. */
export function listEdges(mesh: LoadedMesh, pieces: readonly TriangleRange[], heap: Heap): EdgeList {
  const packed = packEdges(mesh.prepared, pieces);
  const edgesAddress = heap.store(packed.edges);
  const clusterStartsAddress = heap.store(packed.clusterStarts);
  mesh.blocks.push(edgesAddress, clusterStartsAddress);
  return { ...packed, mesh, edgesAddress, clusterStartsAddress };
}
