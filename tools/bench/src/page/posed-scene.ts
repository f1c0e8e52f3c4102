import { poseScene, type Scene, type SceneLight, type SceneObject, viewScene } from '@splitplane/assets';
import { posePositions } from '@splitplane/geometry/internal';
import { mat4 } from 'gl-matrix';

/** A run of indices that is drawn in one call. */
export interface IndexRange {
  first: number;
  count: number;
  doubleSided: boolean;
}

export interface PosedObject {
  readonly object: SceneObject;
  /** The mesh's own array, unless the object is skinned or morphed. */
  readonly positions: Float32Array;
  readonly deforms: boolean;
  readonly ranges: readonly IndexRange[];
}

/** A scene at one moment, as every way of drawing or checking it sees it. */
export interface PosedScene {
  readonly scene: Scene;
  readonly objects: readonly PosedObject[];
  readonly camera: { readonly view: Float64Array; readonly projection: Float64Array };
  readonly lights: readonly SceneLight[];
  pose(time: number): void;
}

function rangesOf({ mesh }: SceneObject): IndexRange[] {
  const ranges: IndexRange[] = [];
  for (const { firstIndex: first, indexCount: count, doubleSided } of mesh.surfaces) {
    const last = ranges.at(-1);
    if (last?.doubleSided === doubleSided && last.first + last.count === first) last.count += count;
    else ranges.push({ first, count, doubleSided });
  }
  return ranges;
}

/** Lights after the first are copies of it, spread evenly around the y axis. */
export function createPosedScene(scene: Scene, aspect: number, lightCount = 1): PosedScene {
  const view = viewScene(scene, aspect);
  const light = scene.light as SceneLight;
  const turns = Array.from({ length: lightCount }, (_, i) =>
    mat4.fromYRotation(new Float64Array(16), (2 * Math.PI * i) / lightCount),
  );
  const lights = turns.map(() => ({ ...light, matrix: new Float64Array(16) }));
  const objects = scene.objects.map((object) => {
    const deforms = Boolean(object.jointMatrices || object.morphWeights);
    const positions = deforms ? object.mesh.positions.slice() : object.mesh.positions;
    return { object, positions, deforms, ranges: rangesOf(object) };
  });

  function pose(time: number): void {
    poseScene(scene, time);
    viewScene(scene, aspect, view);
    for (let i = 0; i < lightCount; i++) mat4.multiply(lights[i].matrix, turns[i], light.matrix);
    for (const { object, positions, deforms } of objects) if (deforms) posePositions(object.mesh, object, positions);
  }

  pose(0);
  return { scene, objects, camera: view.camera, lights, pose };
}
