import { identity, invert } from '@splitplane/geometry/internal';
import type { Texture2D } from 'regl';
import type { Target } from '../gl/command.ts';
import type { Device } from '../gl/device.ts';
import { PASS_ALL } from '../gl/fragment-test.ts';
import { WHOLE_VIEWPORT } from '../gl/geometry.ts';
import type { Host } from '../gl/host.ts';
import { ADD, type Program } from '../gl/program.ts';
import { type MaskWriter, writeBitOf } from '../mask.ts';
import type { ScreenLayers } from '../screen-layers.ts';
import type { Aim } from './aim.ts';
import { MASK_SHADER } from './mask-glsl.ts';

/** What tracing shares with the rest of the renderer. */
export interface RendererCore {
  readonly device: Device;
  readonly host: Host;
  readonly layers: ScreenLayers;
  readonly maskWriter: MaskWriter;
  readonly subpixelBits: () => number;
}

const NO_DEPTH_TEXTURE =
  'In mask mode, any `depthStencil` must be a texture, and `traced` needs the WebGL extension WEBGL_depth_texture. Create regl with optionalExtensions: SHADOW_EXTENSIONS; if this GPU has none, use `auto`.';

/** Returns a function that adds a traced light to the mask. */
export function createTracedMask(
  { device, host, layers, maskWriter, subpixelBits }: RendererCore,
  uniforms: Record<string, () => unknown>,
  { toClip }: Aim,
): (light: readonly number[], slot: number) => void {
  const bit = [0, 0, 0, 0];
  const fromWindow = Array.from(identity());
  const product = identity();
  /** The mask's textures without the depth that they share, which may not be read while it is attached. */
  const targets = new Map<Texture2D, Target>();
  let current: readonly number[];
  const program: Program = {
    frag: MASK_SHADER,
    color: ADD,
    uniforms: {
      ...uniforms,
      light: () => current,
      bit: () => bit,
      fromWindow: () => fromWindow,
      sceneDepth: () => layers.depthTexture,
      depthSize: () => layers.size,
      viewport: layers.viewport,
      snapping: () => 2 ** -subpixelBits(),
    },
  };

  function targetOf(color: Texture2D): Target {
    if (!targets.has(color)) {
      const framebuffer = device.own(device.regl.framebuffer({ color, depthStencil: false }));
      targets.set(color, { framebuffer, viewport: host.viewport });
    }
    const found = targets.get(color) as Target;
    found.framebuffer.resize(layers.size[0], layers.size[1]);
    return found;
  }

  /** Takes x and y in device space, and window depth less 1, to the world's axes around the eye. */
  function findFromWindow(): void {
    invert(product, toClip);
    const perDepth = 2 / (host.depthRange[1] - host.depthRange[0]);
    for (let k = 0; k < 4; k++) {
      product[12 + k] += product[8 + k] * (1 + perDepth * (1 - host.depthRange[1]));
      product[8 + k] *= perDepth;
    }
    for (let i = 0; i < 16; i++) fromWindow[i] = product[i];
  }

  return (light, slot) => {
    if (!layers.depthTexture) throw new Error(NO_DEPTH_TEXTURE);
    current = light;
    findFromWindow();
    writeBitOf(bit, slot);
    device.bind(targetOf(maskWriter.targetOf(slot).texture), host.area);
    device.draw(program, WHOLE_VIEWPORT, PASS_ALL);
  };
}
