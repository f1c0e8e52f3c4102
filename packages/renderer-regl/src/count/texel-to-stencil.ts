import type { Texture2D } from 'regl';
import type { Device } from '../gl/device.ts';
import { createTest, stencilAction } from '../gl/fragment-test.ts';
import { WHOLE_VIEWPORT } from '../gl/geometry.ts';
import type { Program } from '../gl/program.ts';
import { DISCARD_ZEROS } from './counter-glsl.ts';

/** A whole number for each pixel: its texel's red, green and blue, times `scale`, rounded and weighted, plus `bias`. */
export interface PixelNumbers {
  texture: Texture2D;
  readonly scale: number;
  readonly weights: readonly number[];
  bias: number;
}

/** Writes `value` to the stencil bits under `writeMask` wherever a pixel's number is not zero. */
export type TexelToStencil = (numbers: PixelNumbers, value: number, writeMask: number) => void;

export function createTexelToStencil(device: Device, size: number[]): TexelToStencil {
  const test = createTest({ front: stencilAction('replace') });
  let source: PixelNumbers;
  const program: Program = {
    frag: DISCARD_ZEROS,
    uniforms: {
      numbers: () => source.texture,
      size: () => size,
      weights: () => source.weights,
      scale: () => source.scale,
      bias: () => source.bias,
    },
    color: false,
  };
  return (numbers, value, writeMask) => {
    source = numbers;
    test.stencil.ref = value;
    test.writeMask = writeMask;
    device.draw(program, WHOLE_VIEWPORT, test);
  };
}
