import { type Matrix, normalize } from './matrix.ts';

/** Planes a x + b y + c z + d >= 0, four numbers each, that bound a convex region. */
export interface Region {
  readonly planes: Float64Array;
  planeCount: number;
}

export const createRegion = (mostPlanes: number): Region => ({
  planes: new Float64Array(4 * mostPlanes),
  planeCount: 0,
});

/**
 * The six planes of a view, at unit length: left, right, bottom, top, near, far (Gribb and Hartmann). A far plane at
 * infinity has no normal, and everything is on its inner side.
 */
export function frustumOf(out: Region, toClip: Matrix): void {
  for (let p = 0; p < 6; p++) {
    const row = p >> 1;
    const sign = p & 1 ? -1 : 1;
    for (let k = 0; k < 4; k++) out.planes[4 * p + k] = toClip[4 * k + 3] + sign * toClip[4 * k + row];
    normalize(out.planes, 4 * p, 4);
  }
  out.planeCount = 6;
}

/** Whether every plane has some of the box (`side` 1) or all of it (`side` -1) on its inner side. */
function passesPlanes({ planes, planeCount }: Region, box: Float64Array, at: number, side: number): boolean {
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const a = planes[p];
    const b = planes[p + 1];
    const c = planes[p + 2];
    const middle = a * box[at] + b * box[at + 1] + c * box[at + 2] + planes[p + 3];
    if (side > 0 && middle > 0) continue;
    const reach =
      Math.abs(a * box[at + 3] + b * box[at + 4] + c * box[at + 5]) +
      Math.abs(a * box[at + 6] + b * box[at + 7] + c * box[at + 8]) +
      Math.abs(a * box[at + 9] + b * box[at + 10] + c * box[at + 11]);
    if (middle + side * reach < 0) return false;
  }
  return true;
}

/** False only when the box is certainly outside the region. */
export const boxMeets = (region: Region, box: Float64Array, at: number): boolean => passesPlanes(region, box, at, 1);
export const boxWithin = (region: Region, box: Float64Array, at: number): boolean => passesPlanes(region, box, at, -1);
