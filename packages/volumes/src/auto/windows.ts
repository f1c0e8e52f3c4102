// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps
// and still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import { emptyBounds, type Region } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import type { Route } from '../build/routes.ts';
import { reserve, type Stream } from '../build/stream.ts';
import type { View } from '../build/view.ts';
import { emptyScratch, writeVolume } from '../build/volume.ts';
import { clipPolygon, createPolygon } from '../space/polygon.ts';
import { growByBoxFaces, pixelsOf, pixelsOfPolygon } from '../space/screen-bounds.ts';
import type { Faces } from './faces.ts';
import type { Receiver } from './receivers.ts';

const MOST_WINDOWS = 24;
/** What one more window costs, in pixels, for each root of the edges to cut. Two are merged when that wastes less. */
const WINDOW_COST = 256;
/** A face of fewer pixels is not worth clipping to the volume. */
const SMALL_FACE = 1000;

/** The open windows: left, bottom, right and top in pixels. */
const windows = { rectangles: new Int32Array(4 * MOST_WINDOWS), count: 0, cost: 0 };

export function closeWindows(edgeCount: number): void {
  windows.cost = Math.ceil(WINDOW_COST * Math.sqrt(edgeCount));
  windows.count = 0;
}

export function windowArea(): number {
  let area = 0;
  for (let at = 0, r = windows.rectangles; at < 4 * windows.count; at += 4)
    area += (r[at + 2] - r[at]) * (r[at + 3] - r[at + 1]);
  return area;
}

export const hasWindows = (): boolean => windows.count > 0;

/** The middle of what is left of a receiver along each of its axes, then half its length there. */
const part = new Float64Array(6);
const polygon = createPolygon();
const corners = new Float64Array(32);
const bounds = new Float64Array(6);
const pixels = new Int32Array(4);

/** Shrinks the box, axis by axis, to the part that each plane allows. Returns false when nothing is left. */
function narrow({ planes, planeCount }: Region, box: Float64Array): boolean {
  let u = 0;
  let v = 0;
  let w = 0;
  let halfU = 1;
  let halfV = 1;
  let halfW = 1;
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const a = planes[p] * box[3] + planes[p + 1] * box[4] + planes[p + 2] * box[5];
    const b = planes[p] * box[6] + planes[p + 1] * box[7] + planes[p + 2] * box[8];
    const c = planes[p] * box[9] + planes[p + 1] * box[10] + planes[p + 2] * box[11];
    const reachU = Math.abs(a) * halfU;
    const reachV = Math.abs(b) * halfV;
    const reachW = Math.abs(c) * halfW;
    const middle = planes[p] * box[0] + planes[p + 1] * box[1] + planes[p + 2] * box[2] + planes[p + 3];
    const most = (middle + a * u + b * v + c * w + reachU + reachV + reachW) / 2;
    if (most < 0) return false;
    if (most < reachU) {
      u += (reachU - most) / a;
      halfU = most / Math.abs(a);
    }
    if (most < reachV) {
      v += (reachV - most) / b;
      halfV = most / Math.abs(b);
    }
    if (most < reachW) {
      w += (reachW - most) / c;
      halfW = most / Math.abs(c);
    }
  }
  part[0] = u;
  part[1] = v;
  part[2] = w;
  part[3] = halfU;
  part[4] = halfV;
  part[5] = halfW;
  return true;
}

/** Bounds what `narrow` left. Far from the camera, its centre and the slopes of the projection there are enough. */
function boundOnScreen(c: Float64Array): void {
  const depth = c[3] + part[0] * c[7] + part[1] * c[11] + part[2] * c[15];
  const least = depth - part[3] * Math.abs(c[7]) - part[4] * Math.abs(c[11]) - part[5] * Math.abs(c[15]);
  if (least > 0.9 * depth) {
    for (let k = 0; k < 2; k++) {
      const middle = (c[k] + part[0] * c[4 + k] + part[1] * c[8 + k] + part[2] * c[12 + k]) / depth;
      const reach =
        part[3] * Math.abs(c[4 + k] - middle * c[7]) +
        part[4] * Math.abs(c[8 + k] - middle * c[11]) +
        part[5] * Math.abs(c[12 + k] - middle * c[15]);
      bounds[k] = middle - reach / least;
      bounds[k + 3] = middle + reach / least;
    }
    return;
  }
  let inFront = true;
  emptyBounds(bounds);
  for (let corner = 0, at = 0; corner < 8; corner++, at += 4) {
    const u = part[0] + (corner & 1 ? part[3] : -part[3]);
    const v = part[1] + (corner & 2 ? part[4] : -part[4]);
    const w = part[2] + (corner & 4 ? part[5] : -part[5]);
    for (let k = 0; k < 4; k++) corners[at + k] = c[k] + u * c[4 + k] + v * c[8 + k] + w * c[12 + k];
    if (corners[at + 2] < -corners[at + 3]) inFront = false;
    for (let k = 0; k < 2; k++) {
      const value = corners[at + k] / corners[at + 3];
      if (value < bounds[k]) bounds[k] = value;
      if (value > bounds[k + 3]) bounds[k + 3] = value;
    }
  }
  if (inFront) return;
  emptyBounds(bounds);
  growByBoxFaces(bounds, corners, 0);
}

/** Opens the window found last, merged with every open one that it pays to merge it with. */
export function openWindow(): void {
  const r = windows.rectangles;
  while (windows.count > 0) {
    let best = 0;
    let leastWaste = Infinity;
    for (let at = 0; at < 4 * windows.count; at += 4) {
      const waste =
        (Math.max(r[at + 2], pixels[2]) - Math.min(r[at], pixels[0])) *
          (Math.max(r[at + 3], pixels[3]) - Math.min(r[at + 1], pixels[1])) -
        (r[at + 2] - r[at]) * (r[at + 3] - r[at + 1]) -
        (pixels[2] - pixels[0]) * (pixels[3] - pixels[1]);
      if (waste >= leastWaste) continue;
      best = at;
      leastWaste = waste;
    }
    if (leastWaste > windows.cost && windows.count < MOST_WINDOWS) break;
    windows.count--;
    for (let k = 0; k < 4; k++) {
      pixels[k] = k < 2 ? Math.min(pixels[k], r[best + k]) : Math.max(pixels[k], r[best + k]);
      r[best + k] = r[4 * windows.count + k];
    }
  }
  for (let k = 0; k < 4; k++) r[4 * windows.count + k] = pixels[k];
  windows.count++;
}

function isOpen(): boolean {
  const r = windows.rectangles;
  for (let w = 4 * windows.count - 4; w >= 0; w -= 4) {
    if (r[w] <= pixels[0] && r[w + 1] <= pixels[1] && r[w + 2] >= pixels[2] && r[w + 3] >= pixels[3]) return true;
  }
  return false;
}

/** Finds a window on the part of the receiver's box that may lie in `shadow`, and returns its area, or 0 if it is open already. */
export function frameBox(view: View, shadow: Region, receiver: Receiver): number {
  if (!narrow(shadow, receiver.box)) return 0;
  boundOnScreen(receiver.clipBox);
  pixelsOf(pixels, bounds, view);
  return isOpen() ? 0 : (pixels[2] - pixels[0]) * (pixels[3] - pixels[1]);
}

/** A bit for each plane that cuts the face, or -1 when the face lies wholly outside one. */
function planesAcross({ planes, planeCount }: Region, points: Float64Array, at: number): number {
  let crossed = 0;
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const x = planes[p];
    const y = planes[p + 1];
    const z = planes[p + 2];
    const w = planes[p + 3];
    const inside =
      +(x * points[at] + y * points[at + 1] + z * points[at + 2] + w * points[at + 3] >= 0) +
      +(x * points[at + 4] + y * points[at + 5] + z * points[at + 6] + w * points[at + 7] >= 0) +
      +(x * points[at + 8] + y * points[at + 9] + z * points[at + 10] + w * points[at + 11] >= 0);
    if (inside === 0) return -1;
    crossed |= +(inside < 3) << (p >> 2);
  }
  return crossed;
}

/** Opens a window on each face, from `first` up to `end`, where it lies in `shadow`, which is in clip space too. */
export function openOnFaces(
  view: View,
  shadow: Region,
  { points, rectangles: r }: Faces,
  first: number,
  end: number,
): void {
  const left = pixels[0];
  const bottom = pixels[1];
  const right = pixels[2];
  const top = pixels[3];
  for (let face = first, at = 4 * first; face < end; face++, at += 4) {
    pixels[0] = Math.max(left, r[at]);
    pixels[1] = Math.max(bottom, r[at + 1]);
    pixels[2] = Math.min(right, r[at + 2]);
    pixels[3] = Math.min(top, r[at + 3]);
    if (pixels[0] >= pixels[2] || pixels[1] >= pixels[3] || isOpen()) continue;
    const crossed = planesAcross(shadow, points, 12 * face);
    if (crossed < 0) continue;
    if (crossed === 0 || (pixels[2] - pixels[0]) * (pixels[3] - pixels[1]) < SMALL_FACE) {
      openWindow();
      continue;
    }
    for (let k = 0; k < 12; k++) polygon.points[k] = points[12 * face + k];
    polygon.count = 3;
    for (let p = 0; crossed >> p && polygon.count > 0; p++)
      if ((crossed >> p) & 1) clipPolygon(polygon, shadow.planes, 4 * p, 1);
    if (polygon.count > 0 && pixelsOfPolygon(pixels, polygon, view)) openWindow();
  }
}

/** Copies the scratch polygons into the stream, once for each window that they cross. */
function copyThrough({ heap, scratch, view, window }: Job, stream: Stream, corners: number): void {
  for (let at = 0; at < 4 * windows.count && scratch.count > 0; at += 4) {
    const out = reserve(heap, stream, (18 * scratch.count) / corners);
    for (let side = 0; side < 4; side++) {
      const edge = (2 * windows.rectangles[at + side]) / (side & 1 ? view.height : view.width) - 1;
      heap.f32[(window >> 2) + side] = side < 2 ? -edge : edge;
    }
    const end = heap.kernels.cropPolygons(scratch.address, scratch.address + 16 * scratch.count, corners, window, out);
    stream.count += (end - out) >> 4;
  }
}

/** Triangles that cover the viewport, wound each way. */
const COVERING = [
  Float32Array.of(-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1),
  Float32Array.of(-1, -1, 0, 1, -1, 3, 0, 1, 3, -1, 0, 1),
];

/** Writes the job's piece for Z-pass inside the windows, where counting starts from `blockers`. */
export function writeInWindows(job: Job, route: Route, blockers: number): void {
  writeVolume(job, route, copyThrough);
  for (let i = 0; i < blockers; i++) {
    const at = reserve(job.heap, emptyScratch(job), 3);
    job.heap.f32.set(COVERING[Number(job.view.clockwise)], at >> 2);
    job.scratch.count = 3;
    copyThrough(job, job.routes.nearCorrection, 3);
  }
}
