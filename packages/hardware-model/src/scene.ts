import type { MeshSource, Pose } from '@splitplane/geometry';

export interface SimulatedMesh extends MeshSource {
  /** Whether the camera sees back faces. */
  readonly doubleSided?: boolean;
  /** In place of `doubleSided`: runs that together cover the indices, and each say so for themselves. */
  readonly surfaces?: readonly {
    readonly firstIndex: number;
    readonly indexCount: number;
    readonly doubleSided: boolean;
  }[];
  /** A simpler mesh that casts in this one's place, in the same pose. */
  readonly shadowMesh?: MeshSource;
}

/** One placement of a mesh. Its matrix and pose are read again for every view; the mesh must not change. */
export interface SimulatedObject extends Pose {
  readonly mesh: SimulatedMesh;
  /** From the object's own space to the scene's, column-major. */
  readonly matrix: ArrayLike<number>;
  /** True unless set. Every object receives shadows. */
  readonly castShadow?: boolean;
}

/** What the model draws. A scene from `splitplane/assets` is one. */
export interface SimulatedScene {
  readonly objects: readonly SimulatedObject[];
}
