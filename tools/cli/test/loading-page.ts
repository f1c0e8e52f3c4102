import { loadScene } from '@splitplane/assets';
import { createShadowSystem, createTransform } from '@splitplane/ecs';
import { addEntity, createWorld } from 'bitecs';

/** Loads a model into a world as a game would, under a lamp, and asks which points are lit. */
export async function loadIntoWorld(url, points) {
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { transform: transform.read });
  const [model, lamp] = [addEntity(world), addEntity(world)];
  transform.add(model, {});
  transform.add(lamp, { position: [0, 10, 0] });
  shadows.addLight(lamp, {});

  const scene = await loadScene(url);
  shadows.addModel(model, scene);
  shadows.update();
  return {
    parts: scene.meshes[0].decomposition.planes.length,
    warnings: scene.warnings,
    lit: points.map((point) => shadows.isLit(point, lamp)),
  };
}
