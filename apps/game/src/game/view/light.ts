import { vec3 } from 'gl-matrix';
import type { Lamp } from '../logic/components.ts';
import type { Drawable } from './drawable.ts';

/** A lamp where it stands now, as the shaders' uniforms. */
export interface Light {
  readonly lightColor: vec3;
  readonly lightPosition: vec3;
  readonly lightDirection: vec3;
  range: number;
  coneCosine: number;
}

const offset = vec3.create();

export function createLight(): Light {
  const [lightColor, lightPosition, lightDirection] = [vec3.create(), vec3.create(), vec3.create()];
  return { lightColor, lightPosition, lightDirection, range: 0, coneCosine: 0 };
}

export function placeLight(light: Light, lamp: Lamp, matrix: Float64Array): void {
  vec3.copy(light.lightColor, lamp.color);
  vec3.set(light.lightPosition, matrix[12], matrix[13], matrix[14]);
  vec3.set(light.lightDirection, -matrix[8], -matrix[9], -matrix[10]);
  light.range = lamp.range;
  light.coneCosine = Math.cos(lamp.coneAngle);
}

/** Whether the light may fall on a drawable. What it cannot reach need not be drawn again for it. */
export function reaches(light: Light, lamp: Lamp, { centre, geometry: { radius } }: Drawable): boolean {
  const distance = vec3.length(vec3.subtract(offset, centre, light.lightPosition));
  if (distance - radius > lamp.range) return false;
  if (lamp.type !== 'spot' || distance <= radius) return true;
  return vec3.angle(offset, light.lightDirection) < lamp.coneAngle + Math.asin(radius / distance);
}
