// Scenes that ask of a shadow what a game's level does: a sun, a ground that casts, crowds and leaves.
import type { GLTF } from '@gltf-transform/core';
import { quat, type vec3 } from 'gl-matrix';
import { addBufferView, addNode, append, createGltf } from '../../gltf/build-gltf.ts';
import type { Gltf } from '../../gltf/gltf.ts';
import { addAnimation, addCamera, addLight, addMesh, type PaintedShape } from '../add-to-gltf.ts';
import { type Path, sampleLoop } from '../path.ts';
import { createFloor } from '../shapes.ts';
import { createTree } from '../tree.ts';
import { createHills, HILLS_HALF_WIDTH, heightAt } from './hills.ts';
import { createCards, createSprigPng } from './leaves.ts';
import { createHouse, createMill, createPine, createRoof, createSails, MILL_HUB } from './props.ts';
import { createRandom, type Random } from './random.ts';
import { addWalkers, type Walk } from './walkers.ts';

export const LEVELS = ['hamlet', 'sundial', 'parade', 'grove'] as const;
export type LevelName = (typeof LEVELS)[number];

const GRASS = [0.3, 0.45, 0.18, 1];
const GREEN = [0.12, 0.35, 0.12, 1];
const BARK = [0.36, 0.22, 0.12, 1];
const PLASTER = [0.8, 0.74, 0.62, 1];
const TILE = [0.55, 0.2, 0.12, 1];
const FAR = 300;
const STILL_SUN: Path = { target: [0, 0, 0], distance: 50, height: 38, start: 2.2, turns: 0 };

function addInstances(gltf: Gltf, name: string, shapes: PaintedShape[], places: GLTF.INode[]): number[] {
  const mesh = addMesh(gltf, name, shapes);
  return places.map((place) => addNode(gltf, { name, mesh, ...place }));
}

/** On the hills, at an angle and a distance from the middle, facing it. */
function standing(angle: number, distance: number, size = 1): GLTF.INode {
  const [x, z] = [distance * Math.cos(angle), distance * Math.sin(angle)];
  const rotation = [...quat.setAxisAngle([0, 0, 0, 1], [0, 1, 0], -angle - Math.PI / 2)];
  return { translation: [x, heightAt(x, z), z], rotation, scale: [size, size, size] };
}

/** Spread evenly over a ring by the golden angle, so that no two stand together. */
function scatter(count: number, inner: number, outer: number, random: Random): GLTF.INode[] {
  return Array.from({ length: count }, (_, i) => {
    const distance = Math.sqrt(inner ** 2 + ((outer ** 2 - inner ** 2) * (i + 0.5)) / count);
    return standing(i * Math.PI * (3 - Math.sqrt(5)) + random(-1, 1) / distance, distance, random(0.8, 1.25));
  });
}

function walks(columns: number, rows: number, spacing: number, random: Random): Walk[] {
  return Array.from({ length: columns * rows }, (_, i) => ({
    x: ((i % columns) - (columns - 1) / 2) * spacing,
    z: (Math.floor(i / columns) - (rows - 1) / 2) * spacing,
    radius: random(0.25, 0.38) * spacing,
    start: random(0, 2 * Math.PI),
  }));
}

/** Houses and a turning mill around a green where a few figures walk, among wooded hills. */
function addSettlement(gltf: Gltf, houseCount: number, random: Random): void {
  const [millPlace, ...housePlaces] = Array.from({ length: houseCount + 1 }, (_, i) =>
    standing(Math.PI + (2 * Math.PI * i) / (houseCount + 1), i % 2 ? 19 : 12.5),
  );
  addInstances(gltf, 'hills', [{ shape: createHills(), color: GRASS }], [{}]);
  const house = [
    { shape: createHouse(), color: PLASTER },
    { shape: createRoof(), color: TILE },
  ];
  addInstances(gltf, 'house', house, housePlaces);
  addInstances(gltf, 'pine', [{ shape: createPine(), color: GREEN }], scatter(120, 30, HILLS_HALF_WIDTH - 3, random));
  addInstances(gltf, 'tree', [{ shape: createTree(), color: BARK }], scatter(6, 22, 24, random));
  const [mill] = addInstances(gltf, 'mill', [{ shape: createMill(), color: PLASTER }], [millPlace]);
  const mesh = addMesh(gltf, 'sails', [{ shape: createSails(), color: BARK }]);
  const node = addNode(gltf, { name: 'sails', mesh, translation: [...MILL_HUB] }, mill);
  const values = sampleLoop((phase) => quat.setAxisAngle([0, 0, 0, 1], [0, 0, 1], 2 * Math.PI * phase));
  addAnimation(gltf, 'sails', [{ node, path: 'rotation', values }]);
  addWalkers(gltf, walks(3, 2, 4, random));
}

/** Trees and bushes of alpha-tested cards, on the hills. */
function addWood(gltf: Gltf, random: Random): void {
  const bufferView = addBufferView(gltf, createSprigPng());
  const mask = append(gltf, 'textures', { source: append(gltf, 'images', { bufferView, mimeType: 'image/png' }) });
  const tree = createTree();
  const vertices = Array.from({ length: tree.positions.length / 3 }, (_, v) => tree.positions.slice(3 * v, 3 * v + 3));
  const twigs = vertices.filter(([, y], v) => y > 2.5 && v % 5 === 0);
  const stems = Array.from({ length: 24 }, (): vec3 => [random(-0.4, 0.4), random(0, 0.4), random(-0.4, 0.4)]);
  const crown = { shape: createCards(twigs, 1, random), color: GREEN, mask };
  const bush = { shape: createCards(stems, 0.9, random), color: GREEN, mask };
  addInstances(gltf, 'hills', [{ shape: createHills(), color: GRASS }], [{}]);
  addInstances(gltf, 'tree', [{ shape: tree, color: BARK }, crown], scatter(28, 3, 30, random));
  addInstances(gltf, 'bush', [bush], scatter(60, 1, 26, random));
  addWalkers(gltf, walks(2, 1, 4, random));
}

const BUILDERS: Record<LevelName, (gltf: Gltf, random: Random) => void> = {
  hamlet(gltf, random) {
    addSettlement(gltf, 13, random);
    addCamera(gltf, { target: [0, 1, 0], distance: 26, height: 13, start: 0.3, turns: 0, swing: 0.5 }, FAR);
    addLight(gltf, 'directional', STILL_SUN);
  },
  sundial(gltf, random) {
    addSettlement(gltf, 17, random);
    addCamera(gltf, { target: [0, 1.5, 0], distance: 8, height: 2.5, start: 0.6, turns: 0, swing: 0.7 }, FAR);
    addLight(gltf, 'directional', { ...STILL_SUN, height: 26, swing: 0.15 });
  },
  parade(gltf, random) {
    addInstances(gltf, 'floor', [{ shape: createFloor(HILLS_HALF_WIDTH), color: GRASS }], [{}]);
    addWalkers(gltf, walks(8, 8, 2.4, random));
    addCamera(gltf, { target: [0, 0.5, 0], distance: 14, height: 6.5, start: 0.3, turns: 0, swing: 0.5 }, FAR);
    addLight(gltf, 'directional', STILL_SUN);
  },
  grove(gltf, random) {
    addWood(gltf, random);
    addCamera(gltf, { target: [0, 1.5, 0], distance: 15, height: 6, start: 0.3, turns: 0, swing: 0.5 }, FAR);
    addLight(gltf, 'directional', STILL_SUN);
  },
};

/** A level that loops in 4 seconds. Its leaves are a PNG, so it is opened like any file: write it, then read it. */
export function levelGltf(name: LevelName): Gltf {
  const gltf = createGltf();
  BUILDERS[name](gltf, createRandom(20_000_003));
  return gltf;
}
