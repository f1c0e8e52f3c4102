import { boundsOfBox, type Light, sphereMeetsBounds } from '@splitplane/geometry/internal';
import type { Caster } from '../casters/casters.ts';
import type { Extent } from '../casters/extent.ts';
import { STILL, TIERS } from '../layout.ts';
import { FRACTION } from '../limits.ts';
import type { Texels } from '../memory/texels.ts';
import type { View } from '../view.ts';
import { findBoxOnFace, findPagesOf, type Rectangle } from './box-on-face.ts';
import {
  aimLampFrame,
  aimSunFrame,
  createLightFrame,
  createSlack,
  findSlack,
  type LightFrame,
  placeFaces,
  type Slack,
  slantSunFrame,
  sunStaysOnFace,
} from './faces.ts';
import { createMotion, followLight, isRacing, type Leeway, type Motion, planDrift } from './motion.ts';
import { closePages, createPages, dropPage, openPages, type Pages } from './pages.ts';
import { fitSunFace } from './sun-face.ts';
import { planFirstSunTurn, planSunTurn } from './sun-turn.ts';

/** Smaller pages rebuild less when a caster moves, and each costs a little in every trace. */
const TRIANGLES_PER_PAGE = 64;
const MOST_SUN_PAGES = 64;
const MOST_LAMP_PAGES = 8;
const OUTGROWN_AT = 2;
/** A range that grows past the grid's gets this much to spare, so that a flickering one does not start it again. */
const SPARE_RANGE = 1.25;

/** All that is kept for one light. */
export interface LightGrid {
  readonly frame: LightFrame;
  readonly motion: Motion;
  /** None are open until the grid is started. */
  readonly pages: Pages;
  /** It holds the casters on these layers that come within this sphere. */
  layers: number;
  readonly sphere: Float64Array;
  /** As a shader takes it. */
  readonly uniform: number[];
  /** Results of `admitBox` and `findPagesUnder`. */
  readonly slack: Slack;
  readonly rectangle: Rectangle;
  readonly touched: Int32Array;
  readonly bounds: Float64Array;
}

export const createLightGrid = (): LightGrid => ({
  frame: createLightFrame(),
  motion: createMotion(),
  pages: createPages(),
  layers: 0,
  sphere: new Float64Array(4),
  uniform: Array.from(new Float64Array(16).fill(FRACTION)).fill(0),
  slack: createSlack(),
  rectangle: new Float64Array(4),
  touched: new Int32Array(4),
  bounds: new Float64Array(6),
});

function anchorAt({ frame, sphere }: LightGrid, place: ArrayLike<number>, origin: Float64Array): void {
  frame.offOrigin = 0;
  for (let k = 0; k < 3; k++) {
    sphere[k] = frame.anchor[k] = place[k];
    frame.offOrigin += Math.abs(place[k] - origin[k]);
  }
}

function pagesAlongSide(isSun: boolean, { triangleCount }: Extent): number {
  const pagesOnFace = triangleCount / TRIANGLES_PER_PAGE / (isSun ? 1 : 6);
  return Math.min(Math.ceil(Math.sqrt(pagesOnFace + 1)), isSun ? MOST_SUN_PAGES : MOST_LAMP_PAGES);
}

/** Follows a light that drifts, and drops the pages whose turn has come. Returns false if the grid must start again. */
export function keepGrid(grid: LightGrid, light: Light, extent: Extent, origin: Float64Array, texels: Texels): boolean {
  const { frame, motion, pages } = grid;
  const isSun = light.type === 'directional';
  if (!followLight(motion, light) || pages.count === 0) return false;
  if (isSun !== frame.isSun || light.layers !== grid.layers) return false;
  // A level often loads after its first frame.
  if (pagesAlongSide(isSun, extent) >= OUTGROWN_AT * frame.pages) return false;
  const slots = TIERS * pages.count;
  for (let slot = (motion.handFrom * slots) | 0; slot + 1 <= motion.handTo * slots; slot++)
    dropPage(pages, texels, slot % slots);
  if (!isSun) {
    anchorAt(grid, light.position, origin);
    placeFaces(frame);
    return light.range + motion.leeway.drift <= grid.sphere[3];
  }
  if (!sunStaysOnFace(frame, light.direction)) return false;
  if (motion.driftPerTurn > 0 && motion.turnLeft <= 0) planSunTurn(frame, motion, extent);
  slantSunFrame(frame, light.direction);
  return true;
}

/** Starts the grid afresh, with no page built. Returns false if there is no room. */
export function startGrid(
  grid: LightGrid,
  light: Light,
  view: View,
  extent: Extent,
  origin: Float64Array,
  texels: Texels,
): boolean {
  const { frame, motion, sphere } = grid;
  const isSun = light.type === 'directional';
  closePages(grid.pages, texels);
  planDrift(motion, isSun, extent);
  grid.layers = light.layers;
  anchorAt(grid, isSun ? view.eye : light.position, origin);
  frame.pivot = 0;
  const { drift } = motion.leeway;
  const isGrowing = sphere[3] > 0 && light.range + drift > sphere[3] && !isRacing(motion);
  sphere[3] = isSun ? Infinity : light.range * (isGrowing ? SPARE_RANGE : 1) + drift;

  frame.pages = pagesAlongSide(isSun, extent);
  if (isSun) {
    aimSunFrame(frame, light.direction);
    if (drift > 0) planFirstSunTurn(frame, motion, extent);
    fitSunFace(grid, view, extent);
  } else aimLampFrame(frame);
  return openPages(grid.pages, texels, frame.faceCount * frame.pages * frame.pages);
}

export const tierOf = (grid: LightGrid, caster: Caster): number => (isRacing(grid.motion) ? STILL : caster.tier);

/** Whether the box is within the light's reach, given that leeway. If so, sets `grid.slack`. */
export function admitBox(grid: LightGrid, box: Float64Array, leeway: Leeway): boolean {
  const { frame, motion, bounds } = grid;
  if (!frame.isSun) {
    boundsOfBox(bounds, box, 0);
    for (let k = 0; k < 6; k++) bounds[k] += (k < 3 ? -1 : 1) * (leeway.drift - motion.leeway.drift);
    if (!sphereMeetsBounds(grid.sphere, bounds, 0)) return false;
  }
  findSlack(grid.slack, frame, box, leeway);
  return true;
}

/** Sets `grid.touched` to the pages of a face that an admitted box may touch. */
export function findPagesUnder(grid: LightGrid, box: Float64Array, face: number): void {
  const { frame, rectangle } = grid;
  findBoxOnFace(rectangle, frame, face, grid.slack, box);
  findPagesOf(grid.touched, rectangle, frame.pages);
}

/** Returns true to end the visits. */
export type VisitPage = (pages: Pages, slot: number) => unknown;

/** Visits the slots of the pages that hold the caster, or would if they were built. Returns whether `visit` ended it. */
export function visitPagesUnder(grid: LightGrid, caster: Caster, visit: VisitPage): boolean {
  const { frame, motion, pages, touched } = grid;
  if (pages.count === 0 || !(caster.layers & grid.layers)) return false;
  if (!admitBox(grid, caster.box, motion.oldLeeway)) return false;
  const tier = tierOf(grid, caster);
  for (let face = 0; face < frame.faceCount; face++) {
    findPagesUnder(grid, caster.box, face);
    for (let y = touched[1]; y < touched[3]; y++) {
      const row = (face * frame.pages + y) * frame.pages;
      for (let x = touched[0]; x < touched[2]; x++) if (visit(pages, TIERS * (row + x) + tier)) return true;
    }
  }
  return false;
}
