// A caster as its light sees it. A point becomes (u, v, q): u and v name a ray from the light, and q rises along it.
// The map is projective, so planes stay planes. A coarse grid finds the casting triangles that are near a face.
import {
  completeFrame,
  emptyBounds,
  FACE_BYTES,
  findSilhouette,
  identity,
  type Matrix,
  multiply,
  withRoom,
} from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { reserve } from '../build/stream.ts';
import { emptyScratch } from '../build/volume.ts';
import { pointInShape, walkPieces } from '../build/walk.ts';
import { findLean } from './contact.ts';

/** Along each axis. The first and the last are for what lies outside the caster's bounds. */
const CELLS = 64;
/** To shadow a face, a triangle must start before the face ends in u, v and q, and end after it starts in u and v. */
const TESTS = 5;

export interface LightGrid {
  /** From the camera's clip space to homogeneous (u, v, q). */
  readonly fromClip: Matrix;
  /** The caster's least u, v and q, and then the cells to a unit of each. */
  readonly bounds: Float64Array;
  /** The address of what `findNear` found. */
  near: number;
}

export const grid: LightGrid = { fromClip: identity(), bounds: new Float64Array(6), near: 0 };

const frame = new Float64Array(9);
const fromView = identity();
const fromShape = identity();
/** In the shape's space, and scaled to be the change in a point whose clip z falls by 1. */
const eye = new Float64Array(4);
const { bounds } = grid;
/** u, v, q and a spare for each of the caster's vertices. */
let placed: Float64Array = new Float64Array(0);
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
  const points = withRoom(placed, length);
  placed = points;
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

/** Writes the casting triangles, turned from the light and less `bounds`, after the face in the scratch stream. */
function addPiece(job: Job): void {
  const { heap, body, piece, halves, silhouette, scratch } = job;
  findSilhouette(heap, body.shape, piece, halves, silhouette);
  const { f32, u8 } = heap;
  const corners = body.shape.mesh.prepared.triangles;
  const points = placed;
  const bits = rows;
  for (let t = piece.firstTriangle; t < piece.firstTriangle + piece.triangleCount; t++) {
    const lit = u8[silhouette.facing + t];
    if (((halves >> lit) & 1) === 0) continue;
    const a = 4 * corners[3 * t];
    const b = 4 * corners[3 * t + 1 + (lit ^ body.mirrored)];
    const c = 4 * corners[3 * t + 2 - (lit ^ body.mirrored)];
    const at = ((scratch.address + FACE_BYTES) >> 2) + 12 * triangleCount;
    for (let k = 0; k < 3; k++) {
      f32[at + k] = points[a + k] - bounds[k];
      f32[at + 4 + k] = points[b + k] - bounds[k];
      f32[at + 8 + k] = points[c + k] - bounds[k];
    }
    findLean(f32, at + 3, job, t, eye);
    findCells(points, a, b, c);
    for (let test = 0; test < TESTS; test++) {
      const row = CELLS * test + CELLS - 1 - cells[(test + 3) % 6];
      bits[row * rowLength + (triangleCount >> 5)] |= 1 << triangleCount;
    }
    triangleCount++;
  }
}

/** Fills the grid with the job's body, and takes the scratch stream. Returns false if the body reaches around the light. */
export function fillGrid(job: Job): boolean {
  const { heap, body, view } = job;
  lookAtBody(job);
  if (!placeVertices(job)) return false;
  const { length } = body.shape.mesh.prepared.triangles;
  const face = reserve(heap, emptyScratch(job), FACE_BYTES / 16 + 2 * length);
  heap.u8.fill(0, face, face + FACE_BYTES);
  grid.near = face + FACE_BYTES + 16 * length;
  for (let k = 0; k < 4; k++) eye[k] = -view.fromClip[8 + k];
  pointInShape(eye, body, view, eye);
  const n = (length / 3 + 31) >> 5;
  const bits = withRoom(rows, TESTS * CELLS * n).fill(0, 0, TESTS * CELLS * n);
  rows = bits;
  rowLength = n;
  triangleCount = 0;
  walkPieces(job, addPiece);
  const used = (triangleCount + 31) >> 5;
  for (let row = 1; row < TESTS * CELLS; row++) {
    for (let at = row * n; at < row * n + used && row % CELLS > 0; at++) bits[at] |= bits[at - n];
  }
  return true;
}

/** Lists the addresses of the casting triangles that may shadow a projected face, and returns how many. */
export function findNear({ heap: { u32 }, scratch }: Job, face: Float64Array): number {
  findCells(face, 0, 4, 8);
  const n = rowLength;
  const bits = rows;
  const near = grid.near >> 2;
  const first = scratch.address + FACE_BYTES;
  const a = cells[0] * n;
  const b = (CELLS + cells[1]) * n;
  const c = (2 * CELLS + cells[2]) * n;
  const d = (3 * CELLS + cells[3]) * n;
  const e = (4 * CELLS + cells[4]) * n;
  let count = 0;
  for (let i = (triangleCount - 1) >> 5; i >= 0; i--) {
    let word = bits[a + i] & bits[b + i] & bits[c + i] & bits[d + i] & bits[e + i];
    for (; word !== 0; word &= word - 1) u32[near + count++] = first + 48 * (32 * i + 31 - Math.clz32(word & -word));
  }
  return count;
}
