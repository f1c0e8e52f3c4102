// A caster as its light sees it. A point becomes (u, v, q): u and v name a ray from the light, and q rises along it.
// The map is projective, so planes stay planes. A coarse grid finds the casting triangles that are near a face.
import { emptyBounds, findSilhouette, withRoom } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { pointInShape, walkPieces } from '../build/walk.ts';
import { completeFrame, identity, type Matrix, multiply } from '../space/matrix.ts';
import { findLean } from './contact.ts';

/** Along each axis. The first and the last are for what lies outside the caster's bounds. */
const CELLS = 64;
/** To shadow a face, a triangle must start before the face ends in u, v and q, and end after it starts in u and v. */
const TESTS = 5;

export interface LightGrid {
  /** From the camera's clip space to homogeneous (u, v, q). */
  readonly fromClip: Matrix;
  /** u, v, q and a spare for each of the caster's vertices. */
  points: Float64Array;
  /** For each casting triangle, where its three corners are in `points`. */
  triangles: Int32Array;
  /** At the same places, what `findLean` says of it. */
  leans: Float64Array;
  /** What `findNear` found, as places in `triangles`. */
  near: Int32Array;
}

export const grid: LightGrid = {
  fromClip: identity(),
  points: new Float64Array(0),
  triangles: new Int32Array(0),
  leans: new Float64Array(0),
  near: new Int32Array(0),
};

const frame = new Float64Array(9);
const fromView = identity();
const fromShape = identity();
/** In the shape's space, and scaled to be the change in a point whose clip z falls by 1. */
const eye = new Float64Array(4);
/** The least u, v and q, and then the cells to a unit of each. */
const bounds = new Float64Array(6);
/** A triangle's last cell along each axis, and then its first, counted from the other end. */
const cells = new Int32Array(6);
/** A row for each test and each cell that a face may have in it, with a bit for each triangle that passes. */
let rows: Int32Array = new Int32Array(0);
let triangleCount = 0;
let rowLength = 0;

/** With z the distance along the light, u, v and q are x/z, y/z and -1/z; for a directional light, x, y and z. */
function lookAtBody({ view, bodyBox, toView }: Job): void {
  const { light } = view;
  const isPoint = light[3];
  for (let k = 0; k < 3; k++) frame[k] = bodyBox[k] * isPoint - light[k];
  completeFrame(frame);
  fromView.fill(0);
  for (let i = 0; i < 9; i++) {
    const row = i < 3 ? 2 + isPoint : i < 6 ? 0 : 1;
    fromView[4 * (i % 3) + row] = frame[i];
    fromView[12 + row] -= frame[i] * light[i % 3] * isPoint;
  }
  fromView[15 - isPoint] = 1 - 2 * isPoint;
  multiply(fromShape, fromView, toView);
  multiply(grid.fromClip, fromView, view.fromClip);
}

/** Writes u, v, q and the inverse of their divisor. Returns false for a point that is not ahead of the light. */
export function project(out: Float64Array, to: number, m: Matrix, from: Float64Array, at: number): boolean {
  const x = from[at];
  const y = from[at + 1];
  const z = from[at + 2];
  const w = from[at + 3];
  const scale = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15] * w);
  for (let k = 0; k < 3; k++) out[to + k] = (m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k] * w) * scale;
  out[to + 3] = scale;
  return scale > 0 && scale < Infinity;
}

function placeVertices({ heap: { f32 }, body: { shape } }: Job): boolean {
  const { length } = shape.mesh.prepared.positions;
  grid.points = withRoom(grid.points, length);
  const { points } = grid;
  emptyBounds(bounds);
  for (let at = 0; at < length; at += 4) {
    for (let k = 0; k < 4; k++) points[at + k] = k < 3 ? f32[(shape.positions >> 2) + at + k] : 1;
    if (!project(points, at, fromShape, points, at)) return false;
    for (let k = 0; k < 3; k++) {
      if (points[at + k] < bounds[k]) bounds[k] = points[at + k];
      if (points[at + k] > bounds[k + 3]) bounds[k + 3] = points[at + k];
    }
  }
  for (let k = 0; k < 3; k++) bounds[k + 3] = (CELLS - 2.5) / (bounds[k + 3] - bounds[k] + 1e-30);
  return true;
}

function addPiece(job: Job): void {
  const { heap, body, piece, halves, silhouette } = job;
  findSilhouette(heap, body.shape, piece, halves, silhouette);
  const corners = body.shape.mesh.prepared.triangles;
  for (let t = piece.firstTriangle; t < piece.firstTriangle + piece.triangleCount; t++) {
    if (((halves >> heap.u8[silhouette.facing + t]) & 1) === 0) continue;
    const at = 3 * triangleCount++;
    for (let k = 0; k < 3; k++) grid.triangles[at + k] = 4 * corners[3 * t + k];
    findLean(grid.leans, at, job, t, eye);
  }
}

function cellOf(points: Float64Array, at: number, k: number): number {
  const cell = (points[at + k] - bounds[k]) * bounds[k + 3] + 1;
  return cell < 0 ? 0 : cell < CELLS ? cell | 0 : CELLS - 1;
}

function findCells(points: Float64Array, a: number, b: number, c: number): void {
  for (let k = 0; k < 3; k++) {
    const x = cellOf(points, a, k);
    const y = cellOf(points, b, k);
    const z = cellOf(points, c, k);
    cells[k] = Math.max(x, y, z);
    cells[k + 3] = CELLS - 1 - Math.min(x, y, z);
  }
}

/** Fills the grid with the job's body. Returns false if the body reaches around the light. */
export function fillGrid(job: Job): boolean {
  const { body, view } = job;
  lookAtBody(job);
  if (!placeVertices(job)) return false;
  const { length } = body.shape.mesh.prepared.triangles;
  grid.triangles = withRoom(grid.triangles, length);
  grid.leans = withRoom(grid.leans, length);
  grid.near = withRoom(grid.near, length);
  for (let k = 0; k < 4; k++) eye[k] = -view.fromClip[8 + k];
  pointInShape(eye, body, view, eye);
  triangleCount = 0;
  walkPieces(job, addPiece);

  const { points, triangles } = grid;
  const n = (triangleCount + 31) >> 5;
  const bits = withRoom(rows, TESTS * CELLS * n).fill(0, 0, TESTS * CELLS * n);
  rows = bits;
  rowLength = n;
  for (let t = 0; t < triangleCount; t++) {
    findCells(points, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]);
    for (let test = 0; test < TESTS; test++) {
      bits[(CELLS * test + CELLS - 1 - cells[(test + 3) % 6]) * n + (t >> 5)] |= 1 << t;
    }
  }
  for (let end = CELLS * n; end <= TESTS * CELLS * n && n > 0; end += CELLS * n) {
    for (let at = end - CELLS * n + n; at < end; at++) bits[at] |= bits[at - n];
  }
  return true;
}

/** Lists the casting triangles that may shadow a projected face, and returns how many. */
export function findNear(face: Float64Array): number {
  findCells(face, 0, 4, 8);
  const n = rowLength;
  const bits = rows;
  const { near } = grid;
  const a = cells[0] * n;
  const b = (CELLS + cells[1]) * n;
  const c = (2 * CELLS + cells[2]) * n;
  const d = (3 * CELLS + cells[3]) * n;
  const e = (4 * CELLS + cells[4]) * n;
  let count = 0;
  for (let i = 0; i < n; i++) {
    let word = bits[a + i] & bits[b + i] & bits[c + i] & bits[d + i] & bits[e + i];
    for (; word !== 0; word &= word - 1) near[count++] = 3 * (32 * i + 31 - Math.clz32(word & -word));
  }
  return count;
}
