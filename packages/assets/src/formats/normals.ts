import { createList } from '../number-list.ts';
import type { CornerAttribute, Polygons } from './polygons.ts';

/** Reads how far a corner lies from the polygon's first along an axis. Axes from 3 on start again at x. */
export const offsetsIn =
  (positions: ArrayLike<number>, polygon: ArrayLike<number>) =>
  (corner: number, axis: number): number =>
    positions[3 * polygon[corner] + (axis % 3)] - positions[3 * polygon[0] + (axis % 3)];

/** Twice the polygon's area, along its normal. `polygon` holds its corners' indices into `positions`. */
export function polygonNormal(positions: ArrayLike<number>, polygon: ArrayLike<number>): number[] {
  const offset = offsetsIn(positions, polygon);
  const normal = [0, 0, 0];
  for (let i = 1; i < polygon.length - 1; i++) {
    for (let k = 0; k < 3; k++) {
      normal[k] += offset(i, k + 1) * offset(i + 1, k + 2) - offset(i, k + 2) * offset(i + 1, k + 1);
    }
  }
  return normal;
}

function toUnitLength(x: number, y: number, z: number): number[] | undefined {
  const length = Math.hypot(x, y, z);
  return length > 0 && length < Infinity ? [x / length, y / length, z / length] : undefined;
}

/**
 * glTF wants a normal of unit length at every corner, or at none. So a corner whose own is missing or zero takes its
 * face's. Undefined if no corner has one, since glTF then shades flat.
 */
export function completeNormals({ normals, positions, corners, faceSizes }: Polygons): CornerAttribute | undefined {
  if (!normals) return undefined;
  const { values: given } = normals;
  const values = createList(Float64Array);
  function add(normal: number[]): number {
    for (const value of normal) values.push(value);
    return values.length / 3 - 1;
  }
  const placeOf = new Int32Array(given.length / 3).map((_, i) => {
    const normal = toUnitLength(given[3 * i], given[3 * i + 1], given[3 * i + 2]);
    return normal ? add(normal) : -1;
  });
  const ofCorner = normals.ofCorner.map((i) => placeOf[i] ?? -1);
  if (ofCorner.every((place) => place < 0)) return undefined;

  let start = 0;
  for (const size of faceSizes) {
    const places = ofCorner.subarray(start, start + size);
    if (places.includes(-1)) {
      const [x, y, z] = polygonNormal(positions, corners.subarray(start, start + size));
      // A face with no area is never seen, so any normal will do.
      const ofFace = add(toUnitLength(x, y, z) ?? [0, 1, 0]);
      places.set(places.map((place) => (place < 0 ? ofFace : place)));
    }
    start += size;
  }
  return { values: values.view(), ofCorner };
}
