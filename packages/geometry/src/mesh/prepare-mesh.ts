import type { MeshSource, PartPlane } from '../mesh-source.ts';
import { BOX, boundsOfCorners, type FitBox, fitUprightBox } from '../spatial/box.ts';
import { cutOutOfTriangles, materialOfCutOut, type PreparedCutOuts, SOLID, writeCornerUv } from './cut-outs.ts';
import { triangleOf } from './edges.ts';
import { CLUSTER, layOutPieces, type PieceLayout } from './pieces.ts';
import { buildTopology, FRONT_DRAWN, type Topology } from './topology.ts';

/** As much of one shell as lies in one part. Each piece gets a closed volume of its own. */
export interface Piece {
  /** Its place in `pieces`, and of its box in `boxes`. */
  readonly index: number;
  readonly part: number;
  /** A multiple of `CLUSTER`; the last cluster is filled up with collapsed triangles. */
  readonly firstTriangle: number;
  readonly triangleCount: number;
}

export interface Shell {
  /** `CLOSED` and `AS_DRAWN`. */
  readonly kind: number;
  readonly pieces: Piece[];
  /** The place of its box in `boxes`. */
  box: number;
}

/** A mesh ready for silhouette extraction. Plain data; positions are relative to `centre`, for precision. */
export interface PreparedMesh {
  readonly centre: Float64Array;
  /** For each source vertex, the first source vertex that it is welded to. */
  readonly weld: Uint32Array;
  /** For each vertex of `positions`, the source vertex that it came from. */
  readonly sourceVertex: Uint32Array;
  /** x, y, z, 1 per welded vertex. */
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** As in `Topology`; null when every triangle is drawn from the front alone. */
  readonly drawnSides: Uint8Array | null;
  /** Null when every triangle is solid. */
  readonly cutOuts: PreparedCutOuts | null;
  /** For each half-edge, the one that runs back along it, or -1. */
  readonly twins: Int32Array;
  readonly pieces: readonly Piece[];
  readonly shells: readonly Shell[];
  /** Undefined for a mesh that is all one part, whose plane passes through its centre. */
  readonly parts: readonly PartPlane[] | undefined;
  /** One box per piece, then one per shell of several pieces, and last the whole mesh's. */
  readonly boxes: Float64Array;
}

/** Renumbers triangles by piece and vertices by first use, so that a cluster's data lie together. */
function packTriangles(topology: Topology, layout: PieceLayout) {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { part, triangles } of layout.pieces) {
    pieces.push({ index: pieces.length, part, firstTriangle: end, triangleCount: triangles.length });
    end += Math.ceil(triangles.length / CLUSTER) * CLUSTER;
  }
  const triangles = new Uint32Array(3 * end);
  const drawnSides = topology.drawnSides.every((sides) => sides === FRONT_DRAWN) ? null : new Uint8Array(end);
  const placeOf = new Uint32Array(topology.sourceTriangle.length);
  const vertexOf = new Int32Array(topology.weld.length).fill(-1);
  const sourceVertex: number[] = [];
  layout.pieces.forEach((piece, p) => {
    piece.triangles.forEach((t, i) => {
      placeOf[t] = pieces[p].firstTriangle + i;
      if (drawnSides) drawnSides[placeOf[t]] = topology.drawnSides[t];
      for (let k = 0; k < 3; k++) {
        const v = topology.triangles[3 * t + k];
        if (vertexOf[v] < 0) vertexOf[v] = sourceVertex.push(v) - 1;
        triangles[3 * placeOf[t] + k] = vertexOf[v];
      }
    });
  });
  return { pieces, triangles, drawnSides, placeOf, sourceVertex: Uint32Array.from(sourceVertex) };
}

type PackedTriangles = ReturnType<typeof packTriangles>;

function packCutOuts(source: MeshSource, topology: Topology, packed: PackedTriangles): PreparedCutOuts | null {
  const cutOutOf = cutOutOfTriangles(source);
  if (!cutOutOf) return null;
  const { indices, cutOuts = [] } = source;
  const materialOfTriangle = new Int32Array(packed.triangles.length / 3).fill(SOLID);
  const uvs = new Float32Array(6 * materialOfTriangle.length);
  topology.sourceTriangle.forEach((from, t) => {
    if (cutOutOf[from] === SOLID) return;
    const place = packed.placeOf[t];
    materialOfTriangle[place] = cutOutOf[from];
    for (let corner = 3 * from; corner < 3 * from + 3; corner++) {
      // The triangle may have been turned over, so each corner is found by its welded vertex.
      const k = topology.triangles.indexOf(topology.weld[indices ? indices[corner] : corner], 3 * t) - 3 * t;
      writeCornerUv(uvs, 6 * place + 2 * k, source, cutOuts[cutOutOf[from]], corner);
    }
  });
  return { materials: cutOuts.map(materialOfCutOut), materialOfTriangle, uvs };
}

function packTwins({ twins }: Topology, { triangles, placeOf }: PackedTriangles): Int32Array {
  const packed = new Int32Array(triangles.length).fill(-1);
  const placeOfHalf = (h: number): number => 3 * placeOf[triangleOf(h)] + (h % 3);
  for (let h = 0; h < twins.length; h++) if (twins[h] >= 0) packed[placeOfHalf(h)] = placeOfHalf(twins[h]);
  return packed;
}

function fitBoxes(
  positions: Float32Array,
  triangles: Uint32Array,
  pieces: Piece[],
  shells: Shell[],
  fitBox: FitBox,
): Float64Array {
  const sets: Piece[][] = pieces.map((piece) => [piece]);
  for (const shell of shells) shell.box = shell.pieces.length > 1 ? sets.push(shell.pieces) - 1 : shell.pieces[0].index;
  if (pieces.length > 1) sets.push(pieces);
  const boxes = new Float64Array(BOX * Math.max(1, sets.length));
  const seenIn = new Int32Array(positions.length / 4).fill(-1);
  sets.forEach((set, i) => {
    const vertices: number[] = [];
    for (const { firstTriangle, triangleCount } of set) {
      for (const v of triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount))) {
        if (seenIn[v] !== i) vertices.push(v);
        seenIn[v] = i;
      }
    }
    fitBox(positions, vertices, boxes, BOX * i, 4);
  });
  return boxes;
}

/** Welds, orients, cuts and clusters any triangle soup that `checkMeshSource` accepts, in time linear in its size. */
export function prepareMesh(source: MeshSource, fitBox: FitBox = fitUprightBox, weld?: Uint32Array): PreparedMesh {
  const topology = buildTopology(source, weld);
  const bounds = boundsOfCorners(source.positions, topology.triangles);
  const centre = Float64Array.from([0, 1, 2], (k) => (bounds[k] + bounds[k + 3]) / 2);
  const layout = layOutPieces(source, topology, bounds);
  const packed = packTriangles(topology, layout);
  const { pieces, triangles, sourceVertex } = packed;
  const positions = new Float32Array(4 * sourceVertex.length);
  gatherPositions(positions, 0, source.positions, sourceVertex, centre);
  const shells: Shell[] = layout.kinds.map((kind) => ({ kind, pieces: [], box: 0 }));
  for (const piece of pieces) shells[layout.pieces[piece.index].shell].pieces.push(piece);

  return {
    centre,
    weld: topology.weld,
    sourceVertex,
    positions,
    triangles,
    drawnSides: packed.drawnSides,
    cutOuts: packCutOuts(source, topology, packed),
    twins: packTwins(topology, packed),
    pieces,
    shells,
    parts: source.decomposition?.planes,
    boxes: fitBoxes(positions, triangles, pieces, shells, fitBox),
  };
}

/** Copies source x, y, z triples into welded order as x, y, z, 1, less `centre`. */
export function gatherPositions(
  out: Float32Array,
  at: number,
  positions: ArrayLike<number>,
  sourceVertex: Uint32Array,
  centre: Float64Array,
): void {
  for (let v = 0; v < sourceVertex.length; v++) {
    for (let k = 0; k < 3; k++) out[at + 4 * v + k] = positions[3 * sourceVertex[v] + k] - centre[k];
    out[at + 4 * v + 3] = 1;
  }
}
