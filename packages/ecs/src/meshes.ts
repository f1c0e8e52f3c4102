import type { MeshSource } from '@splitplane/geometry';
import type { Stage, StageMesh } from '@splitplane/geometry/internal';
import { checkCoordinates } from '@splitplane/geometry/internal';

/** A system's meshes by handle. Handles start at 1 and are never used twice. */
export interface Meshes {
  add(source: MeshSource): number;
  get(handle: number): StageMesh;
  update(handle: number, positions: ArrayLike<number>): void;
  remove(handle: number): void;
}

export function createMeshes(stage: Stage): Meshes {
  const entries = new Map<number, { mesh: StageMesh; source: MeshSource & { positions: ArrayLike<number> } }>();
  let latest = 0;

  function entryOf(handle: number) {
    const entry = entries.get(handle);
    if (entry) return entry;
    throw new Error(
      `Unknown mesh handle ${handle}. Use a handle that this system's addMesh returned and that was not removed.`,
    );
  }

  return {
    add(source) {
      const mesh = stage.addMesh(source);
      entries.set(++latest, { mesh, source: { ...source, positions: source.positions } });
      return latest;
    },
    get: (handle) => entryOf(handle).mesh,
    update(handle, positions) {
      const { mesh, source } = entryOf(handle);
      const expected = 3 * mesh.rest.mesh.prepared.weld.length;
      if (positions.length !== expected) {
        throw new Error(
          `Mesh ${handle} has ${expected} position numbers, not ${positions.length}. To change the vertex count, add a new mesh.`,
        );
      }
      checkCoordinates(positions, 'position');
      source.positions = positions;
      stage.rewriteMesh(mesh, source);
    },
    remove(handle) {
      stage.removeMesh(entryOf(handle).mesh);
      entries.delete(handle);
    },
  };
}
