// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps
// and still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import { emptyBounds, type Region } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { addPolygon, type Stream } from '../build/stream.ts';
import type { View } from '../build/view.ts';
import { readScratch, writeVolume } from '../build/volume.ts';
import { clipPolygon, createPolygon, growByVisiblePart } from '../space/polygon.ts';
import { growByBoxFaces, pixelsOf } from '../space/screen-bounds.ts';
import type { Faces } from './faces.ts';
import type { Receiver } from './receivers.ts';

const MOST_WINDOWS = 24;
/** What one more window costs, in pixels. Two are merged when that wastes less. */
const WINDOW_COST = 256;

/** The open windows: left, bottom, right and top in pixels. */
const windows = { rectangles: new Int32Array(4 * MOST_WINDOWS), count: 0 };

export function closeWindows(): void {
  windows.count = 0;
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
    if (leastWaste > WINDOW_COST && windows.count < MOST_WINDOWS) break;
    windows.count--;
    for (let k = 0; k < 4; k++) {
      pixels[k] = k < 2 ? Math.min(pixels[k], r[best + k]) : Math.max(pixels[k], r[best + k]);
      r[best + k] = r[4 * windows.count + k];
    }
  }
  for (let k = 0; k < 4; k++) r[4 * windows.count + k] = pixels[k];
  windows.count++;
}

const isEmpty = (): boolean => pixels[0] >= pixels[2] || pixels[1] >= pixels[3];

/** Finds a window on the part of the receiver's box that may lie in `shadow`, and returns its area in pixels. */
export function frameBox(view: View, shadow: Region, receiver: Receiver): number {
  if (!narrow(shadow, receiver.box)) return 0;
  boundOnScreen(receiver.clipBox);
  pixelsOf(pixels, bounds, view);
  return (pixels[2] - pixels[0]) * (pixels[3] - pixels[1]);
}

/** Opens a window on each face, from `first` up to `end`, where it lies in `shadow`, which is in clip space too. */
export function openOnFaces(view: View, shadow: Region, { points }: Faces, first: number, end: number): void {
  const { planes, planeCount } = shadow;
  faces: for (let at = 12 * first; at < 12 * end; at += 12) {
    let crossed = 0;
    for (let p = 0; p < 4 * planeCount; p += 4) {
      let inside = 0;
      for (let v = at; v < at + 12; v += 4) {
        if (
          planes[p] * points[v] +
            planes[p + 1] * points[v + 1] +
            planes[p + 2] * points[v + 2] +
            planes[p + 3] * points[v + 3] >=
          0
        )
          inside++;
      }
      if (inside === 0) continue faces;
      if (inside < 3) crossed |= 1 << (p >> 2);
    }
    for (let k = 0; k < 12; k++) polygon.points[k] = points[at + k];
    polygon.count = 3;
    for (let p = 0; crossed >> p && polygon.count > 0; p++)
      if ((crossed >> p) & 1) clipPolygon(polygon, planes, 4 * p, 1);
    if (polygon.count === 0) continue;
    emptyBounds(bounds);
    growByVisiblePart(bounds, polygon);
    pixelsOf(pixels, bounds, view);
    if (!isEmpty()) openWindow();
  }
}

/** Each window's left, bottom, right and top, as clip-space planes. */
const frames = Array.from({ length: MOST_WINDOWS }, () => new Float64Array(16));

/** Copies the scratch polygons into the stream, once for each window that they cross. */
function copyThrough(job: Job, stream: Stream, count: number): void {
  for (let first = 0; first < job.scratch.count; first += count) {
    const { f32 } = job.heap;
    const start = (job.scratch.address >> 2) + 4 * first;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let at = start; at < start + 4 * count; at += 4) {
      // A corner behind the camera may lead anywhere on screen.
      const scale = 1 / f32[at + 3];
      const spread = f32[at + 3] > 0 ? 0 : Infinity;
      const x = spread ? 0 : f32[at] * scale;
      const y = spread ? 0 : f32[at + 1] * scale;
      if (x - spread < left) left = x - spread;
      if (x + spread > right) right = x + spread;
      if (y - spread < bottom) bottom = y - spread;
      if (y + spread > top) top = y + spread;
    }
    for (let w = 0; w < windows.count; w++) {
      const planes = frames[w];
      if (right < -planes[3] || top < -planes[7] || left > planes[11] || bottom > planes[15]) continue;
      readScratch(polygon, job, first, count);
      if (left < -planes[3]) clipPolygon(polygon, planes, 0, 1);
      if (right > planes[11]) clipPolygon(polygon, planes, 8, 1);
      if (bottom < -planes[7]) clipPolygon(polygon, planes, 4, 1);
      if (top > planes[15]) clipPolygon(polygon, planes, 12, 1);
      addPolygon(job.heap, stream, polygon);
    }
  }
}

/** Writes the job's piece for Z-pass inside the windows. Its volume must be clear of the near box. */
export function writeInWindows(job: Job): void {
  const { view } = job;
  for (let w = 0; w < windows.count; w++) {
    for (let side = 0; side < 4; side++) {
      const sign = side < 2 ? 1 : -1;
      frames[w][4 * side + (side & 1)] = sign;
      frames[w][4 * side + 3] =
        sign * (1 - (2 * windows.rectangles[4 * w + side]) / (side & 1 ? view.height : view.width));
    }
  }
  writeVolume(job, job.routes.zPassInWindows, copyThrough);
}
