import {
  type Cached,
  CLUSTER,
  cached,
  type Heap,
  type LoadedMesh,
  nextHalfEdge,
  type PreparedMesh,
  triangleOf,
} from '@splitplane/geometry/internal';
import { BORDER_REVERSED, EDGE_BYTES, EDGE_HIGHER, EDGE_LOWER, EDGE_TRIANGLE, EDGE_TWIN } from '../kernel/layout.ts';

/** A mesh's edges, as the silhouette kernels scan them. */
export interface EdgeList {
  /** Packed as kernel/layout.ts says: first the inner edges, by cluster, and then the borders, by piece. */
  readonly edges: Uint32Array;
  /** Where each cluster's inner edges start. */
  readonly clusterStarts: Uint32Array;
  /** Where each piece's borders start: the edges with none of its triangles on their other side. */
  readonly borderStarts: Uint32Array;
  /** Of the first two, in the heap. */
  readonly edgesAddress: number;
  readonly clusterStartsAddress: number;
}

export const clusterCountOf = ({ triangles }: PreparedMesh): number => (triangles.length / (3 * CLUSTER)) | 0;

function packEdges(mesh: PreparedMesh) {
  const { triangles, twins, pieces } = mesh;
  const isWithin = (h: number, { firstTriangle, triangleCount }: (typeof pieces)[number]): boolean =>
    h >= 3 * firstTriangle && h < 3 * (firstTriangle + triangleCount);
  let halfEdges = 0;
  let innerHalves = 0;
  for (const piece of pieces) {
    for (let h = 3 * piece.firstTriangle; isWithin(h, piece); h++) innerHalves += Number(isWithin(twins[h], piece));
    halfEdges += 3 * piece.triangleCount;
  }

  const edges = new Uint32Array(((halfEdges - innerHalves / 2) * EDGE_BYTES) / 4);
  const clusterStarts = new Uint32Array(clusterCountOf(mesh) + 1);
  const borderStarts = new Uint32Array(pieces.length + 1);
  let inner = 0;
  let border = innerHalves / 2;
  borderStarts[0] = border;
  for (const piece of pieces) {
    for (let h = 3 * piece.firstTriangle; isWithin(h, piece); h++) {
      const [from, to] = [triangles[h], triangles[nextHalfEdge(h)]];
      const isInner = isWithin(twins[h], piece);
      if (!isInner || from < to) {
        const edge = (isInner ? inner++ : border++) * EDGE_BYTES;
        edges[(edge + EDGE_TRIANGLE) >> 2] = triangleOf(h);
        if (isInner) edges[(edge + EDGE_TWIN) >> 2] = triangleOf(twins[h]);
        else edges[(edge + BORDER_REVERSED) >> 2] = Number(from > to);
        edges[(edge + EDGE_LOWER) >> 2] = Math.min(from, to);
        edges[(edge + EDGE_HIGHER) >> 2] = Math.max(from, to);
      }
      clusterStarts[Math.floor(triangleOf(h) / CLUSTER) + 1] = inner;
    }
    borderStarts[piece.index + 1] = border;
  }
  return { edges, clusterStarts, borderStarts };
}

/** Made when first asked for, which may replace the heap's views. */
export const edgeListOf: Cached<LoadedMesh, EdgeList, Heap> = cached((mesh, heap) => {
  const packed = packEdges(mesh.prepared);
  const edgesAddress = heap.store(packed.edges);
  const clusterStartsAddress = heap.store(packed.clusterStarts);
  mesh.blocks.push(edgesAddress, clusterStartsAddress);
  return { ...packed, edgesAddress, clusterStartsAddress };
});
