import type { GLTF } from '@gltf-transform/core';
import { assembleScene } from '../gltf/assemble-scene.ts';
import { addNode, createGltf } from '../gltf/build-gltf.ts';
import type { Gltf } from '../gltf/gltf.ts';
import { poseScene } from '../pose-scene.ts';
import { toModel } from '../read-model.ts';
import type { Scene } from '../scene.ts';
import { addCamera, addLight, addMesh } from './add-to-gltf.ts';
import { createColumn, createHall } from './colonnade.ts';
import { createFigure } from './figure.ts';
import type { Path } from './path.ts';
import { createFloor, type Shape } from './shapes.ts';
import { createTree } from './tree.ts';

export const BUILT_IN_SCENES = ['tree', 'forest', 'figure', 'crowd', 'colonnade'] as const;
export type BuiltInSceneName = (typeof BUILT_IN_SCENES)[number];

interface Layout {
  readonly models: readonly { name: string; shape: Shape; color: number[]; places: GLTF.INode[] }[];
  readonly camera: Path;
  readonly light: Path;
}

const BARK = [0.36, 0.22, 0.12, 1];
const STEEL = [0.35, 0.45, 0.62, 1];
const STONE = [0.72, 0.64, 0.52, 1];
const ROWS = [-3.5, 3.5];

function orbits(lookAt: number, camera: [number, number], light: [number, number]): Omit<Layout, 'models'> {
  return {
    camera: { target: [0, lookAt, 0], distance: camera[0], height: camera[1] - lookAt, start: 0.3, turns: 1 },
    light: { target: [0, 0, 0], distance: light[0], height: light[1], start: 1.4, turns: -1 },
  };
}

/** Four rows of four, each turned, nudged and sized a little differently. */
function grid(spacing: number): GLTF.INode[] {
  return Array.from({ length: 16 }, (_, i) => {
    const size = 1 + 0.12 * Math.sin(5 * i);
    return {
      translation: [
        ((i % 4) - 1.5 + 0.15 * Math.sin(7 * i)) * spacing,
        0,
        ((i >> 2) - 1.5 + 0.15 * Math.cos(11 * i)) * spacing,
      ],
      rotation: [0, Math.sin(1.2 * i), 0, Math.cos(1.2 * i)],
      scale: [size, size, size],
    };
  });
}

const LAYOUTS: Record<BuiltInSceneName, () => Layout> = {
  tree: () => ({
    models: [{ name: 'tree', shape: createTree(), color: BARK, places: [{}] }],
    ...orbits(2.2, [9, 5], [9, 13]),
  }),
  forest: () => ({
    models: [{ name: 'tree', shape: createTree(), color: BARK, places: grid(6) }],
    ...orbits(1.5, [20, 10], [14, 22]),
  }),
  figure: () => ({
    models: [{ name: 'figure', shape: createFigure(), color: STEEL, places: [{}] }],
    ...orbits(0.9, [3.6, 2.2], [4, 5]),
  }),
  crowd: () => ({
    models: [{ name: 'figure', shape: createFigure(), color: STEEL, places: grid(2.2) }],
    ...orbits(0.5, [8.5, 4.5], [8, 9]),
  }),
  colonnade: () => ({
    models: [
      { name: 'hall', shape: createHall(ROWS), color: STONE, places: [{}] },
      {
        name: 'column',
        shape: createColumn(),
        color: STONE,
        places: ROWS.flatMap((z) => Array.from({ length: 8 }, (_, i) => ({ translation: [3 * i - 10.5, 0, z] }))),
      },
      { name: 'figure', shape: createFigure(), color: STEEL, places: [{ scale: [1.3, 1.3, 1.3] }] },
    ],
    ...orbits(1.8, [7, 2.2], [2.2, 3.4]),
  }),
};

/** A generated scene with a floor and a camera and light that loop in 4 seconds, posed at time 0. */
export function builtInScene(name: BuiltInSceneName): Scene {
  const gltf = builtInGltf(name);
  const scene = assembleScene(gltf, toModel(gltf, []).meshes);
  poseScene(scene, 0);
  return scene;
}

export function builtInGltf(name: BuiltInSceneName): Gltf {
  if (!BUILT_IN_SCENES.includes(name)) {
    throw new Error(`There is no built-in scene "${name}". Choose from ${BUILT_IN_SCENES.join(', ')}.`);
  }
  const { models, camera, light } = LAYOUTS[name]();
  const gltf = createGltf();
  const floor = {
    name: 'floor',
    shape: createFloor(30),
    color: [0.5, 0.52, 0.48, 1],
    places: [{ extras: { castShadow: false } }],
  };
  for (const { name, shape, color, places } of [...models, floor]) {
    const mesh = addMesh(gltf, name, [{ shape, color }]);
    for (const place of places) addNode(gltf, { name, mesh, ...place });
  }

  addCamera(gltf, camera, 200);
  addLight(gltf, 'point', light);
  return gltf;
}
