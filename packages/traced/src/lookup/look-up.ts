// The lookup in plain code: what a fragment does, for the hardware model and the tests. It reads nothing but the textures
// and the light's uniform.
import { triangleNormal } from '@splitplane/geometry/internal';
import * as at from '../layout.ts';
import { TEXEL } from '../layout.ts';
import { ACROSS, AHEAD, faceTowards, UP, writeAxes } from '../light/faces.ts';
import { NEVER, ROUNDING } from '../limits.ts';
import type { TracedData } from '../tracer.ts';
import { readAlpha } from './read-alpha.ts';
import { ALPHA_ROUNDING, LAMP_HALF_FACE, SHORT_OF_LAMP } from './tolerances.ts';

/** One lookup's inputs, result and scratch. */
export interface Lookup {
  /** In the world. */
  readonly point: Float64Array;
  /** Hits nearer than this are the receiver itself. */
  margin: number;
  /** Results: the texels read, and the triangles among them. */
  reads: number;
  tests: number;
  /** Results, once a texel was read: the addresses of its page and of the smaller of its two cells, and that one's width in pages. */
  page: number;
  cell: number;
  cellWidth: number;
  /** From the light's anchor to the point. */
  readonly away: Float64Array;
  /** The ray's own: two that measure distance from it, and one that leads away from the light. */
  readonly axes: Float64Array;
  /** The ray's place on its face in pages, and the face's first page. */
  x: number;
  y: number;
  firstPage: number;
  depth: number;
  /** How far the ray goes. */
  length: number;
  /** A triangle's corners along those three axes, and its normal, which is twice its area long. */
  readonly corners: Float64Array;
  readonly normal: Float64Array;
}

export const createLookup = (): Lookup => ({
  point: new Float64Array(3),
  margin: 0,
  reads: 0,
  tests: 0,
  page: 0,
  cell: 0,
  cellWidth: 0,
  away: new Float64Array(3),
  axes: new Float64Array(9),
  x: 0,
  y: 0,
  firstPage: 0,
  depth: 0,
  length: 0,
  corners: new Float64Array(9),
  normal: new Float64Array(3),
});

/** Returns false beyond a lamp's range or cone. */
function aim(lookup: Lookup, traced: TracedData, light: readonly number[]): boolean {
  const { point, away, axes } = lookup;
  const anchor = 4 * at.LIGHT_ANCHOR;
  const [range, beamW, pages] = [light[anchor + 3], light[4 * at.LIGHT_BEAM + 3], light[4 * at.LIGHT_PAGES + 1]];
  const beam = light.slice(4 * at.LIGHT_BEAM);
  for (let k = 0; k < 3; k++) away[k] = point[k] - traced.origin[k] - light[anchor + k];
  const isSun = range === at.SUN_RANGE;
  const way = isSun ? beam : away;
  const sunAxis = light[4 * at.LIGHT_PAGES + 3];
  const face = isSun ? 2 * sunAxis + Number(beam[sunAxis] < 0) : faceTowards(away);
  writeAxes(axes, face);
  const along = (axis: number, v: ArrayLike<number>): number =>
    axes[axis] * v[0] + axes[axis + 1] * v[1] + axes[axis + 2] * v[2];
  const slopeX = along(ACROSS, way) / along(AHEAD, way) || 0;
  const slopeY = along(UP, way) / along(AHEAD, way) || 0;
  for (let k = 0; k < 3; k++) {
    axes[ACROSS + k] -= slopeX * axes[AHEAD + k];
    axes[UP + k] -= slopeY * axes[AHEAD + k];
  }
  const far = along(AHEAD, away);
  lookup.x = isSun ? beamW * along(ACROSS, away) : pages * (0.5 + LAMP_HALF_FACE * slopeX);
  lookup.y = isSun ? beamW * along(UP, away) : pages * (0.5 + LAMP_HALF_FACE * slopeY);
  lookup.firstPage = light[4 * at.LIGHT_PAGES] + (isSun ? 0 : face * pages * pages);
  lookup.depth = isSun ? far - lookup.margin : -1 / Math.max(far - lookup.margin, 1 / NEVER);
  // A wall that the lamp lies on was rounded where it stands, however short the ray is.
  const offOrigin = Math.max(Math.abs(light[anchor]), Math.abs(light[anchor + 1]), Math.abs(light[anchor + 2]));
  lookup.length = isSun ? Infinity : far / (1 + SHORT_OF_LAMP * (1 + offOrigin / far));
  const distance = Math.hypot(away[0], away[1], away[2]);
  return isSun || (distance < range && away[0] * beam[0] + away[1] * beam[1] + away[2] * beam[2] >= beamW * distance);
}

const IN_ORDER = [0, 1, 2];

/**
 * Seen along the ray, which is then a point at the origin, each pair of corners spans an area with it. The ray is
 * inside when all three have one sign, and they are the weights of the corners at the hit. Neighbours work out a shared
 * edge from the same numbers, so no ray slips between them (Woop, Benthin and Wald).
 */
function blocks(lookup: Lookup, { texels: { data }, atlas, origin }: TracedData, entry: number): boolean {
  const { point, axes, corners: c, normal } = lookup;
  const first = TEXEL * Math.abs(data[entry + at.ENTRY_A]);
  for (let corner = 0; corner < 3; corner++) {
    const p = TEXEL * Math.abs(data[entry + at.ENTRY_A + corner]);
    for (let axis = 0; axis < 3; axis++) {
      c[3 * corner + axis] = 0;
      for (let k = 0; k < 3; k++) c[3 * corner + axis] += axes[3 * axis + k] * (data[p + k] - (point[k] - origin[k]));
    }
  }
  triangleNormal(normal, c, 3, IN_ORDER, 0);
  const area = normal[2];
  const weightA = (c[3] * c[7] - c[4] * c[6]) / area;
  const weightB = (c[6] * c[1] - c[7] * c[0]) / area;
  const weightC = (c[0] * c[4] - c[1] * c[3]) / area;
  if (!(Math.min(weightA, weightB, weightC) >= 0)) return false;
  const distance = -(weightA * c[2] + weightB * c[5] + weightC * c[8]);
  // The corners were rounded when they were stored, which moves the plane by this much along the ray.
  let wide = 0;
  for (let i = 0; i < 9; i += 3) wide = Math.max(wide, Math.abs(c[i]), Math.abs(c[i + 1]));
  const size = wide + Math.max(Math.abs(c[2]), Math.abs(c[5]), Math.abs(c[8]));
  if (distance <= lookup.margin + (ROUNDING * wide * size * size) / Math.abs(area)) return false;
  // A plane within rounding of a lamp is one that the lamp lies on. A hit moves `slant` times as far as its plane does.
  const slant = Math.hypot(normal[0], normal[1], area) / Math.abs(area);
  if (distance + (ROUNDING / 4) * size * slant >= lookup.length) return false;
  if (data[entry + at.ENTRY_A] > 0) return true;

  lookup.reads += at.CUT_OUT_TEXELS - 3;
  const us = first + at.CORNER_U;
  const vs = first + TEXEL * at.CUT_OUT_V;
  const u = weightA * data[us] + weightB * data[us + TEXEL] + weightC * data[us + 2 * TEXEL];
  const v = weightA * data[vs] + weightB * data[vs + 1] + weightC * data[vs + 2];
  const alpha = readAlpha(atlas, data, first + TEXEL * at.CUT_OUT_IMAGE, u, v);
  return alpha >= data[vs + at.CUT_OUT_CUTOFF] - ALPHA_ROUNDING;
}

/** Goes down through a page's grids, and returns where the ray's cell starts in `data`. */
function findCell(lookup: Lookup, data: Float32Array, tier: number): number {
  const address = data[tier + at.PAGE_ADDRESS];
  let x = lookup.x % 1;
  let y = lookup.y % 1;
  let cellsAcross = 1;
  for (let first = address, resolution = data[tier + at.PAGE_RESOLUTION]; ; ) {
    const cell = TEXEL * (first + resolution * Math.floor(y * resolution) + Math.floor(x * resolution));
    lookup.reads++;
    cellsAcross *= resolution;
    if (1 / cellsAcross < lookup.cellWidth) {
      lookup.cell = cell / TEXEL;
      lookup.cellWidth = 1 / cellsAcross;
    }
    if (data[cell + at.CELL_RESOLUTION] === 0) return cell;
    x = (x * resolution) % 1;
    y = (y * resolution) % 1;
    first = address + data[cell + at.CELL_START];
    resolution = data[cell + at.CELL_RESOLUTION];
  }
}

function listBlocks(lookup: Lookup, traced: TracedData, tier: number, cell: number): boolean {
  const { data } = traced.texels;
  let entry = TEXEL * (data[tier + at.PAGE_ADDRESS] + data[cell + at.CELL_START]);
  for (let lit = data[cell + at.CELL_LIT]; lookup.depth > lit; lit = data[entry + at.ENTRY_NEXT], entry += TEXEL) {
    lookup.tests++;
    lookup.reads += 4;
    if (blocks(lookup, traced, entry)) return true;
  }
  return false;
}

/** Whether the light reaches `lookup.point`, which the camera of the last trace must see. */
export function lookUp(lookup: Lookup, traced: TracedData, light: readonly number[]): boolean {
  const { data } = traced.texels;
  const pages = light[4 * at.LIGHT_PAGES + 1];
  lookup.reads = lookup.tests = 0;
  if (!aim(lookup, traced, light)) return false;
  if (Math.min(lookup.x, lookup.y) < 0 || Math.max(lookup.x, lookup.y) >= pages) return true;

  lookup.reads++;
  lookup.page = lookup.firstPage + pages * Math.floor(lookup.y) + Math.floor(lookup.x);
  lookup.cellWidth = Infinity;
  const page = TEXEL * lookup.page;
  const still = page + at.PAGE_TIER * at.STILL;
  const moving = page + at.PAGE_TIER * at.MOVING;
  const stillCell = findCell(lookup, data, still);
  const movingCell = findCell(lookup, data, moving);
  if (lookup.depth > Math.min(data[stillCell + at.CELL_DARK], data[movingCell + at.CELL_DARK])) return false;
  return !listBlocks(lookup, traced, still, stillCell) && !listBlocks(lookup, traced, moving, movingCell);
}
