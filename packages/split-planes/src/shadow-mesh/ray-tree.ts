import { mortonCode, type Ray, rayMeetsBounds } from '@splitplane/geometry/internal';
import type { WeldedMesh } from './welded-mesh.ts';

const LEAF_SIZE = 4;

/**
 * Returns a function that visits every triangle that a ray may meet. The triangles are sorted along a Morton curve and
 * bounded by a complete binary tree, in which node n has the children 2n and 2n + 1.
 */
export function createRayTree(mesh: WeldedMesh): (ray: Ray, visit: (triangle: number) => void) => void {
  const { triangles, points, bounds, size, rounding } = mesh;
  const count = triangles.length / 3;
  const corner = (h: number, k: number): number => points[3 * triangles[h] + k];
  const middle = (t: number, k: number): number =>
    ((corner(3 * t, k) + corner(3 * t + 1, k) + corner(3 * t + 2, k)) / 3 - bounds[k]) / size;
  const codes = new Uint32Array(count).map((_, t) => mortonCode(middle(t, 0), middle(t, 1), middle(t, 2)));
  const order = codes.map((_, t) => t).sort((a, b) => codes[a] - codes[b] || a - b);

  const leaves = 2 ** Math.ceil(Math.log2(Math.max(1, count / LEAF_SIZE)));
  const boxes = new Float64Array(12 * leaves).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity));
  function grow(node: number, k: number, low: number, high: number): void {
    boxes[6 * node + k] = Math.min(boxes[6 * node + k], low);
    boxes[6 * node + k + 3] = Math.max(boxes[6 * node + k + 3], high);
  }
  order.forEach((t, i) => {
    const leaf = leaves + Math.floor(i / LEAF_SIZE);
    for (let h = 3 * t; h < 3 * t + 3; h++) {
      for (let k = 0; k < 3; k++) grow(leaf, k, corner(h, k) - rounding, corner(h, k) + rounding);
    }
  });
  for (let node = 2 * leaves - 1; node > 1; node--) {
    for (let k = 0; k < 3; k++) grow(node >> 1, k, boxes[6 * node + k], boxes[6 * node + k + 3]);
  }

  function descend(node: number, ray: Ray, visit: (triangle: number) => void): void {
    if (!rayMeetsBounds(ray, boxes, 6 * node)) return;
    if (node < leaves) {
      descend(2 * node, ray, visit);
      descend(2 * node + 1, ray, visit);
      return;
    }
    const first = (node - leaves) * LEAF_SIZE;
    for (let i = first; i < Math.min(count, first + LEAF_SIZE); i++) visit(order[i]);
  }
  return (ray, visit) => descend(1, ray, visit);
}
