import { nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { distanceBetween } from '../decompose/vector.ts';
import { cosineBetween, type WeldedMesh } from './welded-mesh.ts';

const COPLANAR = 1 - 1e-6;

/** Neighbouring triangles that lie in one plane. */
export interface Flat {
  area: number;
  perimeter: number;
}

/** For each triangle, the flat that it is part of. */
export function findFlats({ triangles, twins, points, normals, areas }: WeldedMesh): Flat[] {
  const flats = new Array<Flat>(areas.length);
  for (let seed = 0; seed < areas.length; seed++) {
    if (flats[seed]) continue;
    const flat = { area: 0, perimeter: 0 };
    const members = [seed];
    flats[seed] = flat;
    for (const t of members) {
      flat.area += areas[t];
      for (let h = 3 * t; h < 3 * t + 3; h++) {
        const other = triangleOf(twins[h]);
        if (twins[h] >= 0 && !flats[other] && cosineBetween(normals, seed, other) >= COPLANAR) {
          flats[other] = flat;
          members.push(other);
        }
        if (twins[h] < 0 || flats[other] !== flat)
          flat.perimeter += distanceBetween(points, triangles[h], triangles[nextHalfEdge(h)]);
      }
    }
  }
  return flats;
}
