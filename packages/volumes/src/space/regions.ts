import type { Region } from '@splitplane/geometry/internal';
import { cross, type Matrix, normalize } from '@splitplane/geometry/internal';

/** The six planes of a view, at unit length: left, right, bottom, top, near, far. */
export function frustumOf(out: Region, toClip: Matrix): void {
  for (let p = 0; p < 6; p++) {
    for (let k = 0; k < 4; k++) out.planes[4 * p + k] = toClip[4 * k + 3] + (p & 1 ? -1 : 1) * toClip[4 * k + (p >> 1)];
    normalize(out.planes, 4 * p, 4);
  }
  out.planeCount = 6;
}

/** The six planes of a box, in opposite pairs. */
export function regionOfBox(out: Region, box: Float64Array, at: number): void {
  const { planes } = out;
  for (let axis = 0; axis < 3; axis++) {
    const p = 8 * axis;
    cross(planes, p, box, at + 3 + 3 * ((axis + 1) % 3), box, at + 3 + 3 * ((axis + 2) % 3));
    normalize(planes, p, 3);
    let middle = 0;
    let half = 0;
    for (let k = 0; k < 3; k++) {
      middle += planes[p + k] * box[at + k];
      half += planes[p + k] * box[at + 3 + 3 * axis + k];
      planes[p + 4 + k] = -planes[p + k];
    }
    planes[p + 3] = Math.abs(half) - middle;
    planes[p + 7] = Math.abs(half) + middle;
  }
  out.planeCount = 6;
}

export const AWAY_FROM_LIGHT = 1;
export const TOWARDS_LIGHT = -1;
/** The most planes that `sweepRegion` makes. */
export const SWEPT_PLANES = 12;
const atLight = new Float64Array(6);

/**
 * Sweeps a six-plane region away from a homogeneous light, giving its shadow, or towards it, giving all that can
 * shadow it. Planes that the sweep moves into stay; each of them meets each other plane in one through the light.
 */
export function sweepRegion(out: Region, { planes }: Region, light: Float64Array, way: number): void {
  for (let i = 0; i < 6; i++) {
    const p = 4 * i;
    atLight[i] =
      way * (planes[p] * light[0] + planes[p + 1] * light[1] + planes[p + 2] * light[2] + planes[p + 3] * light[3]);
  }
  let to = 0;
  for (let i = 0; i < 6; i++) {
    if (atLight[i] > 0) continue;
    for (let j = 0; j < 6 && atLight[i] < 0; j++) {
      if (atLight[j] <= 0 || j === (i ^ 1)) continue;
      for (let k = 0; k < 4; k++) out.planes[to + k] = planes[4 * i + k] * atLight[j] - planes[4 * j + k] * atLight[i];
      if (normalize(out.planes, to, 4)) to += 4;
    }
    for (let k = 0; k < 4; k++) out.planes[to++] = planes[4 * i + k];
  }
  out.planeCount = to >> 2;
}

/** Writes the least and the greatest value of a plane over a box. */
export function spanOverBox(out: Float64Array, plane: Float64Array, p: number, box: Float64Array, at: number): void {
  const a = plane[p];
  const b = plane[p + 1];
  const c = plane[p + 2];
  const middle = a * box[at] + b * box[at + 1] + c * box[at + 2] + plane[p + 3];
  let reach = 0;
  for (let i = at + 3; i < at + 12; i += 3) reach += Math.abs(a * box[i] + b * box[i + 1] + c * box[i + 2]);
  out[0] = middle - reach;
  out[1] = middle + reach;
}

/** Writes a box's corners as x, y, z, 1. Bit i of a corner's number says which end of axis i it is at. */
export function cornersOfBox(out: Float64Array, box: Float64Array, at: number): void {
  for (let corner = 0; corner < 8; corner++) {
    for (let k = 0; k < 3; k++) {
      out[4 * corner + k] =
        box[at + k] +
        (2 * (corner & 1) - 1) * box[at + 3 + k] +
        ((corner & 2) - 1) * box[at + 6 + k] +
        (((corner & 4) >> 1) - 1) * box[at + 9 + k];
    }
    out[4 * corner + 3] = 1;
  }
}

/**
 * Whether `moving`, carried from where it is to a homogeneous `target`, may touch `box`, whose axes must be
 * perpendicular. With no target it stays put.
 */
export function pathMeetsBox(
  moving: Float64Array,
  target: Float64Array | null,
  box: Float64Array,
  at: number,
): boolean {
  let enter = 0;
  let leave = target && target[3] === 0 ? Infinity : 1;
  for (let i = at + 3; i < at + 12; i += 3) {
    const x = box[i];
    const y = box[i + 1];
    const z = box[i + 2];
    let half = x * x + y * y + z * z;
    for (let j = 3; j < 12; j += 3) half += Math.abs(x * moving[j] + y * moving[j + 1] + z * moving[j + 2]);
    const along = x * moving[0] + y * moving[1] + z * moving[2];
    const start = along - (x * box[at] + y * box[at + 1] + z * box[at + 2]);
    const speed = target ? x * target[0] + y * target[1] + z * target[2] - along * target[3] : 0;
    if (speed === 0) {
      if (Math.abs(start) > half) return false;
      continue;
    }
    enter = Math.max(enter, -start / speed - half / Math.abs(speed));
    leave = Math.min(leave, -start / speed + half / Math.abs(speed));
  }
  return enter <= leave;
}
