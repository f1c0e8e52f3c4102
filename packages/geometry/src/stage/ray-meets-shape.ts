import { cached } from '../cached.ts';
import type { Heap } from '../kernel/heap.ts';
import type { LoadedMesh, Shape } from '../kernel/shape.ts';
import { blocksAt } from '../mesh/cut-outs.ts';
import { HIT_WEIGHTS, type Ray, rayMeetsTriangle } from '../spatial/ray.ts';
import { buildTree, createBounds, END_CORNER, FIRST_CORNER, fitTree, nextLeaf } from '../spatial/triangle-tree.ts';

const treeOf = cached(({ prepared: { pieces, triangles, positions } }: LoadedMesh) => {
  const used = pieces.flatMap((piece) =>
    Array.from({ length: piece.triangleCount }, (_, i) => piece.firstTriangle + i),
  );
  return buildTree(positions, 4, triangles, Uint32Array.from(used));
});

/** Bounds for the mesh's tree, and the version of the shape that they fit. */
const fitOf = cached(({ mesh }: Shape) => ({ tree: treeOf(mesh), bounds: createBounds(treeOf(mesh)), version: -1 }));

/** Whether a ray in the shape's space meets any triangle, outside its holes. The first call for a mesh builds its tree. */
export function rayMeetsShape({ f32 }: Heap, shape: Shape, ray: Ray): boolean {
  const fit = fitOf(shape);
  const { tree, bounds } = fit;
  const { nodes, order, corners } = tree;
  const { cutOuts } = shape.mesh.prepared;
  const p = shape.positions >> 2;
  if (fit.version !== shape.version) fitTree(bounds, tree, f32, p);
  fit.version = shape.version;
  for (let leaf = nextLeaf(tree, bounds, ray); leaf >= 0; leaf = nextLeaf(tree, bounds, ray, leaf)) {
    for (let i = nodes[leaf + FIRST_CORNER]; i < nodes[leaf + END_CORNER]; i += 3) {
      if (!rayMeetsTriangle(ray, f32, p + corners[i], p + corners[i + 1], p + corners[i + 2])) continue;
      if (!cutOuts || blocksAt(cutOuts, order[i / 3], ray[HIT_WEIGHTS], ray[HIT_WEIGHTS + 1])) return true;
    }
  }
  return false;
}
