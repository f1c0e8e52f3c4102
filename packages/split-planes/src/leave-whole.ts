import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';

/** One part with the plane that a mesh has when it is not decomposed: through the middle of its bounds. */
export function leaveWhole(mesh: MeshSource, weld: Decomposition['weld']): Decomposition {
  const { positions, indices } = mesh;
  const count = triangleCountOf(mesh);
  function middle(k: number): number {
    let [low, high] = [Infinity, -Infinity];
    for (let corner = 0; corner < 3 * count; corner++) {
      const value = positions[3 * (indices ? indices[corner] : corner) + k];
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return count > 0 ? (low + high) / 2 : 0;
  }
  return {
    planes: [{ method: 'point-camera-light', points: [[middle(0), middle(1), middle(2)]] }],
    partOfTriangle: new Uint32Array(count),
    weld,
  };
}
