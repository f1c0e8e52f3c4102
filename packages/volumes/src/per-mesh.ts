import type { Heap, LoadedMesh } from '@splitplane/geometry/internal';

export type PerMesh<T> = (heap: Heap, mesh: LoadedMesh) => T;

/** Calls `make` when a mesh is first asked for, which may replace the heap's views, and keeps the result with it. */
export function perMesh<T>(make: PerMesh<T>): PerMesh<T> {
  const made = new WeakMap<LoadedMesh, T>();
  return (heap, mesh) => {
    let result = made.get(mesh);
    if (result === undefined) {
      result = make(heap, mesh);
      made.set(mesh, result);
    }
    return result;
  };
}
