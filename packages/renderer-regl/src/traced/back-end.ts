import { identity } from '@splitplane/geometry/internal';
import { type TracedBackEnd, type TracedData, writeSizes } from '@splitplane/traced';
import type { Regl } from 'regl';
import { createTracedMask, type MaskParts } from './mask.ts';
import { createMirror, type Mirror } from './mirror.ts';

export interface ReglTraced extends TracedBackEnd {
  /** What `tracedGlsl` declares. Spread them into a command's `uniforms`, or a scope's. */
  readonly uniforms: Readonly<Record<string, () => unknown>>;
}

const NEEDED = ['OES_texture_float', 'OES_standard_derivatives'];

/** In pixels: with MSAA, a triangle that covers one sample shades the pixel's middle. */
const MSAA_OVERHANG = 0.5;

function checkExtensions(regl: Regl): void {
  const missing = NEEDED.filter((name) => !regl.hasExtension(name));
  if (missing.length === 0) return;
  throw new Error(
    `\`traced\` needs the WebGL extension ${missing.join(' and ')}. Create regl with optionalExtensions: SHADOW_EXTENSIONS; if this GPU has none, use \`auto\`.`,
  );
}

/** `beginView` reads where the game is drawing, and returns whether anything can be. */
export function createTracedBackEnd(parts: MaskParts, beginView: () => boolean): ReglTraced {
  const { device, host } = parts;
  const { regl } = device;
  const target = { width: 0, height: 0, largestTexture: regl.limits.maxTextureSize };
  const sizes = [1, 1, 1, 1];
  const origin = [0, 0, 0];
  let overhang = 0;
  let fromView: readonly number[] = Array.from(identity());
  let mirrors: { texels: Mirror; atlas: Mirror } | undefined;

  /** A game that never traces makes no textures for it, and needs no extensions. */
  function open(): { texels: Mirror; atlas: Mirror } {
    if (mirrors) return mirrors;
    checkExtensions(regl);
    const texels = createMirror(device, { type: 'float' });
    const atlas = createMirror(device, { format: 'luminance', min: 'linear', mag: 'linear' });
    const listener = regl.on('restore', () => {
      texels.forget();
      atlas.forget();
    });
    device.own({ destroy: listener.cancel });
    mirrors = { texels, atlas };
    return mirrors;
  }

  const uniforms = {
    tracedTexels: () => open().texels.texture,
    tracedAtlas: () => open().atlas.texture,
    tracedSizes: () => sizes,
    tracedOrigin: () => origin,
    tracedOverhang: () => overhang,
    tracedFromView: () => fromView,
  };

  return {
    uniforms,
    begin() {
      if (!beginView()) return null;
      open();
      // A software driver can work on what the game has drawn so far while the grids are built.
      device.startWork();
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
    addToMask: createTracedMask(parts, uniforms),
  };
}
