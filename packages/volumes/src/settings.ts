export type { Camera, Light } from '@splitplane/geometry/internal';

export const ALGORITHMS = [
  'auto',
  'z-pass',
  'z-fail',
  'zp-plus',
  'plus-plus-zp',
  'atomic-zp',
  'split-plane',
  'hybrid',
] as const;

/** All are exact but `z-pass`, which is uncorrected, and `hybrid`, which can miss what is thinner than a texel. */
export type Algorithm = (typeof ALGORITHMS)[number];

export interface PassOptions {
  readonly algorithm: Algorithm;
  readonly depthBounds?: boolean;
  /** Leave out volumes that cannot reach the view, and scissor the light. `auto` always does. */
  readonly cull?: boolean;
  /**
   * The least that volumes reach behind their casters, unless `auto` finds ends of its own. It must span the scene.
   * Infinity by default.
   */
  readonly extrusion?: number;
  /** The hybrid's map size; 512 by default. */
  readonly shadowMapSize?: number;
  readonly overlay?: 'silhouettes' | 'split-planes';
}
