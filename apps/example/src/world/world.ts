import { addComponent, addEntity, createWorld, type World } from 'bitecs';
import { type AnimationMixer, Color, Fog, HemisphereLight, Scene, type SkinnedMesh } from 'three';
import { SunLight } from 'three/addons/lights/SunLight.js';
import type { Lantern } from '../art/lantern.ts';
import { createSky } from '../art/sky.ts';

export interface Clock {
  hour: number;
  paused: boolean;
}

/** Walks round an ellipse. */
export interface Walk {
  readonly figure: SkinnedMesh;
  readonly middle: readonly [x: number, z: number];
  readonly radii: readonly [x: number, z: number];
  /** Metres a second. Below 0, it goes the other way round. */
  readonly speed: number;
  angle: number;
  phase: number;
}

interface Context {
  /** Each is an array with a place for every entity. */
  readonly components: { readonly Walk: Walk[]; readonly Lamp: Lantern[]; readonly Animated: AnimationMixer[] };
  readonly scene: Scene;
  /** It is the moon at night. */
  readonly sun: SunLight;
  readonly skylight: HemisphereLight;
  readonly horizon: Color;
  readonly zenith: Color;
}
/** The bitECS world of the garden, or of a visitor's model, with the three.js scene that shows it. */
export type Place = World<Context>;

/** A world with a sky and a sun, and nothing under them. */
export function createPlace(): Place {
  const sun = new SunLight();
  sun.castShadow = true;
  const skylight = new HemisphereLight();
  const fog = new Fog('white', 14, 70);
  const zenith = new Color();
  const scene = new Scene().add(sun, skylight, createSky(fog.color, zenith));
  scene.fog = fog;
  const components = { Walk: [], Lamp: [], Animated: [] };
  return createWorld<Context>({ components, scene, sun, skylight, horizon: fog.color, zenith });
}

export function spawn<Value>(world: Place, component: Value[], value: Value): void {
  const entity = addEntity(world);
  addComponent(world, entity, component);
  component[entity] = value;
}
