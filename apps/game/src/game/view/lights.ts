import { type EntityId, query } from 'bitecs';
import { mat4, vec3 } from 'gl-matrix';
import type { Game } from '../logic/game.ts';
import { type Camera, sees } from './camera.ts';
import type { Drawable } from './drawable.ts';

/** The most lamps that light one picture, besides the moon. A level must have no more. */
export const MOST_LAMPS = 5;

/** A lamp as the shaders take it. */
export interface LampSlot {
  entity: EntityId;
  /** From the world to the lamp's own space, measured in ranges. */
  readonly toLamp: mat4;
  /** Its colour, and the cosine of its cone, which is -1 for a point light. */
  readonly beam: Float32Array;
  /** Holds all that it lights. */
  readonly centre: vec3;
  radius: number;
}

/** The lights of one frame. */
export interface Lights {
  moon: EntityId;
  readonly moonColor: vec3;
  readonly toMoon: vec3;
  /** The first `lampCount` are in view. The others reach nothing. */
  readonly lamps: readonly LampSlot[];
  lampCount: number;
}

const OUT_OF_REACH = mat4.fromTranslation(mat4.create(), [1e4, 0, 0]);
const matrix = new Float64Array(16);
/** Views of the matrix's columns. A light shines along -z, which is away from `back`. */
const [axes, back, position] = [matrix.subarray(0, 12), matrix.subarray(8, 11), matrix.subarray(12, 15)];

/** Whether the lamp may light any of it. */
export const mayLight = (lamp: LampSlot, { centre, radius }: Drawable): boolean =>
  vec3.distance(centre, lamp.centre) < radius + lamp.radius;

export function createLights(): Lights {
  const lamps = Array.from({ length: MOST_LAMPS }, () => ({
    entity: 0,
    toLamp: mat4.create(),
    beam: new Float32Array(4),
    centre: vec3.create(),
    radius: 0,
  }));
  return { moon: 0, moonColor: vec3.create(), toMoon: vec3.create(), lamps, lampCount: 0 };
}

export function gatherLights(lights: Lights, { world, components, transform, shadows }: Game, camera: Camera): void {
  lights.lampCount = 0;
  for (const entity of query(world, [shadows.components.ShadowLight])) {
    const { type, color, range, coneAngle = Math.PI } = components.Lamp[entity];
    transform.read(entity, matrix);
    if (type === 'directional') {
      lights.moon = entity;
      vec3.copy(lights.moonColor, color);
      vec3.copy(lights.toMoon, back);
      continue;
    }
    const slot = lights.lamps[lights.lampCount];
    if (!slot)
      throw new Error(`More than ${MOST_LAMPS} lamps are lit. Remove one from the level, or raise MOST_LAMPS.`);
    slot.entity = entity;
    vec3.copy(slot.beam, color);
    slot.beam[3] = Math.cos(coneAngle);
    // A narrow cone fits in the sphere through its tip and its rim.
    const ahead = type === 'spot' ? range / (2 * slot.beam[3]) : 0;
    slot.radius = ahead || range;
    vec3.scaleAndAdd(slot.centre, position, back, -ahead);
    for (let i = 0; i < axes.length; i++) axes[i] *= range;
    mat4.invert(slot.toLamp, matrix);
    if (sees(camera, slot)) lights.lampCount++;
  }
  for (let i = lights.lampCount; i < MOST_LAMPS; i++) mat4.copy(lights.lamps[i].toLamp, OUT_OF_REACH);
}
