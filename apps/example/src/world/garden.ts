import { buildBicycle } from '../art/bicycle.ts';
import { buildFence } from '../art/fence.ts';
import { buildFigure } from '../art/figure.ts';
import { createHills, createYard, heightAt } from '../art/ground.ts';
import { buildLantern } from '../art/lantern.ts';
import { growGrass, growTree } from '../art/plants.ts';
import { reseed } from '../art/random.ts';
import { createPlace, type Place, spawn, type Walk } from './world.ts';

const FENCE_Z = -1.8;
/** x, z and scale. */
const TREES = [
  [-4.2, -3.4, 1],
  [4.6, -3.8, 1.05],
  [-8.5, 2.5, 1.1],
  [9.5, 3.5, 0.9],
  [-8, -13, 1],
  [-2.5, -21, 0.9],
  [7, -17, 1],
  [15, -11, 1.15],
  [-16, -8, 1.1],
];
const WALKS: (Omit<Walk, 'figure' | 'phase'> & { coat: string })[] = [
  { coat: '#f0a020', middle: [0, 1.1], radii: [2.9, 2.2], speed: 0.7, angle: 3.95 },
  { coat: '#2f8fb8', middle: [0, -4], radii: [3, 1.2], speed: -0.65, angle: 0.5 },
  { coat: '#c8466b', middle: [0, -9], radii: [6, 2.2], speed: 0.85, angle: 2 },
];

/** Two lanterns that lean towards each other, `reach` from the middle. */
export function addLanterns(world: Place, reach: number, z: number): void {
  for (const side of [-1, 1]) {
    const lantern = buildLantern();
    lantern.object.position.set(side * reach, 0, z);
    lantern.object.rotation.y = side < 0 ? 0 : Math.PI;
    world.scene.add(lantern.object);
    spawn(world, world.components.Lamp, lantern);
  }
}

export function createGarden(): Place {
  reseed();
  const world = createPlace();
  const { scene, components } = world;
  scene.add(createHills(), createYard(), growGrass(), buildFence(FENCE_Z));

  const tree = growTree();
  for (const [x, z, scale] of TREES) {
    const copy = tree.clone().rotateY(x);
    copy.position.set(x, heightAt(x, z), z);
    copy.scale.setScalar(scale);
    scene.add(copy);
  }

  const bicycle = buildBicycle().rotateX(0.12);
  bicycle.position.set(0, 0, 1);
  scene.add(bicycle);
  addLanterns(world, 2.1, FENCE_Z + 0.35);

  for (const { coat, ...walk } of WALKS) {
    const figure = buildFigure(coat);
    scene.add(figure);
    spawn(world, components.Walk, { ...walk, figure, phase: 1 });
  }
  return world;
}
