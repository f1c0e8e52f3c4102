// The lookup in plain code: what a fragment does, for the hardware model and the tests. It reads nothing but the textures
// and the light's uniform.
import * as at from '../layout.ts';
import { ROUNDING } from '../limits.ts';
import type { TracedData } from '../tracer.ts';
import { readAlpha } from './read-alpha.ts';

const { TEXEL } = at;

/** One lookup's inputs, result and scratch. */
export interface Lookup {
  /** In the world. */
  readonly point: Float64Array;
  /** Hits nearer than this are the receiver itself. */
  margin: number;
  /** Results: the texels read, and the triangles among them. */
  reads: number;
  tests: number;
  /** The point relative to the origin; then the ray's two axes across, and the one that leads away from the light. */
  readonly ray: Float64Array;
  /** The ray's place on its face in pages, and the face's first page. */
  x: number;
  y: number;
  firstPage: number;
  depth: number;
  /** How far the light is along the ray. */
  length: number;
  /** A triangle's corners along those three axes. */
  readonly corners: Float64Array;
}

const ACROSS = 3;
const UP = 6;
const AHEAD = 9;

export const createLookup = (): Lookup => ({
  point: new Float64Array(3),
  margin: 0,
  reads: 0,
  tests: 0,
  ray: new Float64Array(12),
  x: 0,
  y: 0,
  firstPage: 0,
  depth: 0,
  length: 0,
  corners: new Float64Array(9),
});

function aimAtSun(lookup: Lookup, light: readonly number[]): boolean {
  const { ray } = lookup;
  const measure = (row: number, axis: number): number => {
    for (let k = 0; k < 3; k++) ray[axis + k] = light[4 * row + k];
    return ray[axis] * ray[0] + ray[axis + 1] * ray[1] + ray[axis + 2] * ray[2] + light[4 * row + 3];
  };
  const scale = light[4 * at.LIGHT_GRID + at.GRID_SCALE];
  lookup.x = scale * measure(at.SUN_ACROSS, ACROSS);
  lookup.y = scale * measure(at.SUN_UP, UP);
  lookup.depth = measure(at.SUN_DEPTH, AHEAD) - lookup.margin;
  lookup.length = Infinity;
  return true;
}

/** Returns false beyond the lamp's range or cone. */
function aimAtLamp(lookup: Lookup, light: readonly number[]): boolean {
  const { ray } = lookup;
  const away = [0, 1, 2].map((k) => ray[k] - light[4 * at.LAMP_SPHERE + k]);
  const far = Math.hypot(...away);
  const inCone = away.reduce((sum, value, k) => sum + value * light[4 * at.LAMP_CONE + k], 0);
  if (far > light[4 * at.LAMP_SPHERE + 3] || inCone < light[4 * at.LAMP_CONE + 3] * far) return false;

  lookup.length = Math.max(...away.map(Math.abs));
  const axis = away.findIndex((value) => Math.abs(value) === lookup.length);
  const side = away[axis] < 0 ? -1 : 1;
  const slopeX = (side * away[(axis + 1) % 3]) / lookup.length || 0;
  const slopeY = away[(axis + 2) % 3] / lookup.length || 0;
  ray.fill(0, ACROSS);
  ray[AHEAD + axis] = ray[ACROSS + ((axis + 1) % 3)] = side;
  ray[UP + ((axis + 2) % 3)] = 1;
  ray[ACROSS + axis] = -slopeX * side;
  ray[UP + axis] = -slopeY * side;
  const pages = light[4 * at.LIGHT_GRID + at.GRID_PAGES];
  lookup.x = pages * Math.min((slopeX + 1) / 2, 1 - ROUNDING / 4);
  lookup.y = pages * Math.min((slopeY + 1) / 2, 1 - ROUNDING / 4);
  lookup.firstPage += pages * pages * (2 * axis + Number(side < 0));
  lookup.depth = -1 / Math.max(lookup.length - lookup.margin, ROUNDING * lookup.length);
  return true;
}

/**
 * Seen along the ray, which is then a point at the origin, each pair of corners spans an area with it. The ray is
 * inside when all three have one sign, and they are the weights of the corners at the hit. Neighbours work out a shared
 * edge from the same numbers, so no ray slips between them (Woop, Benthin and Wald).
 */
function blocks(lookup: Lookup, { texels: { data }, atlas }: TracedData, entry: number): boolean {
  const { ray, corners: c } = lookup;
  const first = TEXEL * Math.abs(data[entry + at.ENTRY_A]);
  for (let corner = 0; corner < 3; corner++) {
    const p = TEXEL * Math.abs(data[entry + at.ENTRY_A + corner]);
    for (let axis = 0; axis < 3; axis++) {
      const a = ACROSS + 3 * axis;
      c[3 * corner + axis] =
        ray[a] * (data[p] - ray[0]) + ray[a + 1] * (data[p + 1] - ray[1]) + ray[a + 2] * (data[p + 2] - ray[2]);
    }
  }
  const area = (c[3] - c[0]) * (c[7] - c[1]) - (c[4] - c[1]) * (c[6] - c[0]);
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
  if (distance >= lookup.length) return false;
  if (data[entry + at.ENTRY_A] > 0) return true;

  lookup.reads += at.CUT_OUT_TEXELS - 3;
  const us = first + at.CORNER_U;
  const vs = first + TEXEL * at.CUT_OUT_V;
  const u = weightA * data[us] + weightB * data[us + TEXEL] + weightC * data[us + 2 * TEXEL];
  const v = weightA * data[vs] + weightB * data[vs + 1] + weightC * data[vs + 2];
  return readAlpha(atlas, data, first + TEXEL * at.CUT_OUT_IMAGE, u, v) >= data[vs + at.CUT_OUT_CUTOFF];
}

/** Goes down through a page's grids, and returns where the ray's cell starts in `data`. */
function findCell(lookup: Lookup, data: Float32Array, layer: number): number {
  const address = data[layer + at.PAGE_ADDRESS];
  let x = lookup.x % 1;
  let y = lookup.y % 1;
  for (let first = address, resolution = data[layer + at.PAGE_RESOLUTION]; ; ) {
    const cell = TEXEL * (first + resolution * Math.floor(y * resolution) + Math.floor(x * resolution));
    lookup.reads++;
    if (data[cell + at.CELL_RESOLUTION] === 0) return cell;
    x = (x * resolution) % 1;
    y = (y * resolution) % 1;
    first = address + data[cell + at.CELL_START];
    resolution = data[cell + at.CELL_RESOLUTION];
  }
}

function listBlocks(lookup: Lookup, traced: TracedData, layer: number, cell: number): boolean {
  const { data } = traced.texels;
  let entry = TEXEL * (data[layer + at.PAGE_ADDRESS] + data[cell + at.CELL_START]);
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
  const kind = light[4 * at.LIGHT_GRID + at.GRID_KIND];
  const pages = light[4 * at.LIGHT_GRID + at.GRID_PAGES];
  lookup.reads = lookup.tests = 0;
  lookup.firstPage = light[4 * at.LIGHT_GRID + at.GRID_ADDRESS];
  for (let k = 0; k < 3; k++) lookup.ray[k] = lookup.point[k] - traced.origin[k];
  if (kind === at.KIND_OFF || !(kind === at.KIND_SUN ? aimAtSun : aimAtLamp)(lookup, light)) return false;
  if (Math.min(lookup.x, lookup.y) < 0 || Math.max(lookup.x, lookup.y) >= pages) return true;

  lookup.reads++;
  const page = TEXEL * (lookup.firstPage + pages * Math.floor(lookup.y) + Math.floor(lookup.x));
  const still = page + at.PAGE_LAYER * at.STILL;
  const moving = page + at.PAGE_LAYER * at.MOVING;
  const stillCell = findCell(lookup, data, still);
  const movingCell = findCell(lookup, data, moving);
  if (lookup.depth > Math.min(data[stillCell + at.CELL_DARK], data[movingCell + at.CELL_DARK])) return false;
  return !listBlocks(lookup, traced, still, stillCell) && !listBlocks(lookup, traced, moving, movingCell);
}
