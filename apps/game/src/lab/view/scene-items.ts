import type { Scene, SceneMesh, SceneObject, Surface } from '@splitplane/assets';
import { mat3, mat4 } from 'gl-matrix';
import type { Regl } from 'regl';
import type { Images } from '../worker/decode-images.ts';
import { createGeometry, type Geometry } from './geometry.ts';
import type { Item } from './shading.ts';
import { createTextures } from './textures.ts';

/** A scene on the GPU. */
export interface SceneItems {
  readonly items: Item[];
  /** Follows the view, and the scene as posed at `time` in `clip`. */
  update(view: Float64Array, time: number, clip?: number): void;
  dispose(): void;
}

const modelView = new Float64Array(16);

/** More than any alpha. */
const ALL_HOLE = 2;

/** The alpha below which a surface has holes. */
function cutoffOf({ cutOuts }: SceneMesh, { firstIndex, texture }: Surface): number {
  const cutOut = cutOuts?.find((each) => each.firstIndex === firstIndex);
  if (!cutOut) return 0;
  return texture && cutOut.image.data.some(Boolean) ? (cutOut.cutoff ?? 0.5) : ALL_HOLE;
}

export function createSceneItems(regl: Regl, scene: Scene, images: Images): SceneItems {
  const textures = createTextures(regl, images);
  // Rigid objects share their mesh's geometry. One that bends has its own.
  const geometries = new Map<SceneMesh | SceneObject, Geometry>();
  const bending: Geometry[] = [];
  const placements: Item['placement'][] = [];
  let partCount = 0;
  const items = scene.objects.flatMap((object) => {
    const { mesh } = object;
    const pose = object.jointMatrices || object.morphWeights ? object : undefined;
    let geometry = geometries.get(pose ?? mesh);
    if (!geometry) {
      geometry = createGeometry(regl, mesh, partCount, pose);
      geometries.set(pose ?? mesh, geometry);
      if (pose) bending.push(geometry);
      partCount += mesh.decomposition?.planes.length ?? 1;
    }
    const { buffer } = geometry;
    const placement = { modelView: new Float32Array(16), normalMatrix: new Float32Array(9), mirrored: false };
    placements.push(placement);
    return mesh.surfaces.map((surface) => {
      const cutoff = cutoffOf(mesh, surface);
      return { buffer, surface, texture: textures.of(surface), cutoff, casts: object.castShadow, placement };
    });
  });

  // Undefined while the buffers are empty, as they are again after a lost context.
  let uploadedTime: number | undefined;
  let uploadedClip: number | undefined;
  const restored = regl.on('restore', () => {
    uploadedTime = undefined;
  });

  return {
    items,
    update(view, time, clip) {
      if (uploadedTime === undefined) textures.upload();
      if (uploadedTime === undefined) for (const geometry of geometries.values()) geometry.upload();
      else if (uploadedTime !== time || uploadedClip !== clip) for (const geometry of bending) geometry.upload();
      uploadedTime = time;
      uploadedClip = clip;
      for (let i = 0; i < placements.length; i++) {
        const placement = placements[i];
        mat4.multiply(modelView, view, scene.objects[i].matrix);
        placement.modelView.set(modelView);
        mat3.normalFromMat4(placement.normalMatrix, modelView);
        placement.mirrored = mat4.determinant(modelView) < 0;
      }
    },
    dispose() {
      restored.cancel();
      textures.dispose();
      for (const { buffer } of geometries.values()) buffer.destroy();
    },
  };
}
