import type { Regl } from 'regl';

/**
 * For regl's `optionalExtensions`. `traced` needs float textures and derivatives, and in mask mode depth textures too.
 * Volumes are exact without any of them, and only slower.
 */
export const SHADOW_EXTENSIONS: string[] = [
  'WEBGL_depth_texture',
  'OES_texture_float',
  'OES_texture_half_float',
  'OES_standard_derivatives',
];

export interface Extensions {
  depthClamp: EXT_depth_clamp | null;
  depthTexture: boolean;
  floatTexture: boolean;
  /** The widest texture type that can be blended into. */
  blendType: 'float' | 'half float' | 'uint8';
  /** Whether the driver rasterizes on the CPU. */
  software: boolean;
}

interface EXT_depth_clamp {
  readonly DEPTH_CLAMP_EXT: number;
}

/** Whether the context's driver rasterizes on the CPU. */
export function isSoftwareDriver(gl: WebGLRenderingContext): boolean {
  // Firefox names its driver openly, and warns of the extension that the others need for it.
  const name = gl.getParameter(gl.RENDERER);
  const info = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  return /llvmpipe|swiftshader|basic render/i.test(info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : name);
}

/** regl must have been asked for the extensions that it checks itself. The rest come straight from the context. */
export function enableExtensions(regl: Regl): Extensions {
  const gl = regl._gl;
  const floatTexture = regl.hasExtension('OES_texture_float');
  const float = floatTexture && gl.getExtension('WEBGL_color_buffer_float') && gl.getExtension('EXT_float_blend');
  const half = regl.hasExtension('OES_texture_half_float') && gl.getExtension('EXT_color_buffer_half_float');
  return {
    depthClamp: gl.getExtension('EXT_depth_clamp'),
    depthTexture: regl.hasExtension('WEBGL_depth_texture'),
    floatTexture,
    blendType: float ? 'float' : half ? 'half float' : 'uint8',
    software: isSoftwareDriver(gl),
  };
}
