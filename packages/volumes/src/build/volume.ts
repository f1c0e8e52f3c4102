// Writes the job's piece, whose silhouette has been found, as sides and caps.
import {
  drawsSide,
  endClusterOf,
  firstClusterOf,
  identity,
  type Matrix,
  multiply,
} from '@splitplane/geometry/internal';
import { clipPolygon, clipToRegion, createPolygon, type Polygon, VIEWPORT } from '../space/polygon.ts';
import type { Job } from './job.ts';
import type { Route } from './routes.ts';
import { addPolygon, reserve, type Stream } from './stream.ts';
import { pointInShape } from './walk.ts';

const nearToClip = identity();
const farToClip = identity();
const eye = new Float64Array(4);
const polygon = createPolygon();

/** Gives the kernels their two matrices: for a volume's near end and for its far end. */
function loadMatrices(job: Job, near: Matrix, far: Matrix): void {
  const { f32 } = job.heap;
  const at = job.matrices >> 2;
  for (let i = 0; i < 16; i += 2) {
    f32[at + i] = near[i];
    f32[at + i + 1] = near[i + 1];
    f32[at + i + 16] = far[i];
    f32[at + i + 17] = far[i + 1];
  }
  job.loaded = false;
}

export function loadViewSpace(job: Job): void {
  if (!job.loaded) loadMatrices(job, job.toView, job.toFarEnd);
  job.loaded = true;
}

function loadClipSpace(job: Job): void {
  multiply(nearToClip, job.view.toClip, job.toView);
  multiply(farToClip, job.view.toClip, job.toFarEnd);
  loadMatrices(job, nearToClip, farToClip);
}

/** Writes `count` of the silhouette's edges, from `first`. They face out of the volume. */
function writeSomeSides(job: Job, stream: Stream, first: number, count: number): void {
  const { heap, body, matrices } = job;
  const { mesh, positions } = body.shape;
  const out = reserve(heap, stream, 4 * count);
  heap.kernels.writeSides(mesh.edges, job.silhouette.codes + 4 * first, count, positions, matrices, body.mirrored, out);
  stream.count += 4 * count;
}

export function writeSides(job: Job, stream: Stream): void {
  writeSomeSides(job, stream, 0, job.silhouette.edgeCount);
}

/** Options of `writeTriangles`, to be added together. By default, triangles face away from the light, at the near end. */
export const FACING_LIGHT = 1;
const AT_FAR_END = 2;
/** Only those that the camera sees culled, or only the others. */
const UNDRAWN = 4;
const DRAWN = 8;

/** Flags the piece's triangles that are drawn, or those that are not, and returns the address of the flags. */
function flagFaces(job: Job, drawn: boolean): number {
  const { heap, piece } = job;
  const { shape } = job.body;
  const { drawnSides } = shape.mesh.prepared;
  const flags = job.silhouette.spareFacing;
  pointInShape(eye, job.body, job.view, job.view.eye);
  for (let k = 0; k < 4; k++) heap.f32[(job.matrices >> 2) + 32 + k] = eye[k];
  heap.kernels.classify(shape.planes, firstClusterOf(piece), endClusterOf(piece), job.matrices + 128, flags);
  if (drawn && !drawnSides) return flags;
  const { u8 } = heap;
  for (let t = piece.firstTriangle; t < piece.firstTriangle + piece.triangleCount; t++) {
    u8[flags + t] = drawsSide(job.body, t, u8[flags + t] > 0) === drawn ? 1 : 0;
  }
  return flags;
}

/** Writes the casting triangles, or those of the given halves. */
export function writeTriangles(job: Job, stream: Stream, how: number, halves: number = job.halves): void {
  const { heap, body, piece, silhouette } = job;
  const { shape } = body;
  const out = reserve(heap, stream, 3 * piece.triangleCount);
  const skipped = how & (UNDRAWN | DRAWN) ? flagFaces(job, (how & UNDRAWN) !== 0) : 0;
  const end = heap.kernels.writeCaps(
    shape.mesh.triangles,
    piece.firstTriangle,
    piece.firstTriangle + piece.triangleCount,
    silhouette.facing,
    halves,
    skipped,
    shape.positions,
    job.matrices + (how & AT_FAR_END ? 64 : 0),
    body.mirrored ^ (how & FACING_LIGHT),
    out,
  );
  stream.count += (end - out) >> 4;
}

export function emptyScratch(job: Job): Stream {
  job.scratch.count = 0;
  return job.scratch;
}

/** Copies `count` vertices of the scratch stream, from `first`, into a polygon. */
export function readScratch(out: Polygon, { heap: { f32 }, scratch }: Job, first: number, count: number): void {
  const { points } = out;
  const at = (scratch.address >> 2) + 4 * first;
  for (let i = 0; i < 4 * count; i++) points[i] = f32[at + i];
  out.count = count;
}

const JUST_INSIDE = 1 - 2 ** -21;
const FAR_PLANE = Float64Array.of(0, 0, -1, JUST_INSIDE);
/** Cut here, the two halves of a polygon meet on screen; left to a driver's own clipping, they can part. */
const VIEWPORT_SIDES = { planes: VIEWPORT.planes, planeCount: 4 };

/** Depth clamp for the far plane alone: moves the scratch polygons over, with what lies beyond it laid flat on it. */
function flatten(job: Job, stream: Stream, corners: number): void {
  for (let first = 0; first < job.scratch.count; first += corners) {
    readScratch(polygon, job, first, corners);
    clipToRegion(polygon, VIEWPORT_SIDES);
    const whole = polygon.points;
    clipPolygon(polygon, FAR_PLANE, 0, 1);
    addPolygon(job.heap, stream, polygon);
    if (polygon.points === whole) continue;
    readScratch(polygon, job, first, corners);
    clipToRegion(polygon, VIEWPORT_SIDES);
    clipPolygon(polygon, FAR_PLANE, 0, -1);
    for (let at = 0; at < 4 * polygon.count; at += 4) polygon.points[at + 2] = JUST_INSIDE * polygon.points[at + 3];
    addPolygon(job.heap, stream, polygon);
  }
}

/** Moves the scratch stream's clip-space polygons, each of so many corners, into a stream. */
export type Transfer = (job: Job, stream: Stream, corners: number) => void;

function writeSideRange(job: Job, stream: Stream, first: number, count: number, transfer: Transfer): void {
  writeSomeSides(job, stream.clipSpace ? emptyScratch(job) : stream, first, count);
  if (stream.clipSpace) transfer(job, stream, 4);
}

function writeCap(job: Job, stream: Stream, how: number, transfer: Transfer): void {
  writeTriangles(job, stream.clipSpace ? emptyScratch(job) : stream, how);
  if (stream.clipSpace) transfer(job, stream, 3);
}

/** Writes the volume, with the caps that the route's rule can count. A route in clip space goes by `transfer`. */
export function writeVolume(job: Job, route: Route, transfer: Transfer = flatten): void {
  const { sides, doubledSides, lightCap, bareCap, darkCap } = route;
  const { body, seenThrough, silhouette } = job;
  if (sides.clipSpace) loadClipSpace(job);
  else loadViewSpace(job);
  const doubled = doubledSides && job.options.algorithm === 'auto' ? silhouette.doubledCount : 0;
  if (doubledSides && doubled > 0) writeSideRange(job, doubledSides, 0, doubled, transfer);
  writeSideRange(job, sides, 2 * doubled, silhouette.edgeCount - 2 * doubled, transfer);

  const knowsFaces = seenThrough !== 'none' && body.receives && !body.doubleSided && !job.forAnyCamera;
  if (knowsFaces) writeCap(job, bareCap, FACING_LIGHT + UNDRAWN, transfer);
  // Z-pass needs no cap where a drawn face stops the ray first.
  if (darkCap || seenThrough === 'all')
    writeCap(job, lightCap, knowsFaces ? FACING_LIGHT + DRAWN : FACING_LIGHT, transfer);
  // A directional light's infinite volume ends in a single point.
  if (darkCap && (job.view.light[3] !== 0 || job.toFarEnd[15] !== 0)) writeCap(job, darkCap, AT_FAR_END, transfer);
}

export function writeZFailVolume(job: Job): void {
  writeVolume(job, job.view.depthClamp ? job.routes.zFail : job.routes.zFailFlattened);
}

/** For a piece that a Z-pass correction cannot count exactly. */
export function fallBackToZFail(job: Job): void {
  job.pass.stats.piecesOnZFail++;
  writeZFailVolume(job);
}
