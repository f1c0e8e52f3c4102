import type { Scene } from '@splitplane/assets';
import { measureBounds } from '@splitplane/assets/internal';
import { createShadowSystem, createTransform } from '@splitplane/ecs';
import { addEntity, createWorld } from 'bitecs';
import { type Figure, race } from './timing.ts';

const POINTS = 50_000;
/** Irrational steps, one per axis, whose multiples fill a box evenly. */
const STEPS = [0.8191725134, 0.6710436067, 0.5497004779];

/** `isLit` at points spread through the bounds of the scene's casters, from a point light where its own light is. */
export function measureQueries(name: string, scene: Scene): Figure[] {
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { transform: transform.read });
  const [model, light] = [addEntity(world), addEntity(world)];
  transform.add(model);
  transform.add(light, { position: scene.light?.matrix.subarray(12) });
  shadows.addModel(model, scene);
  shadows.addLight(light);
  shadows.update();
  const bounds = measureBounds(scene.objects.filter((object) => object.castShadow));
  if (!bounds) throw new Error(`${name} has no casters. Choose a scene with triangles that cast shadows.`);
  const { min, max } = bounds;
  const points = Array.from({ length: POINTS }, (_, i) =>
    STEPS.map((step, k) => min[k] + ((i * step) % 1) * (max[k] - min[k])),
  );
  let lit = 0;
  const [ms] = race(
    [
      () => {
        lit = 0;
        for (const point of points) if (shadows.isLit(point, light)) lit++;
      },
    ],
    3,
  );
  shadows.dispose();
  const unit = `a second (${Math.round((100 * lit) / POINTS)}% lit)`;
  return [{ name: `point queries in ${name}`, value: (1000 * POINTS) / ms, unit }];
}
