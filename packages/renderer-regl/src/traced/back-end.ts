import { identity } from '@splitplane/geometry/internal';
import { type GlslOptions, MSAA_OVERHANG, type TracedBackEnd, type TracedData, writeSizes } from '@splitplane/traced';
import type { Regl } from 'regl';
import { createAim } from './aim.ts';
import { tracedGlsl } from './glsl.ts';
import { createGpuCopy, type GpuCopy } from './gpu-copy.ts';
import { createTracedMask, type RendererCore } from './mask.ts';

export interface ReglTraced extends TracedBackEnd {
  /**
   * GLSL for the very top of a game's fragment shader, fitted to this context. It sets high precision, and declares
   * `uniforms` and two functions that return how much of a pixel a light reaches, from 0 to 1:
   *
   *     float tracedShadow(vec3 worldPosition, mat4 light)
   *     float tracedShadowFromEye(vec3 offset, mat4 light)
   *
   * `light` is a uniform with the value of `shadows.tracedLight(entity)`. The second takes the position that the pixel
   * shows less the camera's, and so keeps its precision far from the world's origin. Both take the position's
   * derivatives, which are undefined in a branch that only some pixels take. To call one there, take `dFdx` and `dFdy`
   * before the branch, and pass them after the position.
   */
  glsl(options?: GlslOptions): string;
  /** What `glsl` declares. Spread them into a command's `uniforms`, or a scope's. */
  readonly uniforms: Readonly<Record<string, () => unknown>>;
}

const NEEDED = ['OES_texture_float', 'OES_standard_derivatives'];

function checkExtensions(regl: Regl): void {
  const missing = NEEDED.filter((name) => !regl.hasExtension(name));
  if (missing.length === 0) return;
  throw new Error(
    `\`traced\` needs the WebGL extension ${missing.join(' and ')}. Create regl with optionalExtensions: SHADOW_EXTENSIONS; if this GPU has none, use \`auto\`.`,
  );
}

/** `readHost` reads where the game is drawing, and returns whether anything can be. */
export function createTracedBackEnd(core: RendererCore, readHost: () => boolean): ReglTraced {
  const { device, host, subpixelBits } = core;
  const { regl } = device;
  const target = { width: 0, height: 0, largestTexture: regl.limits.maxTextureSize };
  const sizes = [1, 1, 1, 1];
  const origin = [0, 0, 0];
  const aim = createAim();
  let overhang = 0;
  let fromView: readonly number[] = Array.from(identity());
  let copies: { texels: GpuCopy; atlas: GpuCopy } | undefined;

  /** A game that never traces makes no textures for it, and needs no extensions. */
  function open(): { texels: GpuCopy; atlas: GpuCopy } {
    if (copies) return copies;
    checkExtensions(regl);
    const texels = createGpuCopy(device, 'float');
    const atlas = createGpuCopy(device, 'uint8');
    const listener = regl.on('restore', () => {
      texels.forget();
      atlas.forget();
    });
    device.own({ destroy: listener.cancel });
    copies = { texels, atlas };
    return copies;
  }

  const uniforms = {
    ...aim.uniforms,
    tracedTexels: () => open().texels.texture,
    tracedAtlas: () => open().atlas.texture,
    tracedSizes: () => sizes,
    tracedOrigin: () => origin,
    tracedOverhang: () => overhang,
    tracedFromView: () => fromView,
  };

  return {
    uniforms,
    glsl: (options) => tracedGlsl({ isMultisampled: host.hasAntialias, subpixelBits: subpixelBits() }, options),
    begin(camera) {
      if (!readHost()) return null;
      open();
      aim.follow(camera, host.viewport);
      overhang = host.multisampled ? MSAA_OVERHANG : 0;
      target.width = host.viewport.width;
      target.height = host.viewport.height;
      return target;
    },
    upload(data: TracedData) {
      writeSizes(sizes, data);
      for (let k = 0; k < 3; k++) origin[k] = data.origin[k];
      fromView = data.fromView;
      return open().texels.update(data.texels) + open().atlas.update(data.atlas);
    },
    addToMask: createTracedMask(core, uniforms, aim),
  };
}
