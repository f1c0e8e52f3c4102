// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps
// and still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import type { Region } from '@splitplane/geometry/internal';
import type { View } from '../build/view.ts';
import type { Receiver } from './receivers.ts';
import { frameShadowedPart } from './shadowed-part.ts';

const MOST_WINDOWS = 24;
/** What one more window costs, in pixels, for each root of the edges to cut. Two are merged when that wastes less. */
const WINDOW_COST = 256;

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

const pixels = new Int32Array(4);

/** Opens a window on the part of a receiver's box that may lie in `shadow`, merged with open ones where that pays. */
export function openWindow(view: View, shadow: Region, receiver: Receiver): void {
  if (!frameShadowedPart(pixels, view, shadow, receiver)) return;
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
