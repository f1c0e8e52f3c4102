import { cached } from '../cached.ts';
import type { Heap } from '../kernel/heap.ts';
import type { LoadedMesh, Shape } from '../kernel/shape.ts';
import { blocksAt } from '../mesh/cut-outs.ts';
import { HIT_WEIGHTS, type Ray, rayMeetsBounds, rayMeetsTriangle } from './ray.ts';

const LEAF_SIZE = 4;
/** Past this depth nodes are halved by count, which bounds the recursion for any mesh. */
const DEEPEST_SPATIAL_SPLIT = 40;

/** A bounding volume hierarchy in depth-first order. It is built once per mesh and fitted to each shape. */
interface TriangleTree {
  /** The prepared triangles, in leaf order. */
  readonly order: Uint32Array;
  /** Their corners. */
  readonly corners: Uint32Array;
  /** Per node: the node after its subtree, and a leaf's first and end corner. */
  readonly nodes: Int32Array;
}

function buildTree({ prepared: { pieces, triangles, positions } }: LoadedMesh): TriangleTree {
  const order = Uint32Array.from(
    pieces.flatMap((piece) => Array.from({ length: piece.triangleCount }, (_, i) => piece.firstTriangle + i)),
  );
  const middles = new Float32Array(triangles.length).map((_, i) => {
    const k = i % 3;
    const a = positions[4 * triangles[i - k] + k];
    const b = positions[4 * triangles[i - k + 1] + k];
    const c = positions[4 * triangles[i - k + 2] + k];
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
    const at = nodes.push(0, 3 * first, 3 * end) - 3;
    if (end - first > LEAF_SIZE) {
      let cut = depth < DEEPEST_SPATIAL_SPLIT ? partition(first, end) : first;
      if (cut === first || cut === end) cut = (first + end) >> 1;
      nodes[at + 2] = 3 * first;
      addNode(first, cut, depth + 1);
      addNode(cut, end, depth + 1);
    }
    nodes[at] = nodes.length / 3;
  }

  if (order.length > 0) addNode(0, order.length, 0);
  const corners = new Uint32Array(3 * order.length).map((_, i) => triangles[3 * order[(i / 3) | 0] + (i % 3)]);
  return { order, corners, nodes: Int32Array.from(nodes) };
}

/** A mesh's tree with bounds that fit one version of one shape. */
interface FittedTree extends TriangleTree {
  readonly bounds: Float64Array;
  version: number;
}

function fit({ f32 }: Heap, shape: Shape, tree: FittedTree): void {
  const { nodes, corners, bounds } = tree;
  for (let node = nodes.length / 3 - 1; node >= 0; node--) {
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = nodes[3 * node + 1]; i < nodes[3 * node + 2]; i++) {
        low = Math.min(low, f32[shape.positions / 4 + 4 * corners[i] + k]);
        high = Math.max(high, f32[shape.positions / 4 + 4 * corners[i] + k]);
      }
      for (let child = node + 1; child < nodes[3 * node]; child = nodes[3 * child]) {
        low = Math.min(low, bounds[6 * child + k]);
        high = Math.max(high, bounds[6 * child + k + 3]);
      }
      const rounding = 1e-12 * (Math.abs(low) + Math.abs(high));
      bounds[6 * node + k] = low - rounding;
      bounds[6 * node + k + 3] = high + rounding;
    }
  }
  tree.version = shape.version;
}

const treeOf = cached(buildTree);

const fittedTreeOf = cached(({ mesh }: Shape): FittedTree => {
  const tree = treeOf(mesh);
  return { ...tree, bounds: new Float64Array(2 * tree.nodes.length), version: -1 };
});

/** Whether a ray in the shape's space meets any triangle, outside its holes. The first call for a mesh builds its tree. */
export function rayMeetsShape(heap: Heap, shape: Shape, ray: Ray): boolean {
  const tree = fittedTreeOf(shape);
  if (tree.version !== shape.version) fit(heap, shape, tree);
  const { nodes, order, corners, bounds } = tree;
  const { cutOuts } = shape.mesh.prepared;
  const { f32 } = heap;
  const p = shape.positions >> 2;
  for (let node = 0; 3 * node < nodes.length; ) {
    if (!rayMeetsBounds(ray, bounds, 6 * node)) {
      node = nodes[3 * node];
      continue;
    }
    for (let i = nodes[3 * node + 1]; i < nodes[3 * node + 2]; i += 3) {
      if (!rayMeetsTriangle(ray, f32, p + 4 * corners[i], p + 4 * corners[i + 1], p + 4 * corners[i + 2])) continue;
      if (!cutOuts || blocksAt(cutOuts, order[i / 3], ray[HIT_WEIGHTS], ray[HIT_WEIGHTS + 1])) return true;
    }
    node++;
  }
  return false;
}
