import { type Lookup, lookUp, type TracedData } from '@splitplane/traced';
import { rowStart } from '../depth-buffer.ts';
import { BACKGROUND } from '../draw-scene.ts';
import { type Framebuffer, resetCounts, tileRowStart } from '../framebuffer.ts';
import type { Viewpoint } from '../viewpoint.ts';
import type { TracedCounters } from './counters.ts';
import type { GridReads } from './grid-reads.ts';
import { placeLookup } from './receiver.ts';

export interface Shading {
  readonly data: TracedData;
  /** The light, as the tracer gives it. */
  readonly uniform: readonly number[];
  readonly viewpoint: Viewpoint;
  readonly lookup: Lookup;
  readonly gridReads: GridReads;
}

/**
 * Looks up every pixel of the scene, turned from the light or not, as a game's shader does. Leaves a count of 1 on
 * those in shadow, and adds the work to `counters`.
 *
 * Laine's counters keep their sense. A tile is processed if a pixel of it is looked up, and culled if none tests a
 * triangle. A pixel is processed once for each triangle that it tests, and updated if one blocks it.
 */
export function shadeFrame(frame: Framebuffer, shading: Shading, counters: TracedCounters): void {
  const { width, height, tileSize } = frame.settings;
  resetCounts(frame, 0);
  shading.gridReads.pages.fill(0);
  shading.gridReads.cells.fill(0);
  for (let bottom = 0; bottom < height; bottom += tileSize) {
    for (let left = 0; left < width; left += tileSize) shadeTile(frame, left, bottom, shading, counters);
  }
  frame.totals.pixelsProcessed = counters.triangleTests;
}

function shadeTile(frame: Framebuffer, left: number, bottom: number, shading: Shading, counters: TracedCounters): void {
  const { depth, counts, work, totals } = frame;
  const { width, height, tileSize } = frame.settings;
  const { data, uniform, viewpoint, lookup, gridReads } = shading;
  let lookedUp = 0;
  let worst = 0;
  for (let y = bottom; y < Math.min(height, bottom + tileSize); y++) {
    for (let x = left; x < Math.min(width, left + tileSize); x++) {
      const at = rowStart(depth, y) + x;
      if (depth.tags[at] === BACKGROUND) continue;
      placeLookup(lookup, depth, x, y, viewpoint, data.origin);
      counts[at] = lookUp(lookup, data, uniform) ? 0 : 1;
      if (lookup.reads === 0) continue;
      lookedUp++;
      gridReads.pages[at] = lookup.page + 1;
      gridReads.cells[at] = lookup.cell + 1;
      worst = Math.max(worst, lookup.tests);
      counters.texelsRead += lookup.reads;
      counters.triangleTests += lookup.tests;
      work.pixelsProcessed[at] = lookup.tests;
      if (lookup.tests === 0) counters.pixelsDecidedByCell++;
      else work.pixelsUpdated[at] = counts[at];
      totals.pixelsUpdated += work.pixelsUpdated[at];
    }
  }
  counters.pixelsLookedUp += lookedUp;
  counters.lockstepTests += lookedUp * worst;
  counters.worstTests = Math.max(counters.worstTests, worst);

  const tile = tileRowStart(frame, bottom) + left / tileSize;
  work.tilesProcessed[tile] = Math.sign(lookedUp);
  work.tilesNotCulled[tile] = Math.sign(worst);
  totals.tilesProcessed += work.tilesProcessed[tile];
  totals.tilesNotCulled += work.tilesNotCulled[tile];
}
