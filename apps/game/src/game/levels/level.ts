/** A place on the ground, in metres. x runs east toward the gate and z runs south. */
export type Spot = readonly [x: number, z: number];

export type Rectangle = readonly [x0: number, z0: number, x1: number, z1: number];

export interface Barrier {
  readonly kind: 'wall' | 'parapet' | 'hedge' | 'railing' | 'colonnade' | 'paling' | 'ivy' | 'wire';
  readonly from: Spot;
  readonly to: Spot;
}

export interface Ornament {
  readonly kind: 'oak' | 'cherry' | 'bush' | 'boulder' | 'obelisk' | 'topiary' | 'fountain' | 'tower' | 'hut';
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

/** A round swelling of the ground, or a hollow. */
export interface Hill {
  readonly at: Spot;
  readonly radius: number;
  readonly rise: number;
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
  /** A level with hills is open country, fenced and not walled. Keep them away from the gate. */
  readonly hills: readonly Hill[];
  /** A harvest moon moves, and its light gives the thief away. */
  readonly moon: 'pale' | 'harvest';
  readonly barriers: readonly Barrier[];
  readonly ornaments: readonly Ornament[];
  readonly guards: readonly Guard[];
  readonly searchlights: readonly Searchlight[];
}
