import type { Point } from '@splitplane/geometry';

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const scaled = (a: Point, by: number): Point => [a[0] * by, a[1] * by, a[2] * by];
export const unit = (a: Point): Point => scaled(a, 1 / (Math.sqrt(dot(a, a)) || 1));

/** a + b `by`. */
export const moved = (a: Point, b: Point, by: number): Point => [a[0] + b[0] * by, a[1] + b[1] * by, a[2] + b[2] * by];

export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Two unit vectors at right angles to each other and to a unit vector. */
export function across(axis: Point): [Point, Point] {
  const first = unit(cross(axis, Math.abs(axis[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
  return [first, cross(axis, first)];
}

export const pointAt = (points: ArrayLike<number>, i: number): Point => [
  points[3 * i],
  points[3 * i + 1],
  points[3 * i + 2],
];

/** Between two entries of a list of x, y, z triples. */
export function distanceBetween(points: ArrayLike<number>, i: number, j: number): number {
  const x = points[3 * i] - points[3 * j];
  const y = points[3 * i + 1] - points[3 * j + 1];
  const z = points[3 * i + 2] - points[3 * j + 2];
  return Math.sqrt(x * x + y * y + z * z);
}
