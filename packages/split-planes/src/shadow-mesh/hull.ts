import { nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import type { WeldedMesh } from './welded-mesh.ts';

/** The shadow mesh while its edges collapse. Triangles and vertices keep their numbers in the welded mesh. */
export interface Hull {
  readonly points: Float32Array;
  readonly triangles: Uint32Array;
  /** 1 for a triangle that has collapsed. */
  readonly gone: Uint8Array;
  /** Appends the triangles at a vertex to `out`. */
  trianglesAt(vertex: number, out: number[]): void;
  /** Hands every corner at `from` to `into`. The triangles that had both are gone. */
  merge(from: number, into: number): void;
}

export const hasCorner = (triangles: Uint32Array, t: number, vertex: number): boolean =>
  triangles[3 * t] === vertex || triangles[3 * t + 1] === vertex || triangles[3 * t + 2] === vertex;

export function createHull(mesh: WeldedMesh): Hull {
  const triangles = mesh.triangles.slice();
  const gone = new Uint8Array(triangles.length / 3);
  // Each vertex has a linked list of its corners.
  const first = new Int32Array(mesh.weld.length).fill(-1);
  const next = new Int32Array(triangles.length);
  function link(corner: number, vertex: number): void {
    triangles[corner] = vertex;
    next[corner] = first[vertex];
    first[vertex] = corner;
  }
  for (let corner = 0; corner < triangles.length; corner++) link(corner, triangles[corner]);

  return {
    points: mesh.points.slice(),
    triangles,
    gone,
    trianglesAt(vertex, out) {
      for (let corner = first[vertex], before = -1; corner >= 0; corner = next[corner]) {
        if (gone[triangleOf(corner)]) {
          if (before < 0) first[vertex] = next[corner];
          else next[before] = next[corner];
        } else {
          out.push(triangleOf(corner));
          before = corner;
        }
      }
    },
    merge(from, into) {
      while (first[from] >= 0) {
        const corner = first[from];
        first[from] = next[corner];
        if (hasCorner(triangles, triangleOf(corner), into)) gone[triangleOf(corner)] = 1;
        else link(corner, into);
      }
    },
  };
}

/** 1 for each vertex that one closed fan does not surround: it is on a border, or shells meet at it. */
export function unenclosedVertices({ triangles, twins, weld }: WeldedMesh): Uint8Array {
  const result = new Uint8Array(weld.length);
  const hasFan = new Uint8Array(weld.length);
  const walked = new Uint8Array(triangles.length);
  triangles.forEach((vertex, start) => {
    if (walked[start]) return;
    let h = start;
    for (; h >= 0 && !walked[h]; h = twins[h] < 0 ? -1 : nextHalfEdge(twins[h])) walked[h] = 1;
    if (h !== start || hasFan[vertex]) result[vertex] = 1;
    hasFan[vertex] = 1;
  });
  return result;
}
