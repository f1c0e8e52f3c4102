import { aimRay, createRay, END_CORNER, FIRST_CORNER, nextLeaf } from '@splitplane/geometry/internal';
import { squaredDistanceToTriangle } from './triangle-distance.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** How near a point is to the drawn surface, at rest. */
export interface NearDrawn {
  isNearTriangle(point: Float64Array, triangle: number, distance: number): boolean;
  /** Whether it is within the tolerance of any triangle of that run. */
  isNearAny(point: Float64Array, run: number): boolean;
}

/** `tolerance` is a distance. */
export function createNearDrawn(mesh: WeldedMesh, tolerance: number): NearDrawn {
  const { points, triangles, runOfTriangle, tree, treeBounds } = mesh;
  const { nodes, order } = tree;
  // The leaves near a point are those whose widened bounds meet a ray of no length there.
  const widened = treeBounds.map((bound, i) => (i % 6 < 3 ? bound - tolerance : bound + tolerance));
  const ray = createRay();
  aimRay(ray);
  const corners = new Float64Array(9);

  function isNearTriangle(point: Float64Array, triangle: number, distance: number): boolean {
    for (let i = 0; i < 9; i++) corners[i] = points[3 * triangles[3 * triangle + ((i / 3) | 0)] + (i % 3)];
    const most = distance ** 2;
    return squaredDistanceToTriangle(point, corners, 0, most) <= most;
  }

  function isNearAny(point: Float64Array, run: number): boolean {
    ray.set(point);
    for (let leaf = nextLeaf(tree, widened, ray); leaf >= 0; leaf = nextLeaf(tree, widened, ray, leaf)) {
      for (let at = nodes[leaf + FIRST_CORNER]; at < nodes[leaf + END_CORNER]; at += 3) {
        const triangle = order[at / 3];
        if (runOfTriangle[triangle] === run && isNearTriangle(point, triangle, tolerance)) return true;
      }
    }
    return false;
  }

  return { isNearTriangle, isNearAny };
}
