import type { MeshSource, Pose } from '@splitplane/geometry';
import { influencesOf } from '@splitplane/geometry/internal';

/** How a mesh's vertices move in the poses in which its shadow mesh is checked. Pose 0 is the mesh at rest. */
export interface Motion {
  readonly poseCount: number;
  /** Per vertex. Vertices of one kind have the same skin and the same morph displacements. */
  readonly kinds: Uint32Array;
  /** Per vertex, a number shared by vertices of the same joints and weights. All zeros if the skin has poses. */
  readonly unposedSkins: Uint32Array;
  moves(pose: number, vertex: number): boolean;
  /** Writes the affine map that takes `vertex` from rest to a pose, as 12 numbers: its three axes, then the origin. */
  mapOf(out: Float64Array, pose: number, vertex: number): void;
}

const AT_REST = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);

export function applyMap(out: Float64Array, at: number, map: Float64Array, from: ArrayLike<number>, i: number): void {
  for (let k = 0; k < 3; k++) {
    out[at + k] = map[k] * from[i] + map[3 + k] * from[i + 1] + map[6 + k] * from[i + 2] + map[9 + k];
  }
}

/** Numbers the vertices so that two get the same number exactly when they have the same values in all the lists. */
function classify(vertexCount: number, lists: readonly ArrayLike<number>[]): Uint32Array {
  const known = new Map<string, number>();
  return new Uint32Array(vertexCount).map((_, v) => {
    let key = '';
    for (const list of lists) {
      const size = list.length / vertexCount;
      for (let i = v * size; i < (v + 1) * size; i++) key += `${list[i]},`;
    }
    if (!known.has(key)) known.set(key, known.size);
    return known.get(key) ?? 0;
  });
}

/** How much a pose scales the mesh as a whole, as one with quantized positions does: its joints' median scale. */
function scaleOf(m: ArrayLike<number>, joints: ArrayLike<number>): number {
  const scales = [...new Set(Array.from(joints))].map(
    (joint) => Math.hypot(...[0, 1, 2, 4, 5, 6, 8, 9, 10].map((i) => m[16 * joint + i])) / Math.sqrt(3),
  );
  return scales.sort((a, b) => a - b)[scales.length >> 1] || 1;
}

/** After the rest pose come the given poses of the skin, and then each morph target at full weight. */
export function createMotion(mesh: MeshSource, poses: readonly Pose[]): Motion {
  const { joints, weights, morphTargets = [] } = mesh;
  const vertexCount = mesh.positions.length / 3;
  const influences = influencesOf(mesh);
  const skin = joints && weights ? [joints, weights] : [];
  const bends = poses.flatMap(({ jointMatrices }) => {
    if (!jointMatrices || !joints) return [];
    const scale = scaleOf(jointMatrices, joints);
    return Float64Array.from(jointMatrices, (value) => value / scale);
  });

  function blendJoints(out: Float64Array, matrices: Float64Array, vertex: number): void {
    let total = 0;
    out.fill(0);
    for (let i = vertex * influences; joints && weights && i < (vertex + 1) * influences; i++) {
      if (weights[i] === 0) continue;
      total += weights[i];
      // A map has three numbers to a column, and a joint's matrix has four.
      for (let k = 0; k < 12; k++) out[k] += weights[i] * matrices[16 * joints[i] + k + ((k / 3) | 0)];
    }
    for (let k = 0; k < 12; k++) out[k] = total === 0 ? AT_REST[k] : out[k] / total;
  }

  return {
    poseCount: 1 + bends.length + morphTargets.length,
    kinds: classify(vertexCount, [...skin, ...morphTargets]),
    unposedSkins: classify(vertexCount, bends.length > 0 ? [] : skin),
    moves(pose, vertex) {
      if (pose <= bends.length) return true;
      const target = morphTargets[pose - 1 - bends.length];
      return target[3 * vertex] !== 0 || target[3 * vertex + 1] !== 0 || target[3 * vertex + 2] !== 0;
    },
    mapOf(out, pose, vertex) {
      out.set(AT_REST);
      if (pose > bends.length)
        for (let k = 0; k < 3; k++) out[9 + k] = morphTargets[pose - 1 - bends.length][3 * vertex + k];
      else if (pose > 0) blendJoints(out, bends[pose - 1], vertex);
    },
  };
}
