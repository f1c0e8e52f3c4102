// Seen from the light, any surface with a piece's outline blocks what the piece does, as long as its triangles are
// counted with sign (McGuire et al., "Fast, Practical and Robust Shadows", who use a fan). The cover made here spans
// the outline by its shortest diagonals, which keeps its triangles few and small.

import type { Matrix } from '@splitplane/geometry/internal';
import { withRoom } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { addPolygon, reserve, type Stream } from '../build/stream.ts';
import { pointInShape } from '../build/walk.ts';
import { clipPolygon, createPolygon } from '../space/polygon.ts';
import { findLean } from './contact.ts';

const NONE = -1;
/** The outline, as a list for each vertex of the edges that leave it. Every list is empty between covers. */
let firstEdge: Int32Array = new Int32Array(0);
/** Per edge: from, to, and the next in its list. */
let edges: Int32Array = new Int32Array(0);
let edgeCount = 0;
/** The corners of a loop that are yet to be cut off. */
let corners: Int32Array = new Int32Array(0);
/** Per vertex of the outline: where the matrix takes it. */
let placed: Float32Array = new Float32Array(0);
const plane = new Float64Array(4);
const cut = new Float64Array(4);
const eye = new Float64Array(4);
const polygon = createPolygon();

/** A view-space plane that a piece may reach through. */
export interface Floor {
  plane: Float64Array;
  /** What is lower than the first lies in the plane. A triangle with a lean of 1 is cut off at the second. */
  readonly heights: Float64Array;
}

function addEdge(from: number, to: number): void {
  const edge = 3 * edgeCount++;
  edges[edge] = from;
  edges[edge + 1] = to;
  edges[edge + 2] = firstEdge[from];
  firstEdge[from] = edge;
}

function subtractEdge(from: number, to: number): void {
  for (let edge = firstEdge[from], before = NONE; edge !== NONE; before = edge, edge = edges[edge + 2]) {
    if (edges[edge + 1] !== to) continue;
    if (before === NONE) firstEdge[from] = edges[edge + 2];
    else edges[before + 2] = edges[edge + 2];
    return;
  }
  addEdge(to, from);
}

/** Starts from the silhouette of the job's piece, wound as its casting triangles are when they face the light. */
function startOutline({ heap: { u32 }, body, silhouette, piece }: Job): void {
  const { mesh } = body.shape;
  const most = silhouette.edgeCount + 3 * piece.triangleCount;
  firstEdge = withRoom(firstEdge, mesh.prepared.positions.length >> 2, NONE);
  placed = withRoom(placed, mesh.prepared.positions.length);
  edges = withRoom(edges, 3 * most);
  corners = withRoom(corners, most);
  edgeCount = 0;
  for (let i = 0; i < silhouette.edgeCount; i++) {
    const code = u32[(silhouette.codes >> 2) + i];
    const ends = (mesh.edges >> 2) + 4 * (code >> 1) + 2;
    const turned = (code ^ body.mirrored) & 1;
    addEdge(u32[ends + 1 - turned], u32[ends + turned]);
  }
}

function place(f32: Float32Array, positions: number, m: Matrix, vertex: number): void {
  const at = 4 * vertex;
  const x = f32[positions + at];
  const y = f32[positions + at + 1];
  const z = f32[positions + at + 2];
  placed[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
  placed[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
  placed[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  placed[at + 3] = m[3] * x + m[7] * y + m[11] * z + m[15];
}

function addTriangle(f32: Float32Array, stream: Stream, a: number, b: number, c: number): void {
  const to = (stream.address >> 2) + 4 * stream.count;
  for (let k = 0; k < 4; k++) {
    f32[to + k] = placed[4 * a + k];
    f32[to + 4 + k] = placed[4 * b + k];
    f32[to + 8 + k] = placed[4 * c + k];
  }
  stream.count += 3;
}

/** Takes out of the outline each casting triangle that reaches the floor, and writes what it has above it. */
function cutAt(job: Job, stream: Stream, { plane: floor, heights }: Floor): void {
  const { heap, body, piece, toView, view } = job;
  reserve(heap, stream, 6 * piece.triangleCount);
  const { f32, u8 } = heap;
  const { triangles } = body.shape.mesh.prepared;
  const positions = body.shape.positions >> 2;
  pointInShape(eye, body, view, view.eye);
  for (let k = 0; k < 4; k++) {
    plane[k] = floor[0] * toView[4 * k] + floor[1] * toView[4 * k + 1] + floor[2] * toView[4 * k + 2];
    cut[k] = floor[k];
  }
  plane[3] += floor[3] - heights[0];
  for (let t = piece.firstTriangle; t < piece.firstTriangle + piece.triangleCount; t++) {
    const lit = u8[job.silhouette.facing + t];
    if (((job.halves >> lit) & 1) === 0) continue;
    let below = 0;
    for (let corner = 0; corner < 3; corner++) {
      const v = positions + 4 * triangles[3 * t + corner];
      if (plane[0] * f32[v] + plane[1] * f32[v + 1] + plane[2] * f32[v + 2] + plane[3] < 0) below++;
    }
    if (below === 0) continue;
    const turned = lit ^ body.mirrored ^ 1;
    const a = triangles[3 * t];
    const b = triangles[3 * t + 1 + turned];
    const c = triangles[3 * t + 2 - turned];
    subtractEdge(a, b);
    subtractEdge(b, c);
    subtractEdge(c, a);
    if (below === 3) continue;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = corner === 0 ? a : corner === 1 ? b : c;
      place(f32, positions, toView, vertex);
      for (let k = 0; k < 4; k++) polygon.points[4 * corner + k] = placed[4 * vertex + k];
    }
    polygon.count = 3;
    findLean(cut, 3, job, t, eye);
    cut[3] = floor[3] - Math.max(0, cut[3] * heights[1]);
    clipPolygon(polygon, cut, 0, 1);
    addPolygon(heap, stream, polygon);
  }
}

/** Whether vertex `a` is at least as near to `b` as `c` is to `d`. */
function isShorter(f32: Float32Array, positions: number, a: number, b: number, c: number, d: number): boolean {
  let excess = 0;
  for (let at = positions; at < positions + 3; at++) {
    const first = f32[at + 4 * a] - f32[at + 4 * b];
    const second = f32[at + 4 * c] - f32[at + 4 * d];
    excess += first * first - second * second;
  }
  return excess <= 0;
}

/** Follows the outline from a vertex until it is back, cutting off each corner whose diagonal is the shorter. */
function spanLoop(f32: Float32Array, positions: number, stream: Stream, matrix: Matrix, start: number): void {
  let top = -1;
  let vertex = start;
  do {
    place(f32, positions, matrix, vertex);
    corners[++top] = vertex;
    const edge = firstEdge[vertex];
    firstEdge[vertex] = edges[edge + 2];
    vertex = edges[edge + 1];
    while (
      top >= 2 &&
      (vertex === start || isShorter(f32, positions, corners[top - 2], corners[top], corners[top - 1], vertex))
    ) {
      addTriangle(f32, stream, corners[top - 2], corners[top - 1], corners[top]);
      corners[top - 1] = corners[top];
      top--;
    }
  } while (vertex !== start);
}

/**
 * Writes, under `matrix`, a cover of the job's piece that faces the light, which must be outside the piece's box.
 * With a `floor`, it covers only what is above that, and `matrix` must be the job's `toView`.
 */
export function writeCover(job: Job, stream: Stream, matrix: Matrix, floor: Floor | null): void {
  startOutline(job);
  if (floor) cutAt(job, stream, floor);
  reserve(job.heap, stream, 3 * edgeCount);
  for (let edge = 0; edge < 3 * edgeCount; edge += 3) {
    if (firstEdge[edges[edge]] !== NONE)
      spanLoop(job.heap.f32, job.body.shape.positions >> 2, stream, matrix, edges[edge]);
  }
}
