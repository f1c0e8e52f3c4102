import type { MeshSource, Pose } from '@splitplane/geometry';
import { influencesOf } from '@splitplane/geometry/internal';

/** How a mesh's vertices move in the poses in which its shadow mesh is checked. Pose 0 is the mesh at rest. */
export interface Motion {
  readonly poseCount: number;
  /** Per vertex. Vertices of one kind have the same skin and the same morph displacements. */
  readonly kinds: Uint32Array;
  /** The same for the skin alone, when no pose says how it bends; else all zeros. */
  readonly unposedSkins: Uint32Array;
  moves(pose: number, vertex: number): boolean;
  /** Writes the map of a point that moves as `vertex` does: where the x, y and z axes go, then the origin. */
  mapOf(out: Float64Array, pose: number, vertex: number): void;
}

const AT_REST = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);

export function applyMap(out: Float64Array, at: number, map: Float64Array, from: ArrayLike<number>, i: number): void {
  for (let k = 0; k < 3; k++) {
    out[at + k] = map[k] * from[i] + map[3 + k] * from[i + 1] + map[6 + k] * from[i + 2] + map[9 + k];
  }
}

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

/** Each morph target at full weight is a pose, besides the given poses of the skin. */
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
