import type { Camera, Light, Stage } from '@splitplane/geometry/internal';
import { type Effort, LASTING_WORTH, ROUGH_WORTH } from './build/due-pages.ts';
import { createGridBuilder } from './build/grid-builder.ts';
import { type Caster, createCasters, dropCorners, type PagesUnder, updateCasters } from './casters/casters.ts';
import { createExtent, growExtent, refreshExtent, shrinkExtent } from './casters/extent.ts';
import {
  createLightGrid,
  keepGrid,
  type LightGrid,
  startGrid,
  type VisitPage,
  visitPagesUnder,
} from './light/light-grid.ts';
import { LIGHT_OFF, writeLightUniform } from './light/light-uniform.ts';
import { closePages, dropPage } from './light/pages.ts';
import { slideSunFace, sunFaceHolds } from './light/sun-face.ts';
import { FRACTION, ROUNDING } from './limits.ts';
import { PIXEL_ROUNDING } from './lookup/tolerances.ts';
import { createAlphaAtlas } from './memory/alpha-atlas.ts';
import { type DataTexture, leaveRoom } from './memory/data-texture.ts';
import { reclaim } from './memory/reclaim.ts';
import { createTexels, FULL, TEXEL_BYTES } from './memory/texels.ts';
import type { TracedStats } from './stats.ts';
import { createView, setView, type Viewport } from './view.ts';

export interface TracerOptions {
  /** Bytes of GPU memory for the grids and their triangles; 64 MB by default. */
  readonly memoryBudget?: number;
  /** The host's greatest texture width. */
  readonly largestTexture: number;
}

/** What a lookup reads besides its light, and what it took to build. */
export interface TracedData {
  readonly texels: DataTexture<Float32Array>;
  readonly atlas: DataTexture<Uint8Array>;
  /** Positions are stored relative to this point of the world, which is near the camera and exact in 32 bits. */
  readonly origin: Float64Array;
  /**
   * A column-major 4x4 matrix whose top three rows lead from the last camera's view space to those positions. Element 11
   * holds how far along the view's z axis the eye is: 0 in perspective, and very far for an orthographic camera.
   */
  readonly fromView: readonly number[];
  readonly stats: Readonly<TracedStats>;
}

/** Keeps a grid for each light over a stage's casters. Plain data in and out. */
export interface Tracer extends TracedData {
  /**
   * Makes the grids right for every point that the camera sees, as of the stage's last step. A grid is kept under its
   * `Light` object, whose fields may change. Gaps in the list are passed over.
   */
  trace(lights: readonly (Light | undefined)[], camera: Camera, viewport: Viewport): void;
  /** The light as a lookup takes it: 16 numbers. One that was not in the last trace lights nothing. */
  uniformOf(light: Light | undefined): readonly number[];
  forget(light: Light): void;
  dispose(): void;
}

const DEFAULT_MEMORY_BUDGET = 64_000_000;
/**
 * A page's worth is how many texels are spent to save one triangle test in one pixel (see due-pages.ts). When memory runs
 * out it is divided by this, which makes cells coarser, until every page is one list.
 */
const COARSER = 4;
const LEAST_WORTH = 1e-8;
/** Below this share of the budget, pages may be as fine as ever again. */
const ROOMY = 0.25;
/** The texels of pages that one trace may build again, to suit the view better. */
const QUOTA = 5000;
/** So many cameras may take turns, and have pages that suit them all. */
const MOST_CAMERAS = 8;
/** The origin follows the camera once that is this many typical casters away, before rounding could show. */
const ORIGIN_REACH = 256;
/** An orthographic camera may be so many more of its pixels away, which is where rounding reaches `PIXEL_ROUNDING`. */
const ORIGIN_PIXELS = PIXEL_ROUNDING / ROUNDING;
/** An orthographic camera's rays are parallel, and it may see what lies behind it. So its eye is put far back. */
const FAR_BEHIND = 1e9;
const EYE_SETBACK_ELEMENT = 11;

export function checkMemoryBudget(bytes: number | undefined): void {
  if (bytes === undefined || (typeof bytes === 'number' && bytes >= 4096)) return;
  throw new Error(`memoryBudget is ${bytes}. Give it in bytes, 4096 or more, such as ${DEFAULT_MEMORY_BUDGET}.`);
}

export function createTracer(stage: Stage, options: TracerOptions): Tracer {
  const { memoryBudget = DEFAULT_MEMORY_BUDGET, largestTexture } = options;
  checkMemoryBudget(memoryBudget);
  const texels = createTexels(memoryBudget, largestTexture);
  const atlas = createAlphaAtlas(largestTexture);
  const casters = createCasters();
  const extent = createExtent();
  const origin = new Float64Array(3).fill(NaN);
  const fromView = Array.from(new Float64Array(16).fill(FRACTION));
  const view = createView();
  const recentViews = Array.from({ length: MOST_CAMERAS }, createView);
  const stats = { trianglesBuilt: 0, pagesBuilt: 0, bytesUsed: 0 };
  const builder = createGridBuilder({ stage, casters, extent, origin, texels, atlas }, view, recentViews, stats);
  const effort: Effort = { trace: 0, mostWorth: LASTING_WORTH, quota: 0, mayRefine: true };
  const kept: { readonly light: Light; readonly grid: LightGrid; tracedAt: number }[] = [];

  function placeOf(light: Light | undefined): number {
    for (let i = 0; i < kept.length; i++) if (kept[i].light === light) return i;
    return -1;
  }

  function visitAllUnder(caster: Caster, visit: VisitPage): boolean {
    for (let i = 0; i < kept.length; i++) if (visitPagesUnder(kept[i].grid, caster, visit)) return true;
    return false;
  }

  const drop: VisitPage = (pages, slot) => dropPage(pages, texels, slot);
  const isFilled: VisitPage = (pages, slot) => pages.texelCount[slot] > 0;
  const pagesUnder: PagesUnder = {
    drop(caster) {
      growExtent(extent, caster);
      visitAllUnder(caster, drop);
    },
    holdAnything: (caster) => visitAllUnder(caster, isFilled),
  };

  function dropEverything(): void {
    for (const { grid } of kept) closePages(grid.pages, texels);
    for (const caster of casters.list) if (caster) dropCorners(texels, caster);
  }

  function followCamera(camera: Camera): void {
    const { eye, toWorld } = view;
    const away = Math.abs(eye[0] - origin[0]) + Math.abs(eye[1] - origin[1]) + Math.abs(eye[2] - origin[2]);
    const rounding = 2 ** -23 * (Math.abs(eye[0]) + Math.abs(eye[1]) + Math.abs(eye[2]));
    if (!(away <= ORIGIN_REACH * extent.typical + ORIGIN_PIXELS * view.pixelSize + rounding)) {
      dropEverything();
      for (let k = 0; k < 3; k++) origin[k] = Math.fround(eye[k]);
    }
    for (let i = 0; i < 16; i++) fromView[i] = toWorld[i] - (i >= 12 && i < 15 ? origin[i - 12] : 0);
    fromView[EYE_SETBACK_ELEMENT] = -FAR_BEHIND * view.pixelSize * Math.sign(camera.projection[10]);
  }

  /** Keeps the grid, slides it or starts it again. Returns false if there is no room. */
  function readyGrid(grid: LightGrid, light: Light): boolean {
    const isKept = keepGrid(grid, light, extent, origin, texels);
    if (light.type === 'directional') {
      if (isKept && sunFaceHolds(grid, view, extent)) return true;
      shrinkExtent(extent, casters, view);
      if (isKept && slideSunFace(grid, view, extent, texels)) return true;
    } else if (isKept) return true;
    return startGrid(grid, light, view, extent, origin, texels);
  }

  /** Returns false if the memory ran out. */
  function buildGrids(lights: readonly (Light | undefined)[]): boolean {
    for (let i = 0; i < lights.length; i++) {
      const light = lights[i];
      if (!light) continue;
      if (placeOf(light) < 0) kept.push({ light, grid: createLightGrid(), tracedAt: 0 });
      const entry = kept[placeOf(light)];
      if (!readyGrid(entry.grid, light) || !builder.build(entry.grid, light, effort)) return false;
      writeLightUniform(entry.grid, light, origin, view);
      entry.tracedAt = effort.trace;
    }
    return true;
  }

  /** Starts from nothing, with coarser cells each time, until what the camera sees fits with some room to spare. */
  function buildWithinBudget(lights: readonly (Light | undefined)[]): void {
    // Rough pages may fit at once, and must not then be made as fine as those that did not.
    if (effort.mostWorth > ROUGH_WORTH) effort.mostWorth /= COARSER;
    for (; ; effort.mostWorth /= COARSER) {
      dropEverything();
      effort.quota = 0;
      const fits = buildGrids(lights);
      const isCoarsest = effort.mostWorth < LEAST_WORTH;
      if (fits && (isCoarsest || texels.used <= FULL * texels.capacity)) return;
      // Except in the first trace, missing pages get `ROUGH_WORTH` at most, so any worth above it would build the same again.
      if (effort.trace > 1) effort.mostWorth = Math.min(effort.mostWorth, ROUGH_WORTH);
      if (!isCoarsest) continue;
      dropEverything();
      // No grid is of the latest trace now, so `uniformOf` gives none that was dropped.
      effort.trace++;
      const bytes = TEXEL_BYTES * texels.capacity;
      const cure =
        memoryBudget - bytes < TEXEL_BYTES * texels.width
          ? 'Raise `memoryBudget`, or give'
          : 'That is all one texture holds, whatever `memoryBudget` says. Give';
      throw new Error(
        `The triangles that may shadow this view do not fit in ${Number((bytes / 1e6).toPrecision(3))} MB, even with the coarsest cells. ${cure} casters lighter proxies.`,
      );
    }
  }

  return {
    texels,
    atlas,
    origin,
    fromView,
    stats,
    trace(lights, camera, viewport) {
      setView(view, camera, viewport);
      effort.trace++;
      setView(recentViews[effort.trace % MOST_CAMERAS], camera, viewport);
      stats.trianglesBuilt = stats.pagesBuilt = 0;
      updateCasters(casters, stage, texels, atlas, pagesUnder);
      refreshExtent(extent, casters, view);
      followCamera(camera);
      reclaim(texels, kept, casters, pagesUnder, effort.trace);
      if (texels.used < ROOMY * texels.capacity) effort.mostWorth = Math.min(LASTING_WORTH, 1.1 * effort.mostWorth);
      effort.quota = QUOTA;
      effort.mayRefine = texels.used < FULL * texels.capacity;
      const { height } = texels;
      if (!buildGrids(lights)) buildWithinBudget(lights);
      // All of a grown texture is sent now in any case, so this is the time to leave room for later frames.
      if (texels.height > height) leaveRoom(texels, texels.capacity / texels.width);
      stats.bytesUsed = TEXEL_BYTES * texels.used;
    },
    uniformOf(light) {
      const place = placeOf(light);
      return place >= 0 && kept[place].tracedAt === effort.trace ? kept[place].grid.uniform : LIGHT_OFF;
    },
    forget(light) {
      const place = placeOf(light);
      if (place >= 0) closePages(kept.splice(place, 1)[0].grid.pages, texels);
    },
    dispose() {
      kept.length = casters.list.length = 0;
      builder.dispose();
    },
  };
}
