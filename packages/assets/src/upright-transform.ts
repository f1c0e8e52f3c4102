import { mat4 } from 'gl-matrix';
import type { Scene, SceneMesh } from './scene.ts';

/** For each mesh in the scene, how its first caster takes it from rest space to the world: which way is up, and any stretch. */
export function uprightTransforms(scene: Scene): Map<SceneMesh, Float64Array> {
  const transforms = new Map<SceneMesh, Float64Array>();
  for (const { mesh, matrix, jointMatrices, castShadow } of scene.objects) {
    if (!castShadow || transforms.has(mesh)) continue;
    const transform = matrix.slice();
    if (jointMatrices) mat4.multiply(transform, matrix, Array.from(jointMatrices).slice(0, 16));
    // An object may be hidden by a scale of zero until an animation shows it.
    if (mat4.determinant(transform) !== 0) transforms.set(mesh, transform);
  }
  return transforms;
}
