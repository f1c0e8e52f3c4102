// Each `find` lists the items whose bounds it meets in `tree.found`, and returns how many. None allocates.

import { FIRST_ITEM, ITEM, NEXT, NODE, type Octree, refit } from './octree.ts';
import { type Ray, rayMeetsBounds } from './ray.ts';
import type { Region } from './region.ts';

type Meets<Query> = (query: Query, bounds: Float64Array, at: number) => boolean;

/** `enters` is asked of nodes, and `meets` of the items in those that it enters. */
export function findWhere<Query>(
  tree: Octree,
  query: Query,
  meets: Meets<Query>,
  enters: Meets<Query> = meets,
): number {
  if (tree.root < 0) return 0;
  refit(tree);
  const { nodes, items, nodeBounds, itemBounds, stack, found } = tree;
  let count = 0;
  stack[0] = tree.root;
  for (let top = 1; top > 0; ) {
    const node = stack[--top];
    if (!enters(query, nodeBounds, 6 * node)) continue;
    for (let item = nodes[NODE * node + FIRST_ITEM]; item >= 0; item = items[ITEM * item + NEXT]) {
      if (meets(query, itemBounds, 6 * item)) found[count++] = item;
    }
    for (let i = NODE * node; i < NODE * node + 8; i++) if (nodes[i] >= 0) stack[top++] = nodes[i];
  }
  return count;
}

/** `sphere` is x, y, z and radius. */
export function sphereMeetsBounds(sphere: Float64Array, bounds: Float64Array, at: number): boolean {
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    const gap = Math.max(bounds[at + k] - sphere[k], sphere[k] - bounds[at + k + 3], 0);
    squared += gap * gap;
  }
  return squared <= sphere[3] * sphere[3];
}

/** False only when the bounds are certainly outside the region. */
export function regionMeetsBounds({ planes, planeCount }: Region, bounds: Float64Array, at: number): boolean {
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const x = planes[p] * bounds[planes[p] > 0 ? at + 3 : at];
    const y = planes[p + 1] * bounds[planes[p + 1] > 0 ? at + 4 : at + 1];
    const z = planes[p + 2] * bounds[planes[p + 2] > 0 ? at + 5 : at + 2];
    if (x + y + z + planes[p + 3] < 0) return false;
  }
  return true;
}

/** A frustum or any other convex region. May list items that only come near a corner of it. */
export const findInRegion = (tree: Octree, region: Region): number => findWhere(tree, region, regionMeetsBounds);
export const findAlongRay = (tree: Octree, ray: Ray): number => findWhere(tree, ray, rayMeetsBounds);

/** Neither function may query the tree. */
export interface OctreeVisitor {
  /** Whether to look at what lies within a node's bounds. */
  enters(bounds: Float64Array, at: number): boolean;
  visit(item: number): void;
}

/**
 * Visits cells front to back from a homogeneous point, and a cell's own items, which are its largest, before those of
 * its children. Cells are loose, so items that are close together may come in either order.
 */
export function walkFrontToBack(tree: Octree, from: Float64Array, visitor: OctreeVisitor): void {
  if (tree.root < 0) return;
  refit(tree);
  const { nodes, cells, items, nodeBounds, stack } = tree;
  stack[0] = tree.root;
  for (let top = 1; top > 0; ) {
    const node = stack[--top];
    if (!visitor.enters(nodeBounds, 6 * node)) continue;
    for (let item = nodes[NODE * node + FIRST_ITEM]; item >= 0; item = items[ITEM * item + NEXT]) visitor.visit(item);
    // An octant can hide only those that differ from the nearest one along the same axes and more.
    let nearest = 0;
    for (let k = 0; k < 3; k++) if (from[k] > cells[4 * node + k] * from[3]) nearest |= 1 << k;
    for (let differing = 7; differing >= 0; differing--) {
      const child = nodes[NODE * node + (nearest ^ differing)];
      if (child >= 0) stack[top++] = child;
    }
  }
}
