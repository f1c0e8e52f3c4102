// The limit of clamping a volume to a flat receiver: only the slice in the receiver's plane is left.
import {
  boxWithin,
  createRegion,
  IDENTITY,
  identity,
  type Matrix,
  multiply,
  projectFromLight,
  type Region,
  transform,
} from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { FOOTPRINT_OFFSET } from '../build/routes.ts';
import { addPolygon } from '../build/stream.ts';
import type { View } from '../build/view.ts';
import { emptyScratch, readScratch } from '../build/volume.ts';
import { clipToRegion, createPolygon } from '../space/polygon.ts';
import { spanOverBox } from '../space/regions.ts';
import { type Floor, writeCover } from './cover.ts';
import { MOST_FLAT_CORNERS } from './flats.ts';
import { createPlacedFlat, type PlacedFlat } from './placed-flat.ts';

/** Outlines grow by this many pixels, so that 8-bit snapping opens no crack between neighbouring flats. */
const OVERLAP = 0.006;
/** What lies within this share of its distance from a flat's plane is in the plane, and casts nothing on it. */
const CONTACT = 1e-4;
const MOST_CLIPPED_EDGES = 128;

/** A drawn flat that faces both the camera and the light. */
export interface Screen extends PlacedFlat {
  /** From view space, along the light onto the flat, to clip space. */
  readonly toClip: Matrix;
  /** The cone from the light through its edges. */
  readonly outline: Region;
}

export const createScreen = (): Screen => ({
  ...createPlacedFlat(),
  toClip: identity(),
  outline: createRegion(MOST_FLAT_CORNERS),
});

const projection = identity();
const polygon = createPolygon();
const span = new Float64Array(2);
const floor: Floor = { plane: span, heights: new Float64Array(2) };

function cornersInClipSpace({ corners, count }: PlacedFlat, view: View): void {
  for (let at = 0; at < 4 * count; at += 4) transform(polygon.points, at, view.toClip, corners, at);
  polygon.count = count;
}

export function prepareScreen(screen: Screen, view: View): void {
  projectFromLight(projection, view.light, screen.plane, IDENTITY);
  multiply(screen.toClip, view.toClip, projection);
  cornersInClipSpace(screen, view);
  const { points } = polygon;
  const { planes } = screen.outline;
  const m = screen.toClip;
  const sign = view.clockwise ? -1 : 1;
  for (let a = 0; a < 4 * screen.count; a += 4) {
    const b = (a + 4) % (4 * screen.count);
    const x = sign * (points[a + 1] * points[b + 3] - points[a + 3] * points[b + 1]);
    const y = sign * (points[a + 3] * points[b] - points[a] * points[b + 3]);
    const overlap = 2 * OVERLAP * Math.sqrt((x / view.width) ** 2 + (y / view.height) ** 2);
    const w = sign * (points[a] * points[b + 1] - points[a + 1] * points[b]) + overlap;
    for (let k = 0; k < 4; k++) planes[a + k] = x * m[4 * k] + y * m[4 * k + 1] + w * m[4 * k + 3];
  }
  screen.outline.planeCount = screen.count;
}

/** A caster's drawn flat that is turned from the light is in its own shadow. */
export function darkenFlat(job: Job, flat: PlacedFlat): void {
  cornersInClipSpace(flat, job.view);
  addPolygon(job.heap, job.routes.footprints, polygon);
}

/** Whether a flat's footprint of the job's piece can be had without much clipping. If not, a window is cheaper. */
export function suitsFootprint({ silhouette, pieceBox }: Job, screen: Screen): boolean {
  return silhouette.edgeCount <= MOST_CLIPPED_EDGES || boxWithin(screen.outline, pieceBox, 0);
}

/** Writes the shadow of the job's piece on a flat. The light must be outside the piece's box. */
export function writeFootprint(job: Job, screen: Screen): void {
  const { pieceBox, routes } = job;
  let distance = 0;
  for (let i = 0; i < 6; i++) distance += Math.abs(pieceBox[i]);
  const contact = CONTACT * distance;
  spanOverBox(span, screen.plane, 0, pieceBox, 0);
  if (span[1] < contact) return;
  // A face that lies on the flat is left out: its footprint would creep up the foot of the piece's lit faces.
  const isAbove = span[0] > contact;
  const isWithin = boxWithin(screen.outline, pieceBox, 0);
  if (isAbove && isWithin) {
    multiply(projection, screen.toClip, job.toView);
    writeCover(job, routes.footprints, projection, null);
    return;
  }
  const { eye, light, fromClip: m, height, offsetScale } = job.view;
  const pixel = (2 * (Math.abs(m[4]) + Math.abs(m[5]) + Math.abs(m[6]))) / height;
  let atEye = 0;
  let atLight = 0;
  for (let k = 0; k < 4; k++) {
    atEye += screen.plane[k] * eye[k];
    atLight += screen.plane[k] * light[k];
  }
  floor.plane = screen.plane;
  floor.heights[0] = contact;
  floor.heights[1] =
    ((eye[3] === 0 ? 1 : distance) * pixel * -FOOTPRINT_OFFSET.offsetFactor * offsetScale * atLight) / atEye;
  writeCover(job, emptyScratch(job), job.toView, isAbove ? null : floor);
  for (let first = 0; first < job.scratch.count; first += 3) {
    readScratch(polygon, job, first, 3);
    if (!isWithin) clipToRegion(polygon, screen.outline);
    for (let at = 0; at < 4 * polygon.count; at += 4) transform(polygon.points, at, screen.toClip, polygon.points, at);
    addPolygon(job.heap, routes.footprints, polygon);
  }
}
