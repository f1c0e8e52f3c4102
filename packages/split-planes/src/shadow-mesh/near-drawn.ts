import { aimRay, createRay, END_CORNER, FIRST_CORNER, nextLeaf } from '@splitplane/geometry/internal';
import { squaredDistanceToTriangle } from './triangle-distance.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** Returns a function that tells whether a point is within `distance` of any drawn triangle, at rest. */
export function createNearTest(
  { points, tree, treeBounds }: WeldedMesh,
  distance: number,
): (point: Float64Array) => boolean {
  const { nodes, corners } = tree;
  // The leaves near a point are those whose widened bounds meet a ray of no length there.
  const widened = treeBounds.map((bound, i) => (i % 6 < 3 ? bound - distance : bound + distance));
  const ray = createRay();
  aimRay(ray);
  const triangle = new Float64Array(9);
  const most = distance ** 2;

  return (point) => {
    ray.set(point);
    for (let leaf = nextLeaf(tree, widened, ray); leaf >= 0; leaf = nextLeaf(tree, widened, ray, leaf)) {
      for (let at = nodes[leaf + FIRST_CORNER]; at < nodes[leaf + END_CORNER]; at += 3) {
        for (let i = 0; i < 9; i++) triangle[i] = points[corners[at + ((i / 3) | 0)] + (i % 3)];
        if (squaredDistanceToTriangle(point, triangle, 0, most) <= most) return true;
      }
    }
    return false;
  };
}
