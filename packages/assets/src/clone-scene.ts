import { checkScene } from './check-scene.ts';
import type { Rig } from './rig.ts';
import type { Scene } from './scene.ts';

/**
 * A scene that can be posed apart from this one, for another entity that shows the same model. It starts in the same
 * pose. Meshes and keyframes are shared, so it costs only its matrices, and `addModel` prepares no mesh twice.
 */
export function cloneScene(scene: Scene): Scene {
  checkScene(scene, 'cloneScene');
  // Posing writes to `Float64Array`s alone. Whatever shares one in the scene shares its copy in the clone.
  const copies = new Map<object, object>();
  function clone<Item extends object>(item: Item): Item {
    if (!copies.has(item)) copies.set(item, item instanceof Float64Array ? item.slice() : cloneFields(item));
    return copies.get(item) as Item;
  }
  function cloneFields(item: object): object {
    const fields = Object.entries(item).map(([key, value]) => [
      key,
      value instanceof Float64Array ? clone(value) : value,
    ]);
    return Object.fromEntries(fields);
  }
  const cloneRig = (rig: Rig): Rig => ({
    ...rig,
    nodes: rig.nodes.map(clone),
    tracks: rig.tracks.map(clone),
    instances: rig.instances.map(clone),
    skins: rig.skins.map((skin) => ({ ...clone(skin), joints: skin.joints.map(clone) })),
  });
  const { objects, camera, light, lights, rig } = scene;
  return {
    ...scene,
    objects: objects.map(clone),
    camera: camera && clone(camera),
    light: light && clone(light),
    lights: lights?.map(clone),
    rig: rig && cloneRig(rig),
  };
}
