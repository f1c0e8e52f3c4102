// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps
// and still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import type { Region } from '@splitplane/geometry/internal';
import type { View } from '../build/view.ts';
import { clipPolygon, createPolygon } from '../space/polygon.ts';
import { pixelsOfPolygon } from '../space/screen-bounds.ts';
import type { Faces } from './faces.ts';
import type { Receiver } from './receivers.ts';
import { frameShadowedPart } from './shadowed-part.ts';

const MOST_WINDOWS = 24;
/** What one more window costs, in pixels, for each root of the edges to cut. Two are merged when that wastes less. */
const WINDOW_COST = 256;
/** A face of fewer pixels is not worth clipping to the volume. */
const SMALL_FACE = 1000;

/** The open windows: left, bottom, right and top in pixels. */
export const windows: { readonly rectangles: Int32Array; count: number; cost: number } = {
  rectangles: new Int32Array(4 * MOST_WINDOWS),
  count: 0,
  cost: 0,
};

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

const polygon = createPolygon();
const pixels = new Int32Array(4);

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
  if (!frameShadowedPart(pixels, view, shadow, receiver) || isOpen()) return 0;
  return (pixels[2] - pixels[0]) * (pixels[3] - pixels[1]);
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

/**
 * Opens a window on each face, from `first` up to `end`, where it lies in `shadow`, which is in clip space too.
 * Looks only within the window that `frameBox` found last.
 */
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
