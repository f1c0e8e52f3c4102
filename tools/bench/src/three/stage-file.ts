// A scene file as a three.js game would have it: from the stock GLTFLoader, with its own AnimationMixer.
import {
  AnimationMixer,
  type Camera,
  type DirectionalLight,
  type Light,
  type Mesh,
  type Object3D,
  type PerspectiveCamera,
  type PointLight,
  Scene,
  type SpotLight,
} from 'three';
import { nameOf, pickLight, type SceneSource } from '../page/scene-source.ts';
import { loadFile } from './load-file.ts';

export type FileLight = DirectionalLight | SpotLight | PointLight;

export interface StagedFile {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly meshes: readonly Mesh[];
  /** Those that shine. */
  readonly lights: readonly FileLight[];
  /** Of the longest animation, in seconds. */
  readonly duration: number;
  pose(time: number): void;
}

/** GLTFLoader makes a node with several primitives a group of meshes, and leaves the node's extras on the group. */
function casts(mesh: Object3D, isNode: (object: Object3D) => boolean): boolean {
  return (isNode(mesh) || !mesh.parent ? mesh : mesh.parent).userData.castShadow !== false;
}

/** `lightIndex` names the one light that shines; without it they all do. */
export async function stageFile(source: SceneSource, aspect: number, lightIndex?: number): Promise<StagedFile> {
  const gltf = await loadFile(source);
  const objects: Object3D[] = [];
  gltf.scene.traverse((object) => objects.push(object));
  const camera = objects.find((object) => (object as Camera).isCamera) as PerspectiveCamera | undefined;
  const everyLight = objects.filter((object) => (object as Light).isLight) as FileLight[];
  if (!camera || everyLight.length === 0)
    throw new Error(`${nameOf(source)} needs a camera and a light for a three.js host. Add them to the file.`);
  if (camera.isPerspectiveCamera) camera.aspect = aspect;
  camera.updateProjectionMatrix();

  const lights = lightIndex === undefined ? everyLight : [pickLight(source, everyLight, lightIndex)];
  for (const light of everyLight) {
    light.castShadow = lights.includes(light);
    // Hiding it would hide its children too.
    if (!light.castShadow) light.layers.disableAll();
  }
  const meshes = objects.filter((object) => (object as Mesh).isMesh) as Mesh[];
  const isNode = (object: Object3D): boolean => gltf.parser.associations.get(object)?.nodes !== undefined;
  for (const mesh of meshes) {
    mesh.castShadow = mesh.userData.castShadow !== false && casts(mesh, isNode);
    mesh.receiveShadow = true;
    // three.js bounds a skin in the first pose that it sees.
    if ('isSkinnedMesh' in mesh) mesh.frustumCulled = false;
  }

  const mixer = new AnimationMixer(gltf.scene);
  for (const clip of gltf.animations) mixer.clipAction(clip).play();
  const duration = Math.max(0, ...gltf.animations.map((clip) => clip.duration));
  return { scene: new Scene().add(gltf.scene), camera, meshes, lights, duration, pose: (time) => mixer.setTime(time) };
}
