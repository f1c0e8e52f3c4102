import earcut from 'earcut';
import { offsetsIn, polygonNormal } from './normals.ts';

/**
 * Cuts a polygon, concave or not, into exactly n - 2 triangles wound as it is.
 * `polygon` holds its corners' indices into `positions`; the result holds three corner numbers per triangle.
 */
export function triangulate(positions: ArrayLike<number>, polygon: ArrayLike<number>): number[] {
  const count = polygon.length;
  if (count === 3) return [0, 1, 2];
  const flat = flatten(positions, polygon);
  const area = (a: number, b: number, c: number): number =>
    (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1]) -
    (flat[2 * c] - flat[2 * a]) * (flat[2 * b + 1] - flat[2 * a + 1]);

  const fan: number[] = [];
  let folds = false;
  for (let i = 1; i < count - 1; i++) {
    fan.push(0, i, i + 1);
    folds ||= area(0, i, i + 1) < 0;
  }
  const triangles = folds ? earcut(flat) : [];
  if (triangles.length === 0) return fan;

  let total = 0;
  for (let at = 0; at < triangles.length; at += 3) total += area(triangles[at], triangles[at + 1], triangles[at + 2]);
  if (total < 0) triangles.reverse();

  // Earcut drops corners that lie on a straight edge. Neighbouring faces use them, so stitch them back in.
  const used = new Set(triangles);
  const first = triangles[0];
  for (let step = 1, anchor = first; step < count; step++) {
    const corner = (first + step) % count;
    if (used.has(corner)) anchor = corner;
    else triangles.push(anchor, corner, (corner + 1) % count);
  }
  while (triangles.length < fan.length) triangles.push(first, first, first);
  return triangles;
}

/** The corners in the axis plane that the polygon faces most, counter-clockwise. */
function flatten(positions: ArrayLike<number>, polygon: ArrayLike<number>): number[] {
  const normal = polygonNormal(positions, polygon);
  const lengths = normal.map(Math.abs);
  const axis = lengths.indexOf(Math.max(...lengths));
  const coordinate = offsetsIn(positions, polygon);
  const flat = [];
  for (let i = 0; i < polygon.length; i++)
    flat.push(coordinate(i, axis + 1), coordinate(i, axis + 2) * Math.sign(normal[axis]));
  return flat;
}
