// The limit of clamping a volume to a flat receiver: only the slice in the receiver's plane is left.
import { createRegion, FAR_HALF, type Region } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { addPolygon } from '../build/stream.ts';
import type { View } from '../build/view.ts';
import {
  CAMERA_FRONT_FACES,
  emptyScratch,
  FACING_LIGHT,
  loadClipSpace,
  loadMatrices,
  loadViewSpace,
  readScratch,
  writeSides,
  writeTriangles,
} from '../build/volume.ts';
import { identity, type Matrix, multiply, projectFromLight, transform } from '../space/matrix.ts';
import { clipPolygon, clipToRegion, createPolygon } from '../space/polygon.ts';
import { spanOverBox } from '../space/regions.ts';
import { MOST_FLAT_CORNERS } from './flats.ts';
import { createPlacedFlat, type PlacedFlat } from './placed-flat.ts';

/** Outlines grow by this many pixels, so that no crack opens between neighbouring flats. */
const OVERLAP = 0.1;
/** What lies within this share of its distance from a flat's plane is in the plane, and casts nothing on it. */
const CONTACT = 1e-4;
/** From this many triangles a silhouette edge, a fan's fewer triangles outweigh its overdraw. */
const FAN_PAYS = 6;

/** A drawn flat that faces both the camera and the light. */
export interface Screen extends PlacedFlat {
  /** From view space, along the light onto the flat, to clip space. */
  readonly toClip: Matrix;
  /** Its edges on screen, as clip-space planes. */
  readonly outline: Region;
}

export const createScreen = (): Screen => ({
  ...createPlacedFlat(),
  toClip: identity(),
  outline: createRegion(MOST_FLAT_CORNERS),
});

const projection = identity();
const toApex = identity();
const polygon = createPolygon();
const span = new Float64Array(2);
const above = new Float64Array(4);

function cornersInClipSpace({ corners, count }: PlacedFlat, view: View): void {
  for (let at = 0; at < 4 * count; at += 4) transform(polygon.points, at, view.toClip, corners, at);
  polygon.count = count;
}

export function prepareScreen(screen: Screen, view: View): void {
  projectFromLight(projection, view.light, screen.plane, 0);
  multiply(screen.toClip, view.toClip, projection);
  cornersInClipSpace(screen, view);
  const { points } = polygon;
  const { planes } = screen.outline;
  const sign = view.clockwise ? -1 : 1;
  for (let a = 0; a < 4 * screen.count; a += 4) {
    const b = (a + 4) % (4 * screen.count);
    planes[a] = sign * (points[a + 1] * points[b + 3] - points[a + 3] * points[b + 1]);
    planes[a + 1] = sign * (points[a + 3] * points[b] - points[a] * points[b + 3]);
    planes[a + 2] = 0;
    planes[a + 3] = sign * (points[a] * points[b + 1] - points[a + 1] * points[b]);
    planes[a + 3] += 2 * OVERLAP * Math.sqrt((planes[a] / view.width) ** 2 + (planes[a + 1] / view.height) ** 2);
  }
  screen.outline.planeCount = screen.count;
}

/** A caster's drawn flat that is turned from the light is in its own shadow. */
export function darkenFlat(job: Job, flat: PlacedFlat): void {
  cornersInClipSpace(flat, job.view);
  addPolygon(job.heap, job.routes.footprints, polygon);
}

/** All that a drawn convex piece does to itself: its faces turned from the light are dark. */
export function darkenFarFaces(job: Job): void {
  loadClipSpace(job);
  writeTriangles(job, job.routes.footprints, CAMERA_FRONT_FACES, FAR_HALF);
}

function project(job: Job, screen: Screen): void {
  for (let at = 0; at < 4 * polygon.count; at += 4) transform(polygon.points, at, screen.toClip, polygon.points, at);
  clipToRegion(polygon, screen.outline);
  addPolygon(job.heap, job.routes.footprints, polygon);
}

/** McGuire et al.'s cap: a fan from a point in the piece to its silhouette covers what its triangles do. */
function writeFan(job: Job, screen: Screen): void {
  toApex.fill(0);
  for (let k = 0; k < 3; k++) toApex[12 + k] = job.pieceBox[k];
  toApex[15] = 1;
  loadMatrices(job, job.toView, toApex);
  writeSides(job, emptyScratch(job), 1);
  for (let i = 0; i < job.silhouette.edgeCount; i++) {
    // Each side has collapsed to a triangle: corner 3 or corner 1 repeats the apex in corner 2.
    const reversed = (job.heap.u32[(job.silhouette.codes >> 2) + i] ^ job.body.mirrored ^ 1) & 1;
    readScratch(polygon, job, 4 * i, 4);
    if (reversed) for (let k = 0; k < 4; k++) polygon.points[8 + k] = polygon.points[12 + k];
    polygon.count = 3;
    project(job, screen);
  }
}

/** Writes the shadow of the job's piece on a flat. The light must be outside the piece's box. */
export function writeFootprint(job: Job, screen: Screen): void {
  const { pieceBox, piece } = job;
  let distance = 0;
  for (let i = 0; i < 6; i++) distance += Math.abs(pieceBox[i]);
  const contact = CONTACT * distance;
  spanOverBox(span, screen.plane, 0, pieceBox, 0);
  if (span[1] < contact) return;
  const convex = piece.convex && !job.body.shape.deformed;
  if (
    convex ? span[0] > -contact : span[0] > contact && piece.triangleCount > FAN_PAYS * 2 * job.silhouette.edgeCount
  ) {
    writeFan(job, screen);
    return;
  }
  above.set(screen.plane);
  above[3] -= contact;
  loadViewSpace(job);
  writeTriangles(job, emptyScratch(job), FACING_LIGHT);
  for (let first = 0; first < job.scratch.count; first += 3) {
    readScratch(polygon, job, first, 3);
    if (span[0] <= contact) clipPolygon(polygon, above, 0, 1);
    project(job, screen);
  }
}
