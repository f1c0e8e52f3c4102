import type { MeshSource } from '../mesh-source.ts';
import { countingSort } from './counting-sort.ts';
import { triangleOf } from './edges.ts';
import type { Topology } from './topology.ts';

/** Triangles per cluster: one 16-byte vector of facing flags, and one normal cone. */
export const CLUSTER = 16;

/** Interleaves the bits of three fractions, so that points near each other mostly sort together. */
export function mortonCode(x: number, y: number, z: number): number {
  let code = 0;
  for (let bit = 9; bit >= 0; bit--) {
    code =
      (code << 3) | ((((x * 1023) >> bit) & 1) << 2) | ((((y * 1023) >> bit) & 1) << 1) | (((z * 1023) >> bit) & 1);
  }
  return code;
}

/**
 * Joins tiny neighbouring shells of one kind, so that foliage or loose triangles cost no work per leaf. They are sorted
 * by kind and then by place, and each group takes them in that order until it has twice `tiny` triangles.
 */
function gatherShells(source: MeshSource, topology: Topology, bounds: Float64Array) {
  const { shellOfTriangle, shellCount, shellKinds, triangles } = topology;
  const { starts, order } = countingSort(shellOfTriangle, shellCount);
  const sizeOf = (shell: number): number => starts[shell + 1] - starts[shell];
  // A shell with fewer triangles than this is tiny. A mesh of few shells keeps them all apart.
  const tiny = shellCount > 16 ? Math.max(12, shellOfTriangle.length / 512) : 0;
  // The kind goes above the Morton code's 30 bits. A shell that is not tiny gets -1, and a group to itself.
  const keys = Float64Array.from(shellKinds, (kind, shell) => {
    const v = 3 * triangles[3 * order[starts[shell]]];
    const along = (k: number): number => (source.positions[v + k] - bounds[k]) / (bounds[k + 3] - bounds[k] || 1);
    return sizeOf(shell) < tiny ? kind * 2 ** 30 + mortonCode(along(0), along(1), along(2)) : -1;
  });
  const groupOfShell = new Uint32Array(shellCount);
  const kinds: number[] = [];
  let room = 0;
  for (const shell of Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || a - b)) {
    if (room <= 0 || kinds.at(-1) !== shellKinds[shell]) {
      kinds.push(shellKinds[shell]);
      room = keys[shell] < 0 ? 0 : 2 * tiny;
    }
    room -= sizeOf(shell);
    groupOfShell[shell] = kinds.length - 1;
  }
  return { groupOfShell, kinds };
}

/**
 * Orders one piece's triangles so that each run of `CLUSTER` is compact, which tends to make its normal cone narrow.
 * A cluster grows breadth first from a seed, and the neighbours that it has no room for are the next seeds.
 */
function orderInClusters(members: Uint32Array, twins: Int32Array, pieceOf: Uint32Array, placed: Uint8Array): number[] {
  const ordered: number[] = [];
  const seeds = Array.from(members).reverse();
  while (ordered.length < members.length) {
    const front = [seeds.pop() as number];
    let next = 0;
    while (next < front.length) {
      const t = front[next++];
      if (placed[t]) continue;
      placed[t] = 1;
      ordered.push(t);
      for (let h = 3 * t; h < 3 * t + 3; h++) {
        const neighbour = triangleOf(twins[h]);
        if (twins[h] >= 0 && !placed[neighbour] && pieceOf[neighbour] === pieceOf[t]) front.push(neighbour);
      }
      if (ordered.length % CLUSTER === 0) break;
    }
    for (let i = front.length - 1; i >= next; i--) seeds.push(front[i]);
  }
  return ordered;
}

export interface PieceLayout {
  /** In order of shell. */
  readonly pieces: { shell: number; part: number; triangles: number[] }[];
  /** Of each shell. Several tiny shells of one kind count as one. */
  readonly kinds: number[];
}

/** Cuts a mesh into pieces, each as much of one shell as lies in one part. */
export function layOutPieces(source: MeshSource, topology: Topology, bounds: Float64Array): PieceLayout {
  const { groupOfShell, kinds } = gatherShells(source, topology, bounds);
  const groupOfTriangle = topology.shellOfTriangle.map((shell) => groupOfShell[shell]);
  const pieceOfTriangle = new Uint32Array(groupOfTriangle.length);
  const latestOfPart = new Int32Array(source.decomposition?.planes.length ?? 1).fill(-1);
  const pieces: PieceLayout['pieces'] = [];
  for (const t of countingSort(groupOfTriangle, kinds.length).order) {
    const shell = groupOfTriangle[t];
    const part = source.decomposition?.partOfTriangle[topology.sourceTriangle[t]] ?? 0;
    if (latestOfPart[part] < 0 || pieces[latestOfPart[part]].shell !== shell) {
      latestOfPart[part] = pieces.push({ shell, part, triangles: [] }) - 1;
    }
    pieceOfTriangle[t] = latestOfPart[part];
  }
  const { starts, order } = countingSort(pieceOfTriangle, pieces.length);
  const placed = new Uint8Array(order.length);
  pieces.forEach((piece, p) => {
    piece.triangles = orderInClusters(
      order.subarray(starts[p], starts[p + 1]),
      topology.twins,
      pieceOfTriangle,
      placed,
    );
  });
  return { pieces, kinds };
}
