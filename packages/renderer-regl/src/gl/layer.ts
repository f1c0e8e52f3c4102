import type { Framebuffer2D, Renderbuffer, Texture2D, TextureDataType } from 'regl';
import type { Box } from './box.ts';
import type { Target } from './command.ts';
import type { Device } from './device.ts';

/** An offscreen target with a texture that later draws can read. */
export interface Layer extends Target {
  readonly texture: Texture2D;
}

export interface LayerOptions {
  width: number;
  height: number;
  viewport: Box;
  type?: TextureDataType;
  depthStencil?: Renderbuffer | Texture2D;
}

export function createLayer(device: Device, options: LayerOptions): Layer {
  const { regl } = device;
  const { width, height, viewport, type = 'uint8', depthStencil = false } = options;
  const color = device.own(regl.texture({ width, height, type }));
  const framebuffer: Framebuffer2D = regl.framebuffer({ width, height, color, depthStencil: depthStencil as boolean });
  return { framebuffer: device.own(framebuffer), texture: color, viewport };
}

/** A depth-stencil texture of one texel, to be resized. */
export function createDepthTexture(device: Device): Texture2D {
  const format = 'depth stencil';
  return device.own(device.regl.texture({ width: 1, height: 1, format, type: format as TextureDataType }));
}
