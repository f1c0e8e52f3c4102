export interface Material {
  readonly name: string;
  /** Red, green, blue and alpha. */
  readonly color: [number, number, number, number];
  /** The path of its colour texture, relative to the model. */
  texture?: string;
}

/** Values with an index of their own at each corner; -1 where a corner has none. */
export interface CornerAttribute {
  readonly values: Float64Array;
  readonly ofCorner: Int32Array;
}

/** What OBJ, STL and PLY files have in common. */
export interface Polygons {
  readonly positions: Float64Array;
  /** sRGB from 0 to 1, three per position. */
  readonly colors?: Float64Array;
  /** The position of each corner, face after face. */
  readonly corners: Int32Array;
  /** Corners per face, at least 3. */
  readonly faceSizes: Int32Array;
  readonly normals?: CornerAttribute;
  /** With v pointing up. */
  readonly uvs?: CornerAttribute;
  readonly materials?: readonly Material[];
  /** Index into `materials`, or -1. Without it every face has the first material. */
  readonly materialOfFace?: Int32Array;
}

export function createMaterial(name: string): Material {
  return { name, color: [1, 1, 1, 1] };
}
