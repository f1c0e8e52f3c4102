import { cross, type Matrix, normalize, type Region, transform } from '@splitplane/geometry/internal';
import { type Flat, MOST_FLAT_CORNERS } from './flats.ts';

/** A point is in a flat's plane when its height is under this share of the flat's width and its distance from a corner. */
const IN_PLANE = 1e-4;

/** A flat in view space. Its corners run counter-clockwise around its plane's unit normal. */
export interface PlacedFlat {
  readonly corners: Float64Array;
  count: number;
  readonly plane: Float64Array;
  readonly centre: Float64Array;
  area: number;
}

export const createPlacedFlat = (): PlacedFlat => ({
  corners: new Float64Array(4 * MOST_FLAT_CORNERS),
  count: 0,
  plane: new Float64Array(4),
  centre: new Float64Array(3),
  area: Number.NaN,
});

export function turnOver({ corners, plane, count }: PlacedFlat): void {
  for (let k = 0; k < 4; k++) plane[k] = -plane[k];
  for (let i = 0, j = 4 * count - 4; i < j; i += 4, j -= 4) {
    for (let k = 0; k < 3; k++) {
      const first = corners[i + k];
      corners[i + k] = corners[j + k];
      corners[j + k] = first;
    }
  }
}

/** Places a flat with its normal on the side of its triangles' fronts. Returns false if it has no area left. */
export function placeFlat(out: PlacedFlat, flat: Flat, toView: Matrix, mirrored: number): boolean {
  const { corners, plane, centre } = out;
  const { length } = flat.corners;
  out.count = length >> 2;
  centre.fill(0);
  for (let at = 0; at < length; at += 4) {
    transform(corners, at, toView, flat.corners, at);
    for (let k = 0; k < 3; k++) centre[k] += corners[at + k] / out.count;
  }
  // The normals of a fan of triangles add up to twice the area.
  plane.fill(0);
  for (let at = 4; at < length - 4; at += 4) {
    for (let k = 0; k < 3; k++) {
      const i = (k + 1) % 3;
      const j = (k + 2) % 3;
      plane[k] +=
        (corners[at + i] - corners[i]) * (corners[at + 4 + j] - corners[j]) -
        (corners[at + j] - corners[j]) * (corners[at + 4 + i] - corners[i]);
    }
  }
  out.area = Math.sqrt(plane[0] ** 2 + plane[1] ** 2 + plane[2] ** 2) / 2;
  plane[3] = -(plane[0] * centre[0] + plane[1] * centre[1] + plane[2] * centre[2]);
  if (mirrored) turnOver(out);
  return normalize(plane, 0, 4);
}

/** 1 if a homogeneous point is clearly in front of the flat, -1 if clearly behind, and 0 if nearly in its plane. */
export function sideOf({ plane, corners, area }: PlacedFlat, point: Float64Array): number {
  let height = plane[3] * point[3];
  let squared = area * point[3];
  for (let k = 0; k < 3; k++) {
    height += plane[k] * point[k];
    squared += (point[k] - corners[k] * point[3]) ** 2;
  }
  return height * height <= IN_PLANE * IN_PLANE * squared ? 0 : height > 0 ? 1 : -1;
}

/** The planes through a homogeneous light, which the flat must face, and its edges. `out` needs room for one more. */
export function findPyramid(out: Region, { corners, count }: PlacedFlat, light: Float64Array): void {
  const { planes } = out;
  for (let a = 0; a < 4 * count; a += 4) {
    const b = (a + 4) % (4 * count);
    // The next plane's place holds the edge meanwhile.
    for (let k = 0; k < 3; k++) {
      planes[a + k] = light[k] - corners[a + k] * light[3];
      planes[a + 4 + k] = corners[b + k] - corners[a + k];
    }
    cross(planes, a, planes, a, planes, a + 4);
    normalize(planes, a, 3);
    planes[a + 3] = -(planes[a] * corners[a] + planes[a + 1] * corners[a + 1] + planes[a + 2] * corners[a + 2]);
  }
  out.planeCount = count;
}
