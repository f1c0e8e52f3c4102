/** An image that a material names, and how it is laid on. */
export interface TextureMap {
  /** Relative to the model. */
  readonly path: string;
  /** Of u and v, with v pointing up. */
  readonly scale?: readonly number[];
  readonly offset?: readonly number[];
  readonly clamp?: boolean;
  /** How deep a bump map's relief is. */
  readonly strength?: number;
}

export interface Material {
  readonly name: string;
  /** Red, green, blue and alpha. */
  readonly color: [number, number, number, number];
  /** May exceed 1. */
  emissive?: number[];
  roughness?: number;
  metallic?: number;
  /** By .mtl keyword, in its usual spelling where it has one: `map_Kd` is the colour. */
  readonly maps: Map<string, TextureMap>;
  /** The .mtl statements that glTF has no place for, by keyword. */
  readonly others: Map<string, string>;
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
  /** The kinds of data in the file that were not read. None of them casts a shadow. */
  readonly leftOut?: readonly string[];
}

export function createMaterial(name: string): Material {
  return { name, color: [1, 1, 1, 1], maps: new Map(), others: new Map() };
}
