import type { Light, Mesh, SkinnedMesh, Texture } from 'three';
import type { Place } from './world.ts';

/** Frees what a world holds on the GPU. */
export function disposePlace({ scene }: Place): void {
  scene.traverse((object) => {
    const { geometry, material = [] } = object as Mesh;
    geometry?.dispose();
    (object as SkinnedMesh).skeleton?.dispose();
    if ('isLight' in object || 'isInstancedMesh' in object) (object as Light).dispose();
    for (const each of [material].flat()) {
      for (const value of Object.values(each)) if ((value as Texture | null)?.isTexture) value.dispose();
      each.dispose();
    }
  });
}
