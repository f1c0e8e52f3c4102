import type { Simulation } from '@splitplane/hardware-model';

const PAGE_EDGE = [255, 255, 255, 170];
const CELL_EDGE = [0, 70, 60, 70];
const TESTED = [255, 40, 150, 130];

/** An RGBA overlay of the light's grid where it falls on the scene. Pixels that test triangles are tinted. */
export function paintGrid({ width, height, gridReads, perPixel }: Simulation): Uint8ClampedArray<ArrayBuffer> {
  const picture = new Uint8ClampedArray(4 * width * height);
  if (!gridReads) return picture;
  const { pages, cells } = gridReads;
  for (let at = 0; at < pages.length; at++) {
    const left = at % width > 0 ? at - 1 : at;
    const above = at >= width ? at - width : at;
    if (pages[at] !== pages[left] || pages[at] !== pages[above]) picture.set(PAGE_EDGE, 4 * at);
    else if (cells[at] !== cells[left] || cells[at] !== cells[above]) picture.set(CELL_EDGE, 4 * at);
    else if (perPixel.pixelsProcessed[at] > 0) picture.set(TESTED, 4 * at);
  }
  return picture;
}
