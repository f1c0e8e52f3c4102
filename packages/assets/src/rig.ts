/** A node of the scene graph. Its local transform is `matrix` when it has one, else its three components. */
export interface RigNode {
  /** Index in `Rig.nodes`, or -1 for a root. */
  readonly parent: number;
  readonly translation: Float64Array;
  readonly rotation: Float64Array;
  readonly scale: Float64Array;
  readonly matrix?: Float64Array;
  readonly world: Float64Array;
}

/** One of a file's animations. */
export interface Clip {
  /** `animation_0` and so on, for one that the file leaves unnamed. */
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
}

export interface RigClip extends Clip {
  /** The glTF indices of the nodes it drives. */
  readonly nodes: ReadonlySet<number>;
  /** The clips it has been chosen with, so that a clash is looked for and reported once. */
  readonly playedWith: Set<RigClip>;
  /** Set by each call of `poseScene`. */
  playing: boolean;
}

export interface Keyframes {
  readonly times: Float32Array;
  readonly values: Float32Array;
  readonly interpolation: 'STEP' | 'LINEAR' | 'CUBICSPLINE';
  /** Length in seconds of the animation these belong to. */
  readonly period: number;
  /** Without one they always play, as the paths of a staged camera and light do. */
  readonly clip?: RigClip;
}

/** One animated property, with the keyframes of every animation that drives it. */
export interface Track {
  readonly target: Float64Array;
  readonly isRotation: boolean;
  readonly keyframes: Keyframes[];
  /** The target's value while none of its clips plays. */
  readonly rest?: Float64Array;
  /** Scratch, as long as `target`. */
  readonly sample: Float64Array;
}

export interface RigInstance {
  readonly nodeWorld: Float64Array;
  readonly local: Float64Array;
  readonly matrix: Float64Array;
}

export interface RigSkin {
  readonly nodeWorld: Float64Array;
  /**
   * The skinned object's matrix, which its joint matrices undo: the node's, unless that has no sound inverse or lies
   * far from where the joints put the mesh.
   */
  readonly matrix: Float64Array;
  /** A joint that moves the mesh, and the mesh's largest coordinate. Absent if the matrix must keep the node's origin. */
  readonly anchor?: { readonly joint: number; readonly size: number };
  readonly joints: readonly { readonly world: Float64Array; readonly inverseBind: Float64Array }[];
  readonly jointMatrices: Float64Array;
}

export interface Rig {
  /** Parents come before their children. */
  readonly nodes: readonly RigNode[];
  readonly tracks: readonly Track[];
  readonly clips?: readonly RigClip[];
  readonly instances: readonly RigInstance[];
  readonly skins: readonly RigSkin[];
}
