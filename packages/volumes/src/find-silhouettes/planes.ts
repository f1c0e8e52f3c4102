import {
  type Cached,
  cached,
  type Heap,
  type LoadedMesh,
  type PreparedMesh,
  type Shape,
  triangleNormal,
} from '@splitplane/geometry/internal';

/** Where a triangle's plane starts. Planes are stored four at a time: x x x x y y y y z z z z d d d d. */
export const planeAt = (t: number): number => 4 * (t & ~3) + (t & 3);

/** Unit planes, worked out in double precision so that slivers get true ones. Triangles without area get zeros. */
function findPlanes({ positions, triangles }: PreparedMesh): Float32Array {
  const planes = new Float32Array((4 * triangles.length) / 3);
  const normal = new Float64Array(3);
  for (let t = 0; 3 * t < triangles.length; t++) {
    triangleNormal(normal, positions, 4, triangles, 3 * t);
    const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) || 1;
    let d = 0;
    for (let k = 0; k < 3; k++) {
      planes[planeAt(t) + 4 * k] = normal[k] / length;
      d -= (normal[k] / length) * positions[4 * triangles[3 * t] + k];
    }
    planes[planeAt(t) + 12] = d;
  }
  return planes;
}

export const restPlanesOf: Cached<PreparedMesh, Float32Array> = cached(findPlanes);

const storedPlanesOf = cached((mesh: LoadedMesh, heap: Heap) => {
  const address = heap.store(restPlanesOf(mesh.prepared));
  mesh.blocks.push(address);
  return address;
});

/** The address of a shape's planes. Those at rest are made when first asked for, which may replace the heap's views. */
export const planesOf = (shape: Shape, heap: Heap): number =>
  shape.deformed ? shape.planes : storedPlanesOf(shape.mesh, heap);
