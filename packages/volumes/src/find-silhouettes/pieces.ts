// A mesh casts one closed volume for each of its pieces. Laine's GPU needs them cut along the parts. Every cut adds
// two sides that cancel, so everything else takes the shells whole, and a decomposition costs it nothing.
import { BOX, type Cached, CLUSTER, cached, type Heap, type LoadedMesh } from '@splitplane/geometry/internal';
import { BORDER_REVERSED, EDGE_BYTES, EDGE_HIGHER, EDGE_LOWER, EDGE_TRIANGLE, EDGE_TWIN } from '../kernel/layout.ts';
import { edgeListOf } from './edge-list.ts';

/** Addresses of edges in the heap. */
export interface EdgeRange {
  readonly first: number;
  readonly end: number;
}

/** A shell, or as much of one as lies in one part. */
export interface Piece {
  readonly shell: number;
  readonly part: number;
  /** Where its box, and its shell's, start in the shape's `boxes`. */
  readonly boxAt: number;
  readonly shellBoxAt: number;
  /** The range may hold collapsed triangles besides the counted ones. */
  readonly firstTriangle: number;
  readonly endTriangle: number;
  readonly triangleCount: number;
  readonly firstCluster: number;
  readonly endCluster: number;
  /** Edges between two of its triangles: those within a part, which are filed by cluster, and those along a cut. */
  readonly innerEdges: EdgeRange;
  readonly seams: EdgeRange;
  /** Edges of one of its triangles only. */
  readonly borders: EdgeRange;
}

const NO_EDGES: EdgeRange = { first: 0, end: 0 };

function cutAlongParts(mesh: LoadedMesh, heap: Heap): Piece[] {
  const { edgesAddress: edges, clusterStarts, borderStarts } = edgeListOf(mesh, heap);
  const range = (first: number, end: number) => ({ first: edges + first * EDGE_BYTES, end: edges + end * EDGE_BYTES });
  return mesh.prepared.shells.flatMap(({ pieces, box }, shell) =>
    pieces.map(({ index, part, firstTriangle, triangleCount }) => {
      const firstCluster = (firstTriangle / CLUSTER) | 0;
      const endCluster = firstCluster + Math.ceil(triangleCount / CLUSTER);
      return {
        shell,
        part,
        boxAt: BOX * index,
        shellBoxAt: BOX * box,
        firstTriangle,
        endTriangle: firstTriangle + triangleCount,
        triangleCount,
        firstCluster,
        endCluster,
        innerEdges: range(clusterStarts[firstCluster], clusterStarts[endCluster]),
        seams: NO_EDGES,
        borders: range(borderStarts[index], borderStarts[index + 1]),
      };
    }),
  );
}

/** Pairs borders that run opposite ways between the same two vertices. Both lists hold addresses. */
function pairBorders({ u32 }: Heap, pieces: Piece[]): { pairs: [forward: number, back: number][]; single: number[] } {
  const waiting = new Map<string, number[]>();
  const pairs: [number, number][] = [];
  for (const { borders } of pieces) {
    for (let edge = borders.first; edge < borders.end; edge += EDGE_BYTES) {
      const ends = `${u32[(edge + EDGE_LOWER) >> 2]} ${u32[(edge + EDGE_HIGHER) >> 2]}`;
      const reversed = u32[(edge + BORDER_REVERSED) >> 2];
      const other = waiting.get(`${ends} ${1 - reversed}`)?.pop();
      if (other !== undefined) pairs.push(reversed ? [other, edge] : [edge, other]);
      else waiting.set(`${ends} ${reversed}`, [...(waiting.get(`${ends} ${reversed}`) ?? []), edge]);
    }
  }
  return { pairs, single: [...waiting.values()].flat() };
}

/** Joins the pieces of one shell, which follow each other in the mesh. */
function joinPieces(heap: Heap, mesh: LoadedMesh, pieces: Piece[]): Piece {
  const { pairs, single } = pairBorders(heap, pieces);
  const edges = [...pairs.map(([forward]) => forward), ...single];
  const block = heap.allocate(edges.length * EDGE_BYTES);
  mesh.blocks.push(block);
  edges.forEach((edge, i) => {
    const to = block + i * EDGE_BYTES;
    heap.u8.copyWithin(to, edge, edge + EDGE_BYTES);
    if (i < pairs.length) heap.u32[(to + EDGE_TWIN) >> 2] = heap.u32[(pairs[i][1] + EDGE_TRIANGLE) >> 2];
  });
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const seamsEnd = block + pairs.length * EDGE_BYTES;
  return {
    ...first,
    boxAt: first.shellBoxAt,
    endTriangle: last.endTriangle,
    triangleCount: pieces.reduce((sum, piece) => sum + piece.triangleCount, 0),
    endCluster: last.endCluster,
    innerEdges: { first: first.innerEdges.first, end: last.innerEdges.end },
    seams: { first: block, end: seamsEnd },
    borders: { first: seamsEnd, end: block + edges.length * EDGE_BYTES },
  };
}

function joinShells(mesh: LoadedMesh, heap: Heap): Piece[] {
  const byShell = mesh.prepared.shells.map((): Piece[] => []);
  for (const piece of cutPiecesOf(mesh, heap)) byShell[piece.shell].push(piece);
  return byShell.map((pieces) => (pieces.length === 1 ? pieces[0] : joinPieces(heap, mesh, pieces)));
}

/** One piece for each shell and part. Made when first asked for, which may replace the heap's views. */
export const cutPiecesOf: Cached<LoadedMesh, readonly Piece[], Heap> = cached(cutAlongParts);

/** One piece for each shell. Made when first asked for, which may replace the heap's views. */
export const wholeShellsOf: Cached<LoadedMesh, readonly Piece[], Heap> = cached(joinShells);
