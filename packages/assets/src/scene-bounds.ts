import { posePositions } from '@splitplane/geometry/internal';
import { vec3 } from 'gl-matrix';
import type { Scene, SceneObject } from './scene.ts';

export interface Bounds {
  readonly min: [number, number, number];
  readonly max: [number, number, number];
}

/**
 * The box around the objects' triangles, or undefined when they have none.
 * `positionsOf` gives an object's vertices in its own space: by default the mesh at rest.
 */
export function measureBounds(
  objects: readonly SceneObject[],
  positionsOf: (object: SceneObject) => ArrayLike<number> = (object) => object.mesh.positions,
): Bounds | undefined {
  const min: Bounds['min'] = [Infinity, Infinity, Infinity];
  const max: Bounds['max'] = [-Infinity, -Infinity, -Infinity];
  const point = new Float64Array(3);
  for (const object of objects) {
    const positions = positionsOf(object);
    for (const vertex of object.mesh.indices) {
      vec3.set(point, positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
      vec3.transformMat4(point, point, object.matrix);
      vec3.min(min, min, point);
      vec3.max(max, max, point);
    }
  }
  return min[0] <= max[0] ? { min, max } : undefined;
}

/** The box around the meshes as their nodes place them, before skinning and morphing. */
export function measureNodeBounds({ objects, rig }: Scene): Bounds | undefined {
  const nodeWorldOf = new Map(rig?.skins.map(({ matrix, nodeWorld }) => [matrix, nodeWorld]));
  return measureBounds(
    objects.map((object) => ({ ...object, matrix: nodeWorldOf.get(object.matrix) ?? object.matrix })),
  );
}

/** An object's vertices in its own space, morphed and skinned. */
export function posedPositions(object: SceneObject): ArrayLike<number> {
  if (!object.jointMatrices && !object.morphWeights) return object.mesh.positions;
  const positions = new Float64Array(object.mesh.positions.length);
  posePositions(object.mesh, object, positions);
  return positions;
}
