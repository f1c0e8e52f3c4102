import type { MeshSource, Pose, Wrap } from '@splitplane/geometry';
import type { Rig } from './rig.ts';

/** A base colour texture, not yet decoded. */
export interface ColorTexture {
  /** Its image's, for messages. */
  readonly name: string;
  /** The image's file. Textures of one image share it. */
  readonly bytes: Uint8Array;
  /** u, v in the image for each of the surface's indices, in their order. */
  readonly uvs: Float32Array;
  readonly wrapS: Wrap;
  readonly wrapT: Wrap;
}

/** A run of a mesh's indices that shares one material. */
export interface Surface {
  readonly firstIndex: number;
  readonly indexCount: number;
  readonly doubleSided: boolean;
  readonly alphaMode: 'opaque' | 'mask' | 'blend';
  /** Linear red, green, blue and alpha. */
  readonly color: readonly [number, number, number, number];
  /** Present only when the file was read with `textures`. */
  readonly texture?: ColorTexture;
}

/** All the triangles of one glTF mesh, so that seams between its materials weld. */
export interface SceneMesh extends MeshSource {
  readonly name: string;
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
  readonly surfaces: readonly Surface[];
  /** Whether every surface is double-sided. */
  readonly doubleSided: boolean;
  /** Present when a `mask` surface may have holes: the UV set that its texture uses, and zeros elsewhere. */
  readonly uvs?: Float32Array;
  /** A lighter mesh that casts in this one's place. */
  readonly shadowMesh?: MeshSource;
}

/** One placement of a mesh. `poseScene` rewrites its arrays in place. */
export interface SceneObject extends Pose {
  readonly name: string;
  readonly mesh: SceneMesh;
  readonly castShadow: boolean;
  /** From the object's own space to the scene's, column-major. */
  readonly matrix: Float64Array;
}

/** Looks along its own -z. */
export type SceneCamera = { readonly matrix: Float64Array; readonly near: number; readonly far: number } & (
  | { readonly type: 'perspective'; readonly yfov: number }
  | { readonly type: 'orthographic'; readonly xmag: number; readonly ymag: number }
);

/** Shines along its own -z. */
export interface SceneLight {
  readonly type: 'point' | 'spot' | 'directional';
  readonly matrix: Float64Array;
  /** Infinity when unlimited. */
  readonly range: number;
  /** A spot light's outer half angle, in radians. */
  readonly coneAngle: number;
}

/** Plain data throughout, so it can be posted to a worker and posed there. */
export interface Scene {
  readonly meshes: readonly SceneMesh[];
  readonly objects: readonly SceneObject[];
  readonly camera?: SceneCamera;
  /** The first of `lights`. */
  readonly light?: SceneLight;
  /** Every light, in depth-first order of their nodes. Only a scene put together by hand may lack the list. */
  readonly lights?: readonly SceneLight[];
  /** Seconds until the longest animation repeats; 0 when nothing moves. */
  readonly duration: number;
  readonly warnings: readonly string[];
  /** What `poseScene` works from. Its layout is private and may change. */
  readonly rig?: Rig;
}
