import { AnimationMixer, Group, type Light, type Mesh, MeshStandardMaterial, Vector3 } from 'three';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';
import { createHills, createYard } from '../art/ground.ts';
import { findSubject } from './find-subject.ts';
import { addLanterns } from './garden.ts';
import { createPlace, type Place, spawn } from './world.ts';

/** A model is scaled to fit in this box. */
const ROOM = new Vector3(5, 2.8, 5);
/** With no surroundings to reflect, pure metal would be black in the shade. */
const MOST_METALNESS = 0.4;

/** A world with the model in the middle of the empty yard, playing its first animation. */
export function createModelStand({ scene: model, animations }: GLTF): Place {
  const mixer = new AnimationMixer(model);
  if (animations.length > 0) mixer.clipAction(animations[0]).play();
  mixer.update(0);
  model.updateMatrixWorld();
  const { bounds, floors } = findSubject(model);
  const scale = Math.min(...ROOM.clone().divide(bounds.getSize(new Vector3())));
  if (!(scale > 0 && scale < Infinity)) throw new Error('It has no mesh of any size. Export it again with its meshes.');

  model.traverse((object) => {
    const { geometry, material: materials = [], isMesh = false } = object as Mesh;
    // A node of several primitives is loaded as a group, which holds its extras.
    const group = object.parent instanceof Group ? object.parent : undefined;
    // Lines and points have no area to block light with.
    object.castShadow = isMesh && (object.userData.castShadow ?? group?.userData.castShadow) !== false;
    object.receiveShadow = true;
    // A shadow map's normal bias needs them. The material stays flat shaded.
    if (isMesh && !geometry.attributes.normal) geometry.computeVertexNormals();
    for (const material of [materials].flat()) {
      if (material instanceof MeshStandardMaterial) material.metalness = Math.min(material.metalness, MOST_METALNESS);
    }
    // An animated skin may leave its bounds.
    if ('isSkinnedMesh' in object) object.frustumCulled = false;
    // The file's lights were made for its own scale. On no layer they are off, and what hangs from them still shows.
    if ((object as Light).isLight) object.layers.disableAll();
  });
  // The yard takes their place.
  for (const floor of floors) floor.layers.disableAll();
  const stand = new Group().add(model);
  stand.scale.setScalar(scale);
  // The middle of the model's base goes to the origin. A millimetre's gap keeps its own floor clear of the paving.
  bounds.getCenter(stand.position).setY(bounds.min.y).multiplyScalar(-scale);
  stand.position.y += 0.001;

  const world = createPlace();
  world.scene.add(createHills(), createYard(), stand);
  addLanterns(world, 3, -0.5);
  spawn(world, world.components.Animated, mixer);
  return world;
}
