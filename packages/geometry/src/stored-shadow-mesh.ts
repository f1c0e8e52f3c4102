// Reads the shadow mesh kept in a glTF primitive's `extras`. docs/gltf-extension.md is its specification.
import type { MeshSource } from './mesh-source.ts';

export const SHADOW_MESH = 'SPLITPLANE_shadow_mesh';
export const SHADOW_MESH_VERSION = 1;

/** As it stands in the file. The three lists are base64. */
export interface StoredShadowMesh {
  readonly version: number;
  readonly tolerance: number;
  /** It was made for a material that is drawn from both sides. */
  readonly doubleSided?: boolean;
  readonly checksum: number;
  readonly vertices: string;
  readonly positions: string;
  readonly indices: string;
}

/** Triangles that cast in the place of drawn ones. */
export interface ShadowSurface {
  /** For each vertex, the drawn vertex whose skin, morph targets and UVs it has. */
  readonly sourceVertex: Uint32Array;
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
}

/** Ties the stored lists to the drawn triangles that they were made from. */
export function shadowChecksum(drawn: MeshSource, lists: string): number {
  let hash = 0x811c9dc5;
  const mix = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x9e3779b1);
    hash ^= hash >>> 15;
  };
  const { positions, indices } = drawn;
  for (const word of new Uint32Array(Float32Array.from(positions).buffer)) mix(word);
  for (let i = 0; i < (indices?.length ?? positions.length / 3); i++) mix(indices ? indices[i] : i);
  for (let i = 0; i < lists.length; i++) mix(lists.charCodeAt(i));
  return hash >>> 0;
}

const bytesOf = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** Each number is stored as its step from the one before: 0, -1, 1, -2… become 0, 1, 2, 3…, in LEB128. */
function decodeSteps(base64: string): Uint32Array {
  const values: number[] = [];
  let value = 0;
  let step = 0;
  let shift = 0;
  for (const byte of bytesOf(base64)) {
    step |= (byte & 127) << shift;
    shift += 7;
    if (byte > 127) continue;
    value += (step >>> 1) ^ -(step & 1);
    values.push(value);
    step = shift = 0;
  }
  return Uint32Array.from(values);
}

/**
 * The shadow surface in a primitive's `extras`, which three.js keeps as `geometry.userData`. `drawn` is that primitive
 * alone, as a list of triangles. Undefined when there is none, or it is damaged, newer, made from other triangles,
 * or made for one side of a material that is now `doubleSided`.
 */
export function decodeShadowSurface(
  extras: unknown,
  drawn: MeshSource,
  doubleSided = false,
): ShadowSurface | undefined {
  const stored = (extras as Record<string, StoredShadowMesh> | undefined)?.[SHADOW_MESH];
  if (stored?.version !== SHADOW_MESH_VERSION || (doubleSided && !stored.doubleSided)) return undefined;
  try {
    if (stored.checksum !== shadowChecksum(drawn, stored.vertices + stored.positions + stored.indices))
      return undefined;
    const sourceVertex = decodeSteps(stored.vertices);
    const indices = decodeSteps(stored.indices);
    const positions = gatherVertices(drawn.positions, 3, sourceVertex);
    // Only the first vertices have positions of their own. The others stay where their drawn vertices are.
    positions.set(new Float32Array(bytesOf(stored.positions).buffer));
    const isSound =
      indices.length % 3 === 0 &&
      indices.every((vertex) => vertex < sourceVertex.length) &&
      sourceVertex.every((vertex) => 3 * vertex < drawn.positions.length) &&
      positions.every(Number.isFinite);
    return isSound ? { sourceVertex, positions, indices } : undefined;
  } catch {
    // The text is not base64, or holds the wrong number of bytes.
    return undefined;
  }
}

function gatherVertices(values: ArrayLike<number>, size: number, vertices: Uint32Array): Float32Array {
  return new Float32Array(size * vertices.length).map((_, i) => values[size * vertices[(i / size) | 0] + (i % size)]);
}

/** A shadow surface as a mesh that takes the same poses as `drawn`. */
export function shadowMeshOf({ sourceVertex, positions, indices }: ShadowSurface, drawn: MeshSource): MeshSource {
  const gather = (values: ArrayLike<number>): Float32Array =>
    gatherVertices(values, (3 * values.length) / drawn.positions.length, sourceVertex);
  const { joints, weights, morphTargets, uvs } = drawn;
  return {
    positions,
    indices,
    ...(joints && weights && { joints: Uint16Array.from(gather(joints)), weights: gather(weights) }),
    ...(morphTargets && { morphTargets: morphTargets.map(gather) }),
    ...(uvs && { uvs: gather(uvs) }),
  };
}
