import type { Counter } from '@splitplane/volumes';
import { MAX_SIDE } from './clip.ts';

/** The simulated GPU. */
export interface HardwareOptions {
  /** The viewport, in pixels. */
  readonly width?: number;
  readonly height?: number;
  /** Pixels along a tile's side. */
  readonly tileSize?: number;
  /** Whether tiles that cannot change the count are dropped. The picture is the same either way. */
  readonly tileCulling?: boolean;
  /** Which of a tile's depths the split test compares with the plane (Laine, section 5.2). */
  readonly splitAgainst?: 'zmin' | 'zmax';
  /** `stencil` wraps at 256 layers of shadow; `wide` does not. */
  readonly counter?: Counter;
  /** Whether the GPU offers to clamp depth in place of clipping. */
  readonly depthClamp?: boolean;
  /** Bytes for the grid and triangles of `traced`; 64 MB by default. */
  readonly memoryBudget?: number;
}

export type HardwareSettings = Required<Omit<HardwareOptions, 'memoryBudget'>>;

/** The set-up of Laine's section 7. */
export const HARDWARE_DEFAULTS: HardwareSettings = Object.freeze({
  width: 1024,
  height: 768,
  tileSize: 8,
  tileCulling: true,
  splitAgainst: 'zmax',
  counter: 'stencil',
  depthClamp: true,
});

export function resolveSettings(options: HardwareOptions): HardwareSettings {
  return {
    width: side('width', options.width ?? HARDWARE_DEFAULTS.width),
    height: side('height', options.height ?? HARDWARE_DEFAULTS.height),
    tileSize: side('tileSize', options.tileSize ?? HARDWARE_DEFAULTS.tileSize),
    tileCulling: options.tileCulling ?? HARDWARE_DEFAULTS.tileCulling,
    splitAgainst: oneOf('splitAgainst', options.splitAgainst ?? HARDWARE_DEFAULTS.splitAgainst, ['zmin', 'zmax']),
    counter: oneOf('counter', options.counter ?? HARDWARE_DEFAULTS.counter, ['stencil', 'wide']),
    depthClamp: options.depthClamp ?? HARDWARE_DEFAULTS.depthClamp,
  };
}

function side(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= MAX_SIDE) return value;
  throw new RangeError(`${name} is ${value}. Give a whole number of pixels from 1 to ${MAX_SIDE}.`);
}

export function oneOf<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new RangeError(`${name} is '${value}'. Give one of: ${choices.join(', ')}.`);
}
