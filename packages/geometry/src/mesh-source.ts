export type Point = readonly [number, number, number];

/** How a part's split plane is built (Laine, sections 4.1 and 4.2). Points are in the mesh's rest space. */
export type PartPlane =
  | { readonly method: 'point-camera-light'; readonly points: readonly [Point] }
  | { readonly method: 'point-point-light'; readonly points: readonly [Point, Point] };

/** A mesh cut into parts. Any cut gives the same shadows; a good one gives them for less. */
export interface Decomposition {
  /** One entry per part. */
  readonly planes: readonly PartPlane[];
  /** The part of each source triangle. */
  readonly partOfTriangle: ArrayLike<number>;
  /** For each source vertex, the first vertex it is welded to. Saves welding again at load time. */
  readonly weld?: ArrayLike<number>;
}

/** Any triangle soup, as a game or a file holds it. */
export interface MeshSource {
  /** x, y, z per vertex. */
  readonly positions: ArrayLike<number>;
  /** Three per triangle, counter-clockwise seen from the front. Without them, vertices are taken in threes. */
  readonly indices?: ArrayLike<number>;
  /** The same number of joint indices for every vertex, usually four. */
  readonly joints?: ArrayLike<number>;
  /** One weight per entry of `joints`. */
  readonly weights?: ArrayLike<number>;
  /** Per target, an x, y, z displacement per vertex. */
  readonly morphTargets?: readonly ArrayLike<number>[];
  readonly decomposition?: Decomposition;
}

/** The pose of one skinned or morphed instance. */
export interface Pose {
  /** Per joint, a column-major 4x4 matrix from the mesh's rest space to the instance's own space. */
  readonly jointMatrices?: ArrayLike<number>;
  readonly morphWeights?: ArrayLike<number>;
}
