import type { Body } from '@splitplane/geometry/internal';
import { type Matrix, normalize, transform } from '@splitplane/geometry/internal';
import { MOST_FLAT_CORNERS } from './flats.ts';

/** A flat in view space. Its corners run counter-clockwise around its plane's normal. */
export interface PlacedFlat {
  readonly corners: Float64Array;
  count: number;
  readonly plane: Float64Array;
}

export const createPlacedFlat = (): PlacedFlat => ({
  corners: new Float64Array(4 * MOST_FLAT_CORNERS),
  count: 0,
  plane: new Float64Array(4),
});

export function turnOver(flat: PlacedFlat): void {
  const { corners, plane, count } = flat;
  for (let k = 0; k < 4; k++) plane[k] = -plane[k];
  for (let i = 0, j = 4 * count - 4; i < j; i += 4, j -= 4) {
    for (let k = 0; k < 3; k++) {
      const first = corners[i + k];
      corners[i + k] = corners[j + k];
      corners[j + k] = first;
    }
  }
}

/** Places a body's flat with its normal on the side that the game draws. Returns false if it has no area left. */
export function placeFlat(out: PlacedFlat, from: Float64Array, toView: Matrix, body: Body): boolean {
  const { corners, plane } = out;
  out.count = from.length >> 2;
  for (let at = 0; at < from.length; at += 4) transform(corners, at, toView, from, at);
  plane.fill(0);
  for (let at = 4; at < from.length - 4; at += 4) {
    for (let k = 0; k < 3; k++) {
      const i = (k + 1) % 3;
      const j = (k + 2) % 3;
      plane[k] +=
        (corners[at + i] - corners[i]) * (corners[at + 4 + j] - corners[j]) -
        (corners[at + j] - corners[j]) * (corners[at + 4 + i] - corners[i]);
    }
  }
  plane[3] = -(plane[0] * corners[0] + plane[1] * corners[1] + plane[2] * corners[2]);
  if (body.mirrored) turnOver(out);
  return normalize(plane, 0, 4);
}

/** 1 if a homogeneous point is clearly in front of the flat, -1 if clearly behind, and 0 if nearly in its plane. */
export function sideOf({ plane, corners }: PlacedFlat, point: Float64Array): number {
  let height = plane[3] * point[3];
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    height += plane[k] * point[k];
    squared += (point[k] - corners[k] * point[3]) ** 2;
  }
  return height * height <= 1e-8 * squared ? 0 : height > 0 ? 1 : -1;
}
