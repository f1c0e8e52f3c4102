/** A place on the ground, in metres. x runs east toward the gate and z runs south. */
export type Spot = readonly [x: number, z: number];

export type Rectangle = readonly [x0: number, z0: number, x1: number, z1: number];

export interface Barrier {
  readonly kind: 'wall' | 'parapet' | 'hedge' | 'railing' | 'colonnade';
  readonly from: Spot;
  readonly to: Spot;
}

export interface Ornament {
  readonly kind: 'tree' | 'obelisk' | 'topiary' | 'fountain' | 'tower';
  readonly at: Spot;
}

export interface Guard {
  /** Walked in a loop. A guard with one spot is a sentry. */
  readonly route: readonly Spot[];
  /** What the guard looks at first, and what a sentry keeps looking at. */
  readonly facing: Spot;
}

/** Stands on a tower of its own, and sweeps to and fro between two spots. */
export interface Searchlight {
  readonly at: Spot;
  readonly from: Spot;
  readonly to: Spot;
  /** Seconds there and back. */
  readonly period: number;
}

export interface Level {
  readonly name: string;
  readonly hint: string;
  /** The outer walls are added around these. */
  readonly width: number;
  readonly depth: number;
  readonly start: Spot;
  /** The z of the gate in the east wall. */
  readonly gate: number;
  readonly gems: readonly Spot[];
  readonly lawns: readonly Rectangle[];
  readonly barriers: readonly Barrier[];
  readonly ornaments: readonly Ornament[];
  readonly guards: readonly Guard[];
  readonly searchlights: readonly Searchlight[];
}
