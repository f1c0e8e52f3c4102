import { poseScene, type Scene, type SceneLight, viewScene } from '@splitplane/assets';
import { posePositions } from '@splitplane/geometry/internal';
import { mat4 } from 'gl-matrix';
import { copyObjects } from './copies.ts';
import { type PosedObject, toPosedObject } from './posed-object.ts';

/** A scene at one moment, as every way of drawing or checking it sees it. */
export interface PosedScene {
  readonly scene: Scene;
  readonly objects: readonly PosedObject[];
  readonly camera: { readonly view: Float64Array; readonly projection: Float64Array };
  readonly lights: readonly SceneLight[];
  pose(time: number): void;
}

/** Lights after the first are copies of it, spread evenly around the y axis. `copyCount` includes the scene itself. */
export function createPosedScene(scene: Scene, aspect: number, lightCount = 1, copyCount = 1): PosedScene {
  const view = viewScene(scene, aspect);
  const light = scene.light as SceneLight;
  const turns = Array.from({ length: lightCount }, (_, i) =>
    mat4.fromYRotation(new Float64Array(16), (2 * Math.PI * i) / lightCount),
  );
  const lights = turns.map(() => ({ ...light, matrix: new Float64Array(16) }));
  const originals = scene.objects.map(toPosedObject);

  function poseOriginals(time: number): void {
    poseScene(scene, time);
    viewScene(scene, aspect, view);
    for (let i = 0; i < lightCount; i++) mat4.multiply(lights[i].matrix, turns[i], light.matrix);
    for (const { object, positions, deforms } of originals) if (deforms) posePositions(object.mesh, object, positions);
  }

  poseOriginals(0);
  if (copyCount === 1) return { scene, objects: originals, camera: view.camera, lights, pose: poseOriginals };
  const copies = copyObjects(originals, view.camera, copyCount - 1);
  const objects = [...originals, ...copies.objects];
  return {
    scene: { ...scene, objects: objects.map(({ object }) => object) },
    objects,
    camera: view.camera,
    lights,
    pose(time) {
      poseOriginals(time);
      copies.follow();
    },
  };
}
