import type { Point } from '@splitplane/geometry';
import { weightOfSample } from './cost.ts';
import type { Patches } from './patches.ts';
import { SAMPLE, type Samples } from './samples.ts';
import { dot, moved, pointAt, unit } from './vector.ts';

/** Per patch, weighted sums over its samples: of 1, of x, y and z, and of their nine products. */
const MOMENTS = 13;

/** Where a set of patches' cost lies: about `centre`, with standard deviation `spread` along its longest `axis`. */
export interface Shape {
  readonly centre: Point;
  readonly axis: Point;
  readonly spread: number;
}

export function sumMoments({ count, centres }: Patches, { values, starts }: Samples): Float64Array {
  const moments = new Float64Array(MOMENTS * count);
  function add(patch: number, points: Float32Array | Float64Array, at: number, weight: number): void {
    moments[MOMENTS * patch] += weight;
    for (let j = 0; j < 3; j++) {
      moments[MOMENTS * patch + 1 + j] += weight * points[at + j];
      for (let k = 0; k < 3; k++) moments[MOMENTS * patch + 4 + 3 * j + k] += weight * points[at + j] * points[at + k];
    }
  }
  for (let patch = 0; patch < count; patch++) {
    // A patch that no sample met still has a place.
    add(patch, centres, 3 * patch, 1e-6);
    for (let at = starts[patch]; at < starts[patch + 1]; at += SAMPLE)
      add(patch, values, at, weightOfSample(values, at));
  }
  return moments;
}

export function shapeOf(moments: Float64Array, members: readonly number[]): Shape {
  const sums = new Float64Array(MOMENTS);
  for (const patch of members) for (let k = 0; k < MOMENTS; k++) sums[k] += moments[MOMENTS * patch + k];
  const means = sums.subarray(1).map((sum) => sum / sums[0]);
  const centre = pointAt(means, 0);
  const covariance = centre.map((mean, j) => moved(pointAt(means, j + 1), centre, -mean));
  const stretch = (v: Point): Point => [dot(covariance[0], v), dot(covariance[1], v), dot(covariance[2], v)];
  // Power iteration, from the longest row.
  let axis = covariance.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  for (let i = 0; i < 12; i++) axis = unit(stretch(axis));
  if (dot(axis, axis) === 0) axis = [0, 1, 0];
  return { centre, axis, spread: Math.sqrt(Math.max(0, dot(axis, stretch(axis)))) };
}
