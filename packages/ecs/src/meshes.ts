import type { MeshSource } from '@splitplane/geometry';
import {
  checkCoordinates,
  checkMeshSource,
  flattenTriples,
  type Stage,
  type StageMesh,
  type Triples,
  weldOf,
} from '@splitplane/geometry/internal';

/** A `MeshSource` whose positions and triangles may be nested, as regl takes them. */
export interface MeshInput extends Omit<MeshSource, 'positions' | 'indices'> {
  readonly positions: Triples;
  readonly indices?: Triples;
  /** stack.gl's name for `indices`. */
  readonly cells?: Triples;
}

function flattenMesh(input: MeshInput): MeshSource {
  const [name, triangles] = input?.indices ? ['indices', input.indices] : ['cells', input?.cells];
  const positions = flattenTriples(input?.positions, 'positions');
  const indices = triangles && flattenTriples(triangles, name);
  // Named one by one, since a spread would miss a class's getters.
  const { joints, weights, morphTargets, uvs, cutOuts, decomposition } = input ?? {};
  return { ...input, positions, indices, joints, weights, morphTargets, uvs, cutOuts, decomposition };
}

/** A system's meshes by handle. Handles start at 1 and are never used twice. */
export interface Meshes {
  add(input: MeshInput): number;
  get(handle: number): StageMesh;
  update(handle: number, positions: Triples): void;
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
    add(input) {
      const source = flattenMesh(input);
      checkMeshSource(source);
      const mesh = stage.addMesh(source, weldOf(source));
      entries.set(++latest, { mesh, source });
      return latest;
    },
    get: (handle) => entryOf(handle).mesh,
    update(handle, triples) {
      const positions = flattenTriples(triples, 'positions');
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
