// Brings a light's grid up to date for a view. For each tier of each face:
//
//   seen pages → due pages → casters that touch them → projected triangles → a bin for each page → cells and lists
import type { Light, Stage } from '@splitplane/geometry/internal';
import type { Casters } from '../casters/casters.ts';
import { createCornerStore } from '../casters/corners.ts';
import type { Extent } from '../casters/extent.ts';
import { createGridArena } from '../kernel/arena.ts';
import { BIN_BYTES, BIN_DARK, BIN_FIRST_LINK, LINK_BYTES, TRIANGLE_BYTES } from '../kernel/records.ts';
import { TIERS } from '../layout.ts';
import { createLightFrame } from '../light/faces.ts';
import { type LightGrid, tierOf } from '../light/light-grid.ts';
import { dropPage, type Pages, setPage, WATCHED } from '../light/pages.ts';
import { createOutline, findOutline, findSeenPages } from '../light/seen-pages.ts';
import { FRACTION, NEVER } from '../limits.ts';
import type { AlphaAtlas } from '../memory/alpha-atlas.ts';
import { NO_ROOM } from '../memory/free-list.ts';
import { copyTexels, type Texels, takeTexels } from '../memory/texels.ts';
import type { TracedStats } from '../stats.ts';
import type { View } from '../view.ts';
import { createBins, openBins, placeBins } from './bins.ts';
import { createSquare, FINEST } from './detail.ts';
import {
  type Effort,
  findDuePages,
  LASTING_WORTH,
  MISSING,
  mayLast,
  NOT_DUE,
  OUTGROWN,
  ROUGH_WORTH,
  TOO_COARSE,
  TOO_FINE,
} from './due-pages.ts';
import { createCasterSearch } from './find-casters.ts';
import { createPageWriter, type FaceSight } from './page-writer.ts';
import { createProjector } from './projector.ts';
import { createSiftCutOuts } from './sift-cut-outs.ts';

/** What every grid is built from, and into. */
export interface World {
  readonly stage: Stage;
  readonly casters: Casters;
  readonly extent: Extent;
  /** Positions are stored relative to this point of the world. */
  readonly origin: Float64Array;
  readonly texels: Texels;
  readonly atlas: AlphaAtlas;
}

export interface GridBuilder {
  /** Returns false if a page that is seen did not fit. */
  build(grid: LightGrid, light: Light, effort: Effort): boolean;
  dispose(): void;
}

/** `recentViews` are those of the last few traces, a copy of `view` among them. */
export function createGridBuilder(
  world: World,
  view: View,
  recentViews: readonly View[],
  stats: TracedStats,
): GridBuilder {
  const { stage, casters, extent, origin, texels, atlas } = world;
  const { heap, octree } = stage;
  const arena = createGridArena(heap);
  const corners = createCornerStore(arena, texels, atlas);
  const projector = createProjector(arena);
  const writer = createPageWriter(arena, createSiftCutOuts(heap, texels, atlas));
  const pageBins = createBins(arena);
  const outline = createOutline();
  const seen = new Uint8Array(FINEST * FINEST);
  const found = { due: new Uint8Array(FINEST * FINEST), window: new Float64Array(4), square: createSquare() };
  const { due, window } = found;
  const search = createCasterSearch(octree, due, view.frustum, outline);
  const thisView = [view];
  const sight: FaceSight = {
    frame: createLightFrame(),
    face: 0,
    views: thisView,
    worthOfPixel: FRACTION,
    sifts: false,
  };

  function projectCasters(grid: LightGrid, face: number, tier: number): boolean {
    projector.bytes = 0;
    for (let i = search.find(grid, face) - 1; i >= 0; i--) {
      const caster = casters.list[octree.found[i]];
      if (!caster || tierOf(grid, caster) !== tier) continue;
      if (!(caster.layers & grid.layers) || !search.touchesDuePage(caster.box)) continue;
      if (!corners.store(caster, origin)) return false;
      projector.add(caster, corners.tableOf(caster.mesh).entries, grid.frame, face, window, grid.slack);
    }
    stats.trianglesBuilt += projector.bytes / TRIANGLE_BYTES;
    return true;
  }

  /** A page that is not due starts out dark from every depth, so that it gathers nothing. */
  function binIntoPages(side: number): void {
    pageBins.square.x = pageBins.square.y = 0;
    pageBins.square.size = side;
    placeBins(heap, pageBins);
    const { address } = projector.triangles;
    for (let room = LINK_BYTES * (projector.bytes / TRIANGLE_BYTES + side * side); ; room = pageBins.links.bytes + 1) {
      openBins(arena, pageBins, side, room);
      for (let page = 0, bin = pageBins.first; page < side * side; page++, bin += BIN_BYTES) {
        heap.u32[(bin + BIN_FIRST_LINK) >> 2] = 0;
        heap.f32[(bin + BIN_DARK) >> 2] = due[page] === NOT_DUE ? -Infinity : NEVER;
      }
      if (arena.kernels().binTriangles(address, address + projector.bytes, pageBins.grid)) return;
    }
  }

  /** Returns false if there is no room, with the slot as it was. */
  function storePage(pages: Pages, slot: number): boolean {
    if (writer.texelCount <= pages.texelCount[slot]) dropPage(pages, texels, slot);
    const address = takeTexels(texels, writer.texelCount);
    if (address === NO_ROOM) return false;
    copyTexels(texels, address, writer.texelCount, heap.f32, writer.page.address);
    setPage(pages, texels, slot, address, writer.texelCount, writer.resolution);
    return true;
  }

  function writePages(grid: LightGrid, face: number, tier: number, effort: Effort): boolean {
    const { frame, pages } = grid;
    const side = frame.pages;
    sight.frame = frame;
    sight.face = face;
    for (let page = 0, bin = pageBins.first; page < side * side; page++, bin += BIN_BYTES) {
      if (due[page] === NOT_DUE) continue;
      const slot = TIERS * (face * side * side + page) + tier;
      if (heap.u32[(bin + BIN_FIRST_LINK) >> 2]) {
        // The first frame is part of loading, so it takes the time to build what stands still for good.
        const lasts = due[page] === TOO_COARSE || due[page] === TOO_FINE || effort.trace === 1;
        // Cameras that take turns would each undo what the last had made finer.
        sight.views = due[page] === TOO_COARSE || due[page] === OUTGROWN ? recentViews : thisView;
        sight.worthOfPixel = Math.min(effort.mostWorth, lasts ? LASTING_WORTH : ROUGH_WORTH);
        sight.sifts = lasts && mayLast(grid, tier) && atlas.images.size > 0;
        writer.write(bin, page % side, (page / side) | 0, sight);
        // A page that was only to be made finer can stay as it is.
        if (!storePage(pages, slot) && due[page] === MISSING) return false;
        pages.watched.set(writer.watched, WATCHED * slot);
        stats.pagesBuilt++;
      }
      pages.builtAt[slot] = pages.suitedAt[slot] = effort.trace;
    }
    return true;
  }

  return {
    build(grid, light, effort) {
      if (extent.isEmpty || !findOutline(outline, view.frustum, light)) return true;
      for (let face = 0; face < grid.frame.faceCount; face++) {
        findSeenPages(seen, outline, grid.frame, face, light);
        for (let tier = 0; tier < TIERS; tier++) {
          if (!findDuePages(found, seen, grid, face, tier, thisView, effort)) continue;
          if (!projectCasters(grid, face, tier)) return false;
          binIntoPages(grid.frame.pages);
          if (!writePages(grid, face, tier, effort)) return false;
        }
      }
      return true;
    },
    dispose: arena.dispose,
  };
}
