// Z-pass counts along each pixel's own ray, so a volume cut down to a rectangle of the screen needs no new caps, and
// still counts exactly inside it. A window is such a rectangle, around where the volume may hold a receiver.
import { BOX, emptyBounds, type Region, transform } from '@splitplane/geometry/internal';
import { CORNERS, cornersOfBox, narrowBox } from '../space/boxes.ts';
import { areaOf, growByPoints, pixelsOf, unite } from '../space/screen-bounds.ts';
import type { View } from '../view/view.ts';
import type { Receivers } from './receivers.ts';

const MOST_WINDOWS = 24;
/** What one more window costs, in pixels, for each root of the edges to cut. Two are merged when that wastes less. */
const WINDOW_COST = 256;

export interface Windows {
  /** Four numbers each. They may overlap: a pixel in shadow twice is still in shadow. */
  readonly rectangles: Int32Array;
  count: number;
}

export const createWindows = (): Windows => ({ rectangles: new Int32Array(4 * MOST_WINDOWS), count: 0 });

/** Frames the parts of the receivers that may lie in a shadow. Returns false if one reaches behind the camera. */
export type FindWindows = (out: Windows, shadow: Region, receivers: Receivers, edgeCount: number) => boolean;

export function createFindWindows(view: View): FindWindows {
  const box = new Float64Array(BOX);
  const corners = new Float64Array(CORNERS);
  const bounds = new Float64Array(6);
  const pixels = new Int32Array(4);
  const union = new Int32Array(4);

  function frameBox(): boolean {
    cornersOfBox(corners, box, 0);
    for (let at = 0; at < CORNERS; at += 4) {
      transform(corners, at, view.toClip, corners, at);
      if (corners[at + 3] <= 0) return false;
    }
    emptyBounds(bounds);
    growByPoints(bounds, corners, 8);
    pixelsOf(pixels, bounds, view);
    return true;
  }

  /** Opens a window on `pixels`, which first swallows each open one that is cheaper to share than to keep. */
  function openWindow(windows: Windows, cost: number): void {
    const { rectangles } = windows;
    while (windows.count > 0) {
      let best = 0;
      let leastWaste = Infinity;
      for (let at = 0; at < 4 * windows.count; at += 4) {
        unite(union, 0, pixels, rectangles, at);
        const waste = areaOf(union, 0) - areaOf(rectangles, at) - areaOf(pixels, 0);
        if (waste >= leastWaste) continue;
        best = at;
        leastWaste = waste;
      }
      if (leastWaste > cost && windows.count < MOST_WINDOWS) break;
      unite(pixels, 0, pixels, rectangles, best);
      windows.count--;
      for (let k = 0; k < 4; k++) rectangles[best + k] = rectangles[4 * windows.count + k];
    }
    for (let k = 0; k < 4; k++) rectangles[4 * windows.count + k] = pixels[k];
    windows.count++;
  }

  return (out, shadow, receivers, edgeCount) => {
    const cost = Math.ceil(WINDOW_COST * Math.sqrt(edgeCount)) | 0;
    out.count = 0;
    for (let at = 0; at < BOX * receivers.count; at += BOX) {
      if (!narrowBox(box, receivers.boxes, at, shadow)) continue;
      if (!frameBox()) return false;
      if (areaOf(pixels, 0) > 0) openWindow(out, cost);
    }
    return true;
  };
}
