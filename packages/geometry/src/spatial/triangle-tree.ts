// A bounding volume hierarchy over triangles, in depth-first order. Its bounds are kept apart from it, so that one tree
// serves a mesh in every pose.
import { type Ray, rayMeetsBounds } from './ray.ts';

const LEAF_SIZE = 4;
/** Past this depth nodes are halved by count, which bounds the recursion for any mesh. */
const DEEPEST_SPATIAL_SPLIT = 40;

/** A node's integers: the place of the node after its subtree, and a leaf's range of `corners`, which is empty for others. */
const AFTER = 0;
export const FIRST_CORNER = 1;
export const END_CORNER = 2;
const NODE = 3;

export interface TriangleTree {
  /** The triangles, in leaf order. */
  readonly order: Uint32Array;
  /** Where their corners start among the positions. */
  readonly corners: Uint32Array;
  /** A node is known by its place here. Its bounds are at twice that. */
  readonly nodes: Int32Array;
}

/** `stride` is the numbers per vertex. `order` lists the triangles to take, and is sorted in place. */
export function buildTree(
  positions: Float32Array,
  stride: number,
  triangles: Uint32Array,
  order: Uint32Array,
): TriangleTree {
  const middles = new Float32Array(triangles.length).map((_, i) => {
    const k = i % 3;
    const a = positions[stride * triangles[i - k] + k];
    const b = positions[stride * triangles[i - k + 1] + k];
    const c = positions[stride * triangles[i - k + 2] + k];
    return (Math.min(a, b, c) + Math.max(a, b, c)) / 2;
  });
  const nodes: number[] = [];

  /** Moves the triangles below the middle of the widest axis to the front, and returns where the others start. */
  function partition(first: number, end: number): number {
    let axis = 0;
    let widest = -1;
    let middle = 0;
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = first; i < end; i++) {
        low = Math.min(low, middles[3 * order[i] + k]);
        high = Math.max(high, middles[3 * order[i] + k]);
      }
      if (high - low > widest) [axis, widest, middle] = [k, high - low, (low + high) / 2];
    }
    let cut = first;
    for (let i = first; i < end; i++) {
      const t = order[i];
      if (middles[3 * t + axis] >= middle) continue;
      order[i] = order[cut];
      order[cut++] = t;
    }
    return cut;
  }

  function addNode(first: number, end: number, depth: number): void {
    const node = nodes.push(0, 3 * first, 3 * end) - NODE;
    if (end - first > LEAF_SIZE) {
      let cut = depth < DEEPEST_SPATIAL_SPLIT ? partition(first, end) : first;
      if (cut === first || cut === end) cut = (first + end) >> 1;
      nodes[node + END_CORNER] = 3 * first;
      addNode(first, cut, depth + 1);
      addNode(cut, end, depth + 1);
    }
    nodes[node + AFTER] = nodes.length;
  }

  if (order.length > 0) addNode(0, order.length, 0);
  const corners = new Uint32Array(3 * order.length).map((_, i) => stride * triangles[3 * order[(i / 3) | 0] + (i % 3)]);
  return { order, corners, nodes: Int32Array.from(nodes) };
}

export const createBounds = ({ nodes }: TriangleTree): Float64Array => new Float64Array(2 * nodes.length);

/** Fits `bounds` to the positions that start at `first`. */
export function fitTree(
  bounds: Float64Array,
  { nodes, corners }: TriangleTree,
  positions: Float32Array,
  first: number,
): void {
  for (let node = nodes.length - NODE; node >= 0; node -= NODE) {
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = nodes[node + FIRST_CORNER]; i < nodes[node + END_CORNER]; i++) {
        low = Math.min(low, positions[first + corners[i] + k]);
        high = Math.max(high, positions[first + corners[i] + k]);
      }
      for (let child = node + NODE; child < nodes[node + AFTER]; child = nodes[child + AFTER]) {
        low = Math.min(low, bounds[2 * child + k]);
        high = Math.max(high, bounds[2 * child + k + 3]);
      }
      const rounding = 1e-12 * (Math.abs(low) + Math.abs(high));
      bounds[2 * node + k] = low - rounding;
      bounds[2 * node + k + 3] = high + rounding;
    }
  }
}

/** The first leaf that the ray meets, or the next after `last`; -1 when there is none. */
export function nextLeaf({ nodes }: TriangleTree, bounds: Float64Array, ray: Ray, last: number = -NODE): number {
  for (let node = last + NODE; node < nodes.length; ) {
    if (!rayMeetsBounds(ray, bounds, 2 * node)) node = nodes[node + AFTER];
    else if (nodes[node + AFTER] === node + NODE) return node;
    else node += NODE;
  }
  return -1;
}
