import type { MeshSource } from '../mesh-source.ts';

export function triangleCountOf(source: MeshSource): number {
  return (source.indices ? source.indices.length : source.positions.length / 3) / 3;
}

/** Joints per vertex; 0 for a mesh without a skin. */
export function influencesOf(source: MeshSource): number {
  return source.joints && source.positions.length > 0 ? (3 * source.joints.length) / source.positions.length : 0;
}
