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

export interface Keyframes {
  readonly times: Float32Array;
  readonly values: Float32Array;
  readonly interpolation: 'STEP' | 'LINEAR' | 'CUBICSPLINE';
  /** Length in seconds of the animation these belong to. */
  readonly period: number;
}

/** One animated property, with the keyframes of every animation that drives it. */
export interface Track {
  readonly target: Float64Array;
  readonly isRotation: boolean;
  readonly keyframes: Keyframes[];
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
  readonly joints: readonly { readonly world: Float64Array; readonly inverseBind: Float64Array }[];
  readonly jointMatrices: Float64Array;
}

export interface Rig {
  /** Parents come before their children. */
  readonly nodes: readonly RigNode[];
  readonly tracks: readonly Track[];
  readonly instances: readonly RigInstance[];
  readonly skins: readonly RigSkin[];
}
