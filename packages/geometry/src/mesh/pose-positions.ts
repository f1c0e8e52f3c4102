import type { MeshSource, Pose } from '../mesh-source.ts';
import { influencesOf } from './counts.ts';

const point = new Float64Array(3);

/** Morphs, then skins, every source vertex into `out`, which is as long as `source.positions`. */
export function posePositions(source: MeshSource, pose: Pose, out: Float32Array | Float64Array): void {
  const { positions, joints, weights, morphTargets } = source;
  const { jointMatrices: m, morphWeights } = pose;
  const influences = influencesOf(source);
  for (let v = 0; 3 * v < positions.length; v++) {
    for (let k = 0; k < 3; k++) {
      point[k] = positions[3 * v + k];
      for (let i = 0; morphTargets && morphWeights && i < morphTargets.length; i++) {
        point[k] += (morphWeights[i] ?? 0) * morphTargets[i][3 * v + k];
      }
    }
    for (let k = 0; k < 3; k++) {
      let sum = 0;
      let total = 0;
      for (let i = v * influences; m && joints && weights && i < (v + 1) * influences; i++) {
        if (weights[i] === 0) continue;
        const j = 16 * joints[i] + k;
        sum += weights[i] * (m[j] * point[0] + m[j + 4] * point[1] + m[j + 8] * point[2] + m[j + 12]);
        total += weights[i];
      }
      out[3 * v + k] = total === 0 ? point[k] : sum / total;
    }
  }
}
