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

/** One byte of alpha a texel, row by row, starting at u = 0, v = 0. Meshes may share one. It must not change. */
export interface AlphaImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export type Wrap = 'repeat' | 'clamp' | 'mirror';

/** A run of triangles that block light only where the image's alpha, read bilinearly, reaches the cutoff. */
export interface CutOut {
  /** Counted in corners, three to a triangle. */
  readonly firstIndex: number;
  readonly indexCount: number;
  readonly image: AlphaImage;
  /** From 0 to 1; 0.5 by default. For a material with an alpha factor, give its cutoff divided by that. */
  readonly cutoff?: number;
  /** `repeat` by default. */
  readonly wrapS?: Wrap;
  readonly wrapT?: Wrap;
  /** A column-major 3x3 matrix that takes the mesh's UVs to the image's. */
  readonly transform?: ArrayLike<number>;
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
  /** u, v per vertex. Only cut-outs read them. */
  readonly uvs?: ArrayLike<number>;
  readonly cutOuts?: readonly CutOut[];
  readonly decomposition?: Decomposition;
  /** For a proxy: a promise that it lies just behind the drawn surface, and is wound like it. Shadow meshes set this. */
  readonly behindDrawn?: boolean;
}

/** The pose of one skinned or morphed instance. */
export interface Pose {
  /** Per joint, a column-major 4x4 matrix from the mesh's rest space to the instance's own space. */
  readonly jointMatrices?: ArrayLike<number>;
  readonly morphWeights?: ArrayLike<number>;
}
