// Seen from the light, any surface with a volume's silhouette for its outline blocks what the volume's triangles do,
// as long as it is counted with sign (McGuire et al., "Fast, Practical and Robust Shadows", who use a fan). This one
// spans each loop by its shorter diagonals, which keeps its triangles small.
import { type Matrix, placeVertex, withRoom } from '@splitplane/geometry/internal';
import { vertexOfEntry } from '../find-silhouettes/silhouette.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import { addressOfVertex, reserve, type VertexList } from '../write-draws/vertex-list.ts';

const NONE = -1;

/** Writes that surface facing the light, under a matrix from the shape's space. */
export type WriteFootprint = (out: VertexList, volume: Volume, matrix: Matrix) => void;

export function createWriteFootprint(arena: Arena): WriteFootprint {
  const { heap } = arena;
  /** For each vertex, a linked list of the edges that leave it. Following an edge takes it off, so all end empty. */
  let firstEdge: Int32Array = new Int32Array(0);
  let nextEdge: Int32Array = new Int32Array(0);
  /** The corners of a loop that are yet to be cut off. */
  let corners: Int32Array = new Int32Array(0);
  /** Where the shape's vertices start, in floats. */
  let positions = 0;

  function addCorner(out: VertexList, m: Matrix, vertex: number): void {
    placeVertex(heap.f32, addressOfVertex(out, out.count++) >> 2, m, heap.f32, positions + 4 * vertex);
  }

  /** Whether vertex `a` is at least as near to `b` as `c` is to `d`. */
  function isShorter(a: number, b: number, c: number, d: number): boolean {
    const { f32 } = heap;
    let excess = 0;
    for (let at = positions; at < positions + 3; at++) {
      excess += (f32[at + 4 * a] - f32[at + 4 * b]) ** 2 - (f32[at + 4 * c] - f32[at + 4 * d]) ** 2;
    }
    return excess <= 0;
  }

  /** Follows edges from a vertex until it is back, cutting off each corner whose diagonal is shorter than the next's. */
  function spanLoop(out: VertexList, { silhouette, caster }: Volume, matrix: Matrix, start: number): void {
    let top = -1;
    let vertex = start;
    do {
      corners[++top] = vertex;
      const edge = firstEdge[vertex];
      firstEdge[vertex] = nextEdge[edge];
      vertex = vertexOfEntry(heap.u32, silhouette, edge, caster.body.mirrored);
      while (top >= 2 && (vertex === start || isShorter(corners[top - 2], corners[top], corners[top - 1], vertex))) {
        for (let i = top - 2; i <= top; i++) addCorner(out, matrix, corners[i]);
        corners[top - 1] = corners[top];
        top--;
      }
    } while (vertex !== start);
  }

  return (out, volume, matrix) => {
    const { silhouette } = volume;
    const { shape, mirrored } = volume.caster.body;
    const { edgeCount } = silhouette;
    reserve(arena, out, 3 * edgeCount);
    firstEdge = withRoom(firstEdge, shape.mesh.prepared.sourceVertex.length, NONE);
    nextEdge = withRoom(nextEdge, edgeCount);
    corners = withRoom(corners, edgeCount);
    positions = shape.positions >> 2;
    // Entries run as their triangles do when turned from the light, so here they are followed backwards.
    for (let edge = 0; edge < edgeCount; edge++) {
      const from = vertexOfEntry(heap.u32, silhouette, edge, mirrored ^ 1);
      nextEdge[edge] = firstEdge[from];
      firstEdge[from] = edge;
    }
    for (let edge = 0; edge < edgeCount; edge++) {
      const from = vertexOfEntry(heap.u32, silhouette, edge, mirrored ^ 1);
      if (firstEdge[from] !== NONE) spanLoop(out, volume, matrix, from);
    }
  };
}
