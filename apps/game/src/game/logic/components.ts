import type { LightOptions } from '@splitplane/ecs';
import type { EntityId } from 'bitecs';
import type { Gait } from '../art/gaits.ts';
import type { Look } from '../art/model.ts';
import type { Color } from '../art/palette.ts';
import type { Skeleton } from '../art/skeleton.ts';
import type { Searchlight, Spot } from '../levels/level.ts';
import type { Obstacle } from '../levels/scenery.ts';

export const MOON_LAYER = 1;
export const LAMP_LAYER = 2;

/** The shadow system's options for a light, and a colour. */
export interface Lamp extends Readonly<LightOptions> {
  readonly color: Color;
  readonly range: number;
}

/** Someone watches by this lamp's light. */
export interface Watcher {
  /** The share of the thief that the light falls on, or 0 while that is too little to notice. */
  sees: number;
}

/** A haze in the air around a bright thing. */
export interface Halo {
  readonly color: Color;
  readonly radius: number;
}

export interface Figure {
  readonly skeleton: Skeleton;
  readonly gait: Gait;
  /** Top speed, in metres a second, and metres covered by one turn of the gait. */
  readonly speed: number;
  readonly stride: number;
  /** What the figure wants: a direction to face (0 is +z), and a share of its top speed. */
  course: number;
  throttle: number;
  /** The same two as shown, which follow smoothly. */
  heading: number;
  pace: number;
  phase: number;
}

export interface Patrol {
  readonly route: readonly Spot[];
  /** The way to face when there is nowhere to go. */
  readonly restCourse: number;
  readonly lantern: EntityId;
  readonly lamp: EntityId;
  next: number;
  /** Seconds left to stand still. */
  wait: number;
}

export interface Sweep extends Searchlight {
  clock: number;
}

/** The moon's path. Angles are in radians. */
export interface Orbit {
  readonly bearing: number;
  readonly elevation: number;
  /** How far it strays to each side of its bearing, and the seconds there and back. */
  readonly swing: number;
  readonly period: number;
}

/** The handles of the meshes that cast in a model's place, or 0 where it casts itself. */
export interface Proxies {
  readonly traced: number;
  readonly volumes: number;
}

export interface GateLeaf {
  /** -1 for the north leaf and 1 for the south. */
  readonly side: number;
  angle: number;
}

/** Each component is an array by entity. */
export interface Components {
  readonly Look: Look[];
  readonly Lamp: Lamp[];
  readonly Watcher: Watcher[];
  readonly Halo: Halo[];
  readonly Obstacle: Obstacle[];
  readonly Figure: Figure[];
  readonly Patrol: Patrol[];
  readonly Sweep: Sweep[];
  readonly Orbit: Orbit[];
  readonly Proxies: Proxies[];
  readonly GateLeaf: GateLeaf[];
  readonly Gem: true[];
  /** A lamp that lights nothing until the gate opens. Its halo shows all along. */
  readonly Beacon: true[];
}

export const createComponents = (): Components => ({
  Look: [],
  Lamp: [],
  Watcher: [],
  Halo: [],
  Obstacle: [],
  Figure: [],
  Patrol: [],
  Sweep: [],
  Orbit: [],
  Proxies: [],
  GateLeaf: [],
  Gem: [],
  Beacon: [],
});
