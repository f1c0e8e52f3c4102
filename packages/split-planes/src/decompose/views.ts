import type { Point } from '@splitplane/geometry';
import { across, cross, dot, moved, scaled, unit } from './vector.ts';

/** A camera and a point light around a mesh of radius 1 above a floor. */
export interface View {
  readonly camera: Point;
  readonly light: Point;
  /** The camera's right, up and forward directions. */
  readonly axes: readonly [Point, Point, Point];
  /** The floor is where `up` . x = `floor`. */
  readonly up: Point;
  readonly floor: number;
}

const VIEWS = 48;
/** Every so many views the mesh lies some other way up, for things that tumble or whose up is not known. */
const TUMBLED_EVERY = 8;

/** The Halton sequence: the i-th of a run of fractions that fills 0 to 1 evenly. Bases are distinct primes. */
function halton(i: number, base: number): number {
  let fraction = 0;
  for (let rest = i + 1, digit = 1 / base; rest > 0; rest = Math.floor(rest / base), digit /= base) {
    fraction += digit * (rest % base);
  }
  return fraction;
}

function direction(up: Point, turns: number, elevation: number): Point {
  const [east, north] = across(up);
  const level = moved(scaled(east, Math.cos(2 * Math.PI * turns)), north, Math.sin(2 * Math.PI * turns));
  return moved(scaled(level, Math.cos(elevation)), up, Math.sin(elevation));
}

function lowestAlong(up: Point, points: Float32Array): number {
  let lowest = 0;
  for (let i = 0; i < points.length; i += 3) {
    lowest = Math.min(lowest, up[0] * points[i] + up[1] * points[i + 1] + up[2] * points[i + 2]);
  }
  return lowest;
}

/** Views from all round, near and far, under high and low lights. They depend on the mesh alone. */
export function sampleViews(points: Float32Array): View[] {
  return Array.from({ length: VIEWS }, (_, i) => {
    // Each quantity has a prime base of its own, so that they vary independently.
    const between = (base: number, low: number, high: number): number => low + (high - low) * halton(i, base);
    const tumbles = (i + 1) / TUMBLED_EVERY;
    const up: Point = Number.isInteger(tumbles)
      ? direction([0, 1, 0], halton(tumbles, 2), Math.asin(2 * halton(tumbles, 3) - 1))
      : [0, 1, 0];
    // In two views out of five the mesh is off the ground, or cuts near its base would seem to cost nothing.
    const floor = lowestAlong(up, points) - Math.max(0.005, between(13, -1.05, 0.7));
    const turns = i / VIEWS;
    const camera = scaled(direction(up, turns, between(3, 0.05, 0.7)), 1 / between(7, 1 / 4, 1 / 1.7));
    const light = scaled(direction(up, turns + halton(i, 2), between(5, 0.4, 1.25)), 1 / between(11, 1 / 10, 1 / 2));
    const forward = unit(moved(scaled(up, floor / 2), camera, -1));
    const right = unit(cross(forward, up));
    return { camera, light, axes: [right, cross(right, forward), forward], up, floor };
  });
}

/** A direction in the camera's axes. */
export const seenFrom = ({ axes }: View, vector: Point): Point => [
  dot(axes[0], vector),
  dot(axes[1], vector),
  dot(axes[2], vector),
];
