// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps
// and still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import { createRegion, emptyBounds, type Region } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { addPolygon, type Stream } from '../build/stream.ts';
import type { View } from '../build/view.ts';
import { emptyScratch, loadClipSpace, readScratch, writeCrossableCap, writeSides } from '../build/volume.ts';
import { clipToRegion, createPolygon } from '../space/polygon.ts';
import { growByBoxFaces, pixelsOf } from '../space/screen-bounds.ts';
import type { Receiver } from './receivers.ts';

const MOST_WINDOWS = 12;
/** What one more window costs, in pixels. Two are merged when that wastes less. */
const WINDOW_COST = 256;

export interface Windows {
  /** Left, bottom, right and top in pixels. */
  readonly rectangles: Int32Array;
  count: number;
}

export const createWindows = (): Windows => ({ rectangles: new Int32Array(4 * MOST_WINDOWS), count: 0 });

/** Least and greatest coordinate along each of a receiver's axes. */
const low = new Float64Array(3);
const high = new Float64Array(3);
const slopes = new Float64Array(3);
const corners = new Float64Array(32);
const bounds = new Float64Array(6);
const pixels = new Int32Array(4);

/** Shrinks the box, axis by axis, to the part that each plane allows. Returns false when nothing is left. */
function narrow({ planes, planeCount }: Region, box: Float64Array): boolean {
  for (let i = 0; i < 3; i++) {
    low[i] = -1;
    high[i] = 1;
  }
  for (let round = 0; round < 2; round++) {
    for (let p = 0; p < 4 * planeCount; p += 4) {
      let most = planes[p] * box[0] + planes[p + 1] * box[1] + planes[p + 2] * box[2] + planes[p + 3];
      for (let i = 0, at = 3; i < 3; i++, at += 3) {
        slopes[i] = planes[p] * box[at] + planes[p + 1] * box[at + 1] + planes[p + 2] * box[at + 2];
        most += slopes[i] * (slopes[i] > 0 ? high[i] : low[i]);
      }
      if (most < 0) return false;
      for (let i = 0; i < 3; i++) {
        if (most >= Math.abs(slopes[i]) * (high[i] - low[i])) continue;
        if (slopes[i] > 0) low[i] = high[i] - most / slopes[i];
        else high[i] = low[i] - most / slopes[i];
      }
    }
  }
  return true;
}

function boundOnScreen(clipBox: Float64Array): void {
  let inFront = true;
  emptyBounds(bounds);
  for (let corner = 0, at = 0; corner < 8; corner++, at += 4) {
    const u = corner & 1 ? high[0] : low[0];
    const v = corner & 2 ? high[1] : low[1];
    const w = corner & 4 ? high[2] : low[2];
    for (let k = 0; k < 4; k++)
      corners[at + k] = clipBox[k] + u * clipBox[4 + k] + v * clipBox[8 + k] + w * clipBox[12 + k];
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

/** Adds `pixels`, merged with every window that it pays to merge it with. */
function addWindow(windows: Windows): void {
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

/** Opens a window on the part of the receiver that may lie in `shadow`. */
export function openWindow(windows: Windows, view: View, shadow: Region, receiver: Receiver): void {
  if (!narrow(shadow, receiver.box)) return;
  boundOnScreen(receiver.clipBox);
  pixelsOf(pixels, bounds, view);
  if (pixels[0] < pixels[2] && pixels[1] < pixels[3]) addWindow(windows);
}

const polygon = createPolygon();
const frames = Array.from({ length: MOST_WINDOWS }, () => ({ ...createRegion(4), planeCount: 4 }));

/** Copies the scratch polygons into the stream, once for each window that they cross. */
function copyThrough(job: Job, windows: Windows, stream: Stream, count: number): void {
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
      const { planes } = frames[w];
      if (right < -planes[3] || top < -planes[7] || left > planes[11] || bottom > planes[15]) continue;
      readScratch(polygon, job, first, count);
      clipToRegion(polygon, frames[w]);
      addPolygon(job.heap, stream, polygon);
    }
  }
}

/** Writes the job's piece for Z-pass inside the windows. Its volume must be clear of the near box. */
export function writeInWindows(job: Job, windows: Windows): void {
  const { view } = job;
  for (let w = 0; w < windows.count; w++) {
    for (let side = 0; side < 4; side++) {
      const sign = side < 2 ? 1 : -1;
      frames[w].planes[4 * side + (side & 1)] = sign;
      frames[w].planes[4 * side + 3] =
        sign * (1 - (2 * windows.rectangles[4 * w + side]) / (side & 1 ? view.height : view.width));
    }
  }
  const { sides, lightCap } = job.routes.zPassInWindows;
  loadClipSpace(job);
  writeSides(job, emptyScratch(job));
  copyThrough(job, windows, sides, 4);
  writeCrossableCap(job, emptyScratch(job));
  copyThrough(job, windows, lightCap, 3);
}
