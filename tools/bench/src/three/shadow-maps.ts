// three.js's own shadow maps, set up as a careful game would.
import {
  Box3,
  type DirectionalLight,
  Matrix4,
  type PointLight,
  type SkinnedMesh,
  Sphere,
  type SpotLight,
  Vector3,
} from 'three';
import type { StagedFile } from './stage-file.ts';

/** In texels of the map. */
const NORMAL_BIAS = 1.5;
/** A skin's bounds have this much to spare for its other poses. */
const SPARE_REACH = 1.25;

/** Makes a function that keeps each skin's bounds around its root bone, so that three.js can cull it. */
export function followSkins({ scene, meshes }: StagedFile): () => void {
  scene.updateMatrixWorld();
  const rootOf = (skin: SkinnedMesh): Vector3 =>
    skin.worldToLocal(skin.skeleton.bones[0].getWorldPosition(new Vector3()));
  const skins = meshes
    .filter((mesh): mesh is SkinnedMesh => 'isSkinnedMesh' in mesh)
    .map((skin) => {
      skin.computeBoundingSphere();
      skin.frustumCulled = true;
      const sphere = skin.boundingSphere as Sphere;
      sphere.radius *= SPARE_REACH;
      return { skin, sphere, offset: sphere.center.clone().sub(rootOf(skin)) };
    });
  return () => {
    for (const { skin, sphere, offset } of skins) sphere.center.addVectors(rootOf(skin), offset);
  };
}

function boxesOf({ meshes }: StagedFile): { casters: Box3; all: Box3 } {
  const boxes = { casters: new Box3(), all: new Box3() };
  for (const mesh of meshes) {
    const sphere = 'isSkinnedMesh' in mesh && (mesh as SkinnedMesh).boundingSphere;
    const box = sphere
      ? sphere.getBoundingBox(new Box3()).applyMatrix4(mesh.matrixWorld)
      : new Box3().setFromObject(mesh);
    boxes.all.union(box);
    if (mesh.castShadow) boxes.casters.union(box);
  }
  return boxes;
}

/** The corners of the camera's frustum, in the world. */
function cornersOf({ camera }: StagedFile): Vector3[] {
  return Array.from({ length: 8 }, (_, i) =>
    new Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1).unproject(camera),
  );
}

function fitSun(light: DirectionalLight, casters: Box3, all: Box3, seen: Vector3[] | undefined): void {
  const { shadow } = light;
  shadow.updateMatrices(light);
  const toLight = new Matrix4().copy(shadow.camera.matrixWorldInverse);
  const { min, max } = casters.clone().applyMatrix4(toLight);
  const near = -max.z;
  const far = -all.clone().applyMatrix4(toLight).min.z;
  const view = new Box3().setFromPoints(seen?.map((corner) => corner.clone().applyMatrix4(toLight)) ?? []);
  if (!view.isEmpty() && !view.min.toArray().some(Number.isNaN)) {
    min.max(view.min);
    max.min(view.max);
  }
  Object.assign(shadow.camera, { left: min.x, right: max.x, bottom: min.y, top: max.y, near, far });
  shadow.normalBias = (NORMAL_BIAS * Math.max(max.x - min.x, max.y - min.y)) / shadow.mapSize.x;
}

function fitLamp(light: PointLight | SpotLight, all: Box3): void {
  const { shadow } = light;
  const { center, radius } = all.getBoundingSphere(new Sphere());
  const far = light.distance || center.distanceTo(light.getWorldPosition(new Vector3())) + radius;
  Object.assign(shadow.camera, { near: far / 200, far });
  shadow.normalBias = (NORMAL_BIAS * far) / 2 / shadow.mapSize.x;
}

/** Fits each shadow camera to the casters, and a sun's to no more of them than lie across the view, if it may follow that. */
export function fitShadowCameras(file: StagedFile, followsView: boolean): void {
  const { casters, all } = boxesOf(file);
  for (const light of file.lights) {
    if ('distance' in light) fitLamp(light, all);
    else fitSun(light, casters, all, followsView ? cornersOf(file) : undefined);
    light.shadow.camera.updateProjectionMatrix();
  }
}
