import { ALGORITHMS, type Algorithm, type Light } from '@splitplane/volumes';
import type { Row } from './columns.ts';
import type { Spelling } from './spelling.ts';

/** `traced`, or one of the stencil volumes' algorithms. */
export type ShadowAlgorithm = Algorithm | 'traced';
const SHADOW_ALGORITHMS: readonly ShadowAlgorithm[] = [...ALGORITHMS, 'traced'];

export interface CasterOptions {
  /** A simpler mesh to cast with, or 0 for none. It follows the same transform and pose. */
  proxy?: number;
  /** The caster blocks the lights that share a bit with this. All by default. */
  layers?: number;
  enabled?: boolean;
  /** A promise that the transform and pose will not change, so that they are read only once. */
  still?: boolean;
}

export interface ReceiverOptions {
  /** Whether the game draws the mesh's back faces too. */
  doubleSided?: boolean;
  still?: boolean;
}

export interface LightOptions {
  /** `point` by default. Spot and directional lights shine along the entity's -z. */
  type?: Light['type'];
  /** Infinity by default. */
  range?: number;
  /** A spot light's outer half angle, in radians; pi / 4 by default. */
  coneAngle?: number;
  layers?: number;
  /** The system's by default. */
  algorithm?: ShadowAlgorithm;
}

/** Arrays indexed by entity (less its version). Flags are 0 or 1. A change takes effect at the next update. */
export interface ShadowComponents {
  readonly ShadowCaster: Readonly<Record<'mesh' | keyof CasterOptions, number[]>>;
  readonly ShadowReceiver: Readonly<Record<'mesh' | keyof ReceiverOptions, number[]>>;
  readonly ShadowLight: {
    readonly type: Light['type'][];
    readonly range: number[];
    readonly coneAngle: number[];
    readonly layers: number[];
    readonly algorithm: (ShadowAlgorithm | undefined)[];
  };
}

export const ALL_LAYERS = -1;
export const DEFAULT_CONE_ANGLE: number = Math.PI / 4;

/** One of the three components. */
export interface Kind {
  readonly name: keyof ShadowComponents;
  readonly defaults: Row;
  readonly spelling: Spelling;
  /** Throws at values that cannot be meant. */
  readonly check?: (values: object) => void;
}

function defineKind(name: Kind['name'], defaults: Row, synonyms: Spelling['synonyms'], check?: Kind['check']): Kind {
  return { name, defaults, check, spelling: { of: name, known: Object.keys(defaults), synonyms } };
}

export const CASTER: Kind = defineKind(
  'ShadowCaster',
  { mesh: 0, proxy: 0, layers: ALL_LAYERS, enabled: 1, still: 0 },
  { castShadow: 'enabled', static: 'still' },
);
export const RECEIVER: Kind = defineKind('ShadowReceiver', { mesh: 0, doubleSided: 0, still: 0 }, { static: 'still' });
export const LIGHT: Kind = defineKind(
  'ShadowLight',
  { type: 'point', range: Infinity, coneAngle: DEFAULT_CONE_ANGLE, layers: ALL_LAYERS, algorithm: undefined },
  { distance: 'range', radius: 'range', angle: 'coneAngle', outerConeAngle: 'coneAngle' },
  checkLight,
);

const TYPES = ['point', 'spot', 'directional'];

export function checkAlgorithm(algorithm: ShadowAlgorithm | undefined): void {
  if (algorithm === undefined || SHADOW_ALGORITHMS.includes(algorithm)) return;
  throw new Error(`Unknown shadow algorithm "${algorithm}". Choose one of ${SHADOW_ALGORITHMS.join(', ')}.`);
}

export function checkLight(light: LightOptions): void {
  if (light.type !== undefined && !TYPES.includes(light.type)) {
    throw new Error(`Unknown light type "${light.type}". Choose one of ${TYPES.join(', ')}.`);
  }
  if (light.range !== undefined && !(light.range >= 0)) {
    throw new Error(`A light's range is ${light.range}. Give a distance, or Infinity for no limit.`);
  }
  if (light.coneAngle !== undefined && !(light.coneAngle >= 0 && light.coneAngle <= Math.PI)) {
    throw new Error(`A light's cone angle is ${light.coneAngle}. Give the half angle in radians, from 0 to pi.`);
  }
  checkAlgorithm(light.algorithm);
}
