// The light l, the camera c and a point p of a caster span a plane, which holds the light's ray through p and every
// surface point seen in front of or behind that ray. A split plane holds l too, so it meets this plane in a line
// through l, and one number tells which: its lean, -distance(p) / distance(c), with signed distances from the split
// plane. A surface point l + a (p - l) + b (c - l) takes Z-pass when b / a exceeds the lean. So one walk along the
// ray's picture gives the pixels it has processed (Laine, section 5.2) under every possible split plane at once.

import type { Point } from '@splitplane/geometry';
import { COLUMNS, FOCAL_LENGTH, ROWS } from './depth-tiles.ts';
import { cross, dot, moved } from './vector.ts';

/** A curve is the cost at `STEPS + 1` leans, from minus to plus infinity. The middle half spans ±`TYPICAL_LEAN`. */
export const STEPS = 20;
const TYPICAL_LEAN = 0.06;

/** What a culled tile costs, as a share of a processed one. So the sides that a cut adds are never free. */
export const CULLED_COST = 0.025;
const NEAR_PLANE = 0.1;
/** How far sides reach, in multiples of their distance from the light. */
const EXTRUSION = 6;

/** Where a lean lies on a curve, from 0 to just under `STEPS`. */
export const placeOnCurve = (lean: number): number =>
  STEPS / 2 + ((STEPS / 2 - 1e-6) * lean) / (Math.abs(lean) + TYPICAL_LEAN);

/** Vectors are in the camera's axes, with the camera at the origin. */
export interface CurveBuilder {
  /** The curve of the latest face counted, as its first value and then the change at each step. */
  readonly changes: Float64Array;
  readonly ranges: Float32Array;
  light: Point;
}

/**
 * Counts `area` of a volume's face in one tile. `depth` is the face's inverse depth there, give or take `margin`.
 * The face's point is l + a (p - l), and `magnification` is a times `depth`: a side's width on the screen is in
 * proportion to it.
 */
function countTile(
  builder: CurveBuilder,
  tile: number,
  depth: number,
  margin: number,
  magnification: number,
  area: number,
): void {
  const { changes, ranges } = builder;
  const farthest = ranges[2 * tile + 1];
  const asZPass = depth + margin > farthest ? area : 0;
  const asZFail = depth - margin <= ranges[2 * tile] ? area : 0;
  // The tile takes Z-pass up to the lean that equals b / a of its farthest point, and Z-fail beyond it.
  changes[0] += asZPass + CULLED_COST * area;
  changes[1 + (placeOnCurve((farthest - depth) / magnification) | 0)] += asZFail - asZPass;
}

/** How much a plane's inverse depth varies either side of a tile's centre. */
const marginOf = (normal: Point, point: Point): number =>
  (Math.abs(normal[0]) + Math.abs(normal[1])) / (2 * FOCAL_LENGTH * Math.abs(dot(normal, point)) + 1e-30);

const columnOf = (point: Point): number => COLUMNS / 2 + (FOCAL_LENGTH * point[0]) / point[2];
const rowOf = (point: Point): number => ROWS / 2 + (FOCAL_LENGTH * point[1]) / point[2];
const isOnScreen = (x: number, y: number): boolean => x >= 0 && x < COLUMNS && y >= 0 && y < ROWS;

/** Counts the side extruded from a short `edge` at `point`, a tile at a time, starting `phase` of a tile in. */
export function countSide(builder: CurveBuilder, point: Point, edge: Point, phase: number): void {
  builder.changes.fill(0);
  const ray = moved(point, builder.light, -1);
  const reach = ray[2] < 0 ? Math.min(EXTRUSION, (NEAR_PLANE - point[2]) / ray[2]) : EXTRUSION;
  const end = moved(point, ray, reach);
  const x = columnOf(point);
  const y = rowOf(point);
  const dx = columnOf(end) - x;
  const dy = rowOf(end) - y;
  const step = 1 / Math.sqrt(dx * dx + dy * dy);
  const sideways = cross(point, ray);
  const width = (FOCAL_LENGTH * Math.abs(dot(sideways, edge))) / Math.sqrt(sideways[0] ** 2 + sideways[1] ** 2 + 1e-30);
  const margin = marginOf(cross(edge, ray), point);
  const depth = 1 / point[2];
  const depthChange = 1 / end[2] - depth;
  const magnificationChange = (1 + reach) / end[2] - depth;
  for (let t = phase * step; t < 1 && isOnScreen(x + t * dx, y + t * dy); t += step) {
    const tile = ((y + t * dy) | 0) * COLUMNS + ((x + t * dx) | 0);
    const magnification = depth + t * magnificationChange;
    countTile(builder, tile, depth + t * depthChange, margin, magnification, width * magnification);
  }
}

/** Counts a small piece of light cap, whose `normal` is as long as its area. */
export function countCap(builder: CurveBuilder, point: Point, normal: Point): void {
  builder.changes.fill(0);
  if (!isOnScreen(columnOf(point), rowOf(point))) return;
  const tile = (rowOf(point) | 0) * COLUMNS + (columnOf(point) | 0);
  const depth = 1 / point[2];
  const area = FOCAL_LENGTH ** 2 * Math.abs(dot(normal, point)) * depth ** 3;
  countTile(builder, tile, depth, marginOf(normal, point), depth, area);
}
