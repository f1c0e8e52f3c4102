import type { Light } from '@splitplane/geometry/internal';
import type { Camera, DirectionalLight, Object3D, PointLight, SpotLight } from 'three';

/** A directional, spot or point light, or the SunLight add-on. */
export type ShadowLight = DirectionalLight | SpotLight | PointLight;

/** three.js's shaders list the lights of each kind apart. */
export const LIGHT_KINDS = ['Directional', 'Spot', 'Point', 'Sun'] as const;
const FLAGS = LIGHT_KINDS.map((kind) => `is${kind}Light`);

/** The place of the object's kind in `LIGHT_KINDS`, or -1 if it is no light that could cast. */
export function kindOf(object: Object3D): number {
  for (let kind = 0; kind < FLAGS.length; kind++) if (FLAGS[kind] in object) return kind;
  return -1;
}

/** A `Light` that follows one of three.js's. */
export interface LightCopy extends Light {
  type: Light['type'];
  readonly position: Float64Array;
  readonly direction: Float64Array;
  range: number;
  coneAngle: number;
  layers: number;
}

export const createLightCopy = (): LightCopy => ({
  type: 'point',
  position: new Float64Array(3),
  direction: new Float64Array(3),
  range: Infinity,
  coneAngle: Math.PI / 4,
  layers: 0,
});

/** As for a shadow map: the layers of the light's shadow camera if they have been set, and else the camera's. */
export function layersOf({ shadow }: ShadowLight, camera: Camera | undefined): number {
  const { mask } = shadow.camera.layers;
  return (mask & ~1) === 0 && camera ? camera.layers.mask : mask;
}

/** The angle from a spot light's axis within which all its light falls. */
export type ConeOf = (light: SpotLight) => number;

/** Copies all but the layers. Returns false if the light has no place or no direction. */
export function readLight(out: LightCopy, light: ShadowLight, coneOf: ConeOf | undefined): boolean {
  const { position, direction } = out;
  const from = light.matrixWorld.elements;
  // A SunLight has no target, and shines towards the origin.
  const to = 'target' in light ? light.target.matrixWorld.elements : undefined;
  out.type = 'isPointLight' in light ? 'point' : 'isSpotLight' in light ? 'spot' : 'directional';
  out.range = 'distance' in light && light.distance > 0 ? light.distance : Infinity;
  if ('angle' in light) out.coneAngle = coneOf ? coneOf(light) : light.angle;
  for (let k = 0; k < 3; k++) {
    position[k] = out.type === 'directional' ? 0 : from[12 + k];
    direction[k] = out.type === 'point' ? 0 : (to ? to[12 + k] : 0) - from[12 + k];
  }
  const length = out.type === 'point' ? 1 : Math.sqrt(direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2);
  let sum = 0;
  for (let k = 0; k < 3; k++) {
    direction[k] /= length;
    sum += position[k] + direction[k];
  }
  return Number.isFinite(sum);
}
