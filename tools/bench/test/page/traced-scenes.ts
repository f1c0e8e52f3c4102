import { PlaneGeometry } from 'three';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { SIZE } from './rig.ts';
import { aimed, SCENES, sceneOf, wrappedStrips } from './scenes.ts';

export const LIGHTS = {
  point: { type: 'point', range: Infinity },
  spot: { type: 'spot', coneAngle: 0.5, range: 11 },
  directional: { type: 'directional', range: Infinity },
};

/** Its holes are several pixels across. */
const IMAGE = {
  width: 70,
  height: 5,
  data: Uint8Array.from({ length: 350 }, (_, i) => 128 + 127 * Math.sin((i % 70) / 4 + 2.2 * Math.floor(i / 70))),
};

/** A level sheet of four strips: one solid, and three that between them wrap every way along each axis. */
export function lattice(at, overrides = {}) {
  const geometry = new PlaneGeometry(4, 3, 1, 4).rotateX(-Math.PI / 2);
  const cutOuts = wrappedStrips(IMAGE, 0.1, [1.6, 0.8, 0, 0.2, 2, 0, -0.4, -1.2, 1]).map((cutOut) => ({
    ...cutOut,
    ...overrides,
  }));
  return objectOf({ ...meshOf(geometry, true), uvs: geometry.attributes.uv.array, cutOuts }, at);
}

export const posedOf = (scene, lights = 1, size = SIZE) => createPosedScene(scene, size.width / size.height, lights);

/** Solid casters of every kind and a lattice, on a floor. */
export function garden(type = 'point') {
  const solids = SCENES.assortment().objects.slice(1);
  return sceneOf([...solids, lattice([2.5, 2.2, 3])], { light: { ...LIGHTS[type], matrix: aimed([4, 8, 2]) } });
}

/** The floor, from above, with one caster that is over the camera. */
export function floorUnder(caster, type = 'point') {
  const camera = { matrix: aimed([0, 4, 1]) };
  return sceneOf([caster], { camera, light: { ...LIGHTS[type], matrix: aimed([1, 9.5, 0.5]) } });
}
