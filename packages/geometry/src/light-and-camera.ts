/** Column-major OpenGL matrices. Far from the origin, give `view` in double precision. */
export interface Camera {
  readonly view: ArrayLike<number>;
  readonly projection: ArrayLike<number>;
}

export interface Light {
  readonly type: 'point' | 'spot' | 'directional';
  readonly position: ArrayLike<number>;
  /** The way a spot or directional light shines, at unit length. */
  readonly direction: ArrayLike<number>;
  /** Infinity when unlimited. */
  readonly range: number;
  /** A spot light's outer half angle, in radians. */
  readonly coneAngle: number;
  /** The light is blocked by casters that share a bit with this. */
  readonly layers: number;
}

export const SINGULAR_CAMERA =
  "The camera's view or projection cannot be inverted. Pass two finite 4x4 matrices, with near < far and a nonzero aspect.";
