import type { Algorithm, Light } from '@splitplane/volumes';
import { write } from './entity-index.ts';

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
  /** A spot light's outer half angle, in radians. */
  coneAngle?: number;
  layers?: number;
  /** The system's by default. */
  algorithm?: Algorithm;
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
    readonly algorithm: (Algorithm | undefined)[];
  };
}

export const createShadowComponents = (): ShadowComponents => ({
  ShadowCaster: { mesh: [], proxy: [], layers: [], enabled: [], still: [] },
  ShadowReceiver: { mesh: [], doubleSided: [], still: [] },
  ShadowLight: { type: [], range: [], coneAngle: [], layers: [], algorithm: [] },
});

export const ALL_LAYERS = -1;
export const DEFAULT_CONE_ANGLE: number = Math.PI / 4;

export function writeCaster({ ShadowCaster }: ShadowComponents, i: number, mesh: number, options: CasterOptions): void {
  write(ShadowCaster.mesh, i, mesh);
  write(ShadowCaster.proxy, i, options.proxy ?? 0);
  write(ShadowCaster.layers, i, (options.layers ?? ALL_LAYERS) | 0);
  write(ShadowCaster.enabled, i, Number(options.enabled ?? true));
  write(ShadowCaster.still, i, Number(options.still ?? false));
}

export function writeReceiver(
  { ShadowReceiver }: ShadowComponents,
  i: number,
  mesh: number,
  options: ReceiverOptions,
): void {
  write(ShadowReceiver.mesh, i, mesh);
  write(ShadowReceiver.doubleSided, i, Number(options.doubleSided ?? false));
  write(ShadowReceiver.still, i, Number(options.still ?? false));
}

export function writeLight({ ShadowLight }: ShadowComponents, i: number, options: LightOptions): void {
  ShadowLight.type[i] = options.type ?? 'point';
  write(ShadowLight.range, i, options.range ?? Infinity);
  write(ShadowLight.coneAngle, i, options.coneAngle ?? DEFAULT_CONE_ANGLE);
  write(ShadowLight.layers, i, (options.layers ?? ALL_LAYERS) | 0);
  ShadowLight.algorithm[i] = options.algorithm;
}
