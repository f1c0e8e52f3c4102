// A mesh casts one closed volume for each of its pieces. Laine's GPU needs them cut along the parts. Every cut adds
// two sides that cancel, so everything else takes the shells whole, and a decomposition costs it nothing.
import { BOX, type Cached, CLUSTER, cached, type Heap, type LoadedMesh } from '@splitplane/geometry/internal';
import { EDGE_BYTES } from '../kernel/layout.ts';
import { type EdgeList, listEdges, type TriangleRange } from './edge-list.ts';

/** Addresses of edges in the heap. */
export interface EdgeRange {
  readonly first: number;
  readonly end: number;
}

/** A shell, or as much of one as lies in one part. */
export interface Piece extends TriangleRange {
  readonly shell: number;
  readonly part: number;
  /** Where its box, and its shell's, start in the shape's `boxes`. */
  readonly boxAt: number;
  readonly shellBoxAt: number;
  readonly firstCluster: number;
  readonly endCluster: number;
  /** Shared by all the pieces that were cut with it. */
  readonly edgeList: EdgeList;
  /** Edges between two of its triangles, which are filed by cluster. */
  readonly innerEdges: EdgeRange;
  /** Edges of one of its triangles only. */
  readonly borders: EdgeRange;
}

function cutMesh(mesh: LoadedMesh, heap: Heap, alongParts: boolean): Piece[] {
  // A shell's parts follow each other in the mesh, so a whole shell is one range too.
  const ranges = mesh.prepared.shells.flatMap(({ pieces, box }, shell) =>
    (alongParts ? pieces.map((piece) => [piece]) : [pieces]).map((joined) => {
      const [{ index, part, firstTriangle }] = joined;
      const last = joined[joined.length - 1];
      const endTriangle = last.firstTriangle + last.triangleCount;
      return {
        shell,
        part,
        boxAt: BOX * (alongParts ? index : box),
        shellBoxAt: BOX * box,
        firstTriangle,
        endTriangle,
        triangleCount: joined.reduce((sum, piece) => sum + piece.triangleCount, 0),
        firstCluster: (firstTriangle / CLUSTER) | 0,
        endCluster: Math.ceil(endTriangle / CLUSTER),
      };
    }),
  );
  const edgeList = listEdges(mesh, ranges, heap);
  const { edgesAddress, clusterStarts, borderStarts } = edgeList;
  const edges = (first: number, end: number): EdgeRange => ({
    first: edgesAddress + first * EDGE_BYTES,
    end: edgesAddress + end * EDGE_BYTES,
  });
  return ranges.map((range, i) => ({
    ...range,
    edgeList,
    innerEdges: edges(clusterStarts[range.firstCluster], clusterStarts[range.endCluster]),
    borders: edges(borderStarts[i], borderStarts[i + 1]),
  }));
}

/** One piece for each shell. Made when first asked for, which may replace the heap's views. */
export const wholeShellsOf: Cached<LoadedMesh, readonly Piece[], Heap> = cached((mesh, heap) =>
  cutMesh(mesh, heap, false),
);

/** One piece for each shell and part. Made when first asked for, which may replace the heap's views. */
export const cutPiecesOf: Cached<LoadedMesh, readonly Piece[], Heap> = cached((mesh, heap) =>
  mesh.prepared.parts ? cutMesh(mesh, heap, true) : wholeShellsOf(mesh, heap),
);
