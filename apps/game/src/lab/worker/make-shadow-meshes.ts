import { listClips, poseScene, type Scene } from '@splitplane/assets';
import type { MeshSource } from '@splitplane/geometry';
import { createShadowMesh } from '@splitplane/split-planes';
import { clipsToChoose } from '../scene/clips.ts';

/** A skin's shadow mesh stays inside it at this many moments of the animation. */
const POSES = 16;
/** Steps of this share of a clip spread evenly over it, however few of them it gets. */
const GOLDEN_RATIO = 0.618;

/** One for each of the scene's meshes, or undefined where it casts nothing or too little can be saved. */
export function makeShadowMeshes(scene: Scene, tolerance: number): (MeshSource | undefined)[] {
  const clipCount = clipsToChoose(scene).length;
  return scene.meshes.map((mesh) => {
    const object = scene.objects.find((each) => each.mesh === mesh && each.castShadow);
    const poses = Array.from({ length: object?.jointMatrices ? POSES : 0 }, (_, i) => {
      const clip = clipCount > 0 ? Math.floor((clipCount * i) / POSES) : undefined;
      const { duration } = clip === undefined ? scene : listClips(scene)[clip];
      poseScene(scene, duration * ((i * GOLDEN_RATIO) % 1), clip);
      return { jointMatrices: Array.from(object?.jointMatrices ?? []) };
    });
    return object && createShadowMesh(mesh, { tolerance, poses });
  });
}
