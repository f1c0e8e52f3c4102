import { CLOSED, countingSort } from '@splitplane/geometry/internal';
import type { Surface } from './surface.ts';
import { distanceBetween, dot, pointAt, unit } from './vector.ts';

/** So many of a shell's faces are tried, and no vertex may stand above one by this share of the shell's size. */
const FACES_TRIED = 40;
const TOLERANCE = 0.01;

function isConvex({ points, triangles, normals }: Surface, faces: Uint32Array): boolean {
  let size = 0;
  for (const t of faces) {
    for (let h = 3 * t; h < 3 * t + 3; h++)
      size = Math.max(size, distanceBetween(points, triangles[h], triangles[3 * faces[0]]));
  }
  const tried = Math.min(FACES_TRIED, faces.length);
  for (let i = 0; i < tried; i++) {
    const face = faces[Math.floor((i * faces.length) / tried)];
    const normal = unit(pointAt(normals, face));
    const limit = dot(normal, pointAt(points, triangles[3 * face])) + TOLERANCE * size;
    for (const t of faces) {
      for (let h = 3 * t; h < 3 * t + 3; h++) {
        const v = 3 * triangles[h];
        if (normal[0] * points[v] + normal[1] * points[v + 1] + normal[2] * points[v + 2] > limit) return false;
      }
    }
  }
  return true;
}

/**
 * Finds the closed, convex shells that follow one bone. They have the simplest volumes there are, and are never cut.
 * Returns each triangle's partner, which is the first triangle of such a shell. That one, and all outside them, get -1.
 */
export function findConvexShells(surface: Surface): Int32Array {
  const { shellOfTriangle, shellCount, shellKinds, bones } = surface;
  const { starts, order } = countingSort(shellOfTriangle, shellCount);
  const firsts = new Int32Array(order.length).fill(-1);
  shellKinds.forEach((kind, shell) => {
    const faces = order.subarray(starts[shell], starts[shell + 1]);
    if (kind & CLOSED && faces.every((t) => bones[t] === bones[faces[0]]) && isConvex(surface, faces)) {
      for (const t of faces.subarray(1)) firsts[t] = faces[0];
    }
  });
  return firsts;
}
