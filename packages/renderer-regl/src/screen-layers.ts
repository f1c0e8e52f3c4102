import type { Renderbuffer, Texture2D, TextureDataType } from 'regl';
import { writeBox } from './gl/box.ts';
import type { Device } from './gl/device.ts';
import type { Host } from './gl/host.ts';
import { createDepthTexture, createLayer, type Layer } from './gl/layer.ts';
import { createScope } from './gl/scope.ts';

/** Offscreen layers whose pixels match the game's framebuffer, and the scene depth that they share. */
export interface ScreenLayers {
  /** Width and height of every layer. They only grow, so views into framebuffers of several sizes stay cheap. */
  readonly size: number[];
  /** The scene's depth, where shaders can read it. Valid after `prepare`. */
  readonly depthTexture: Texture2D | null;
  /** Whether `prepare` has any way to get the scene's depth. */
  readonly hasDepth: boolean;
  /** The game's viewport as x, y, width and height, for a uniform. */
  viewport(): number[];
  add(options: { type?: TextureDataType; depth: boolean }): Layer;
  beginView(drawDepth: (() => void) | undefined): void;
  /** Sizes the layers and draws the scene's depth, once a view. `user` names who needs it, for the error. */
  prepare(user: string): void;
}

export function createScreenLayers(device: Device, host: Host, given?: Renderbuffer | Texture2D): ScreenLayers {
  const { regl } = device;
  const size = [given?.width ?? 1, given?.height ?? 1];
  const layers: Layer[] = [];
  const viewport = [0, 0, 0, 0];
  const depthStencil =
    given ??
    (device.extensions.depthTexture
      ? createDepthTexture(device)
      : device.own(regl.renderbuffer({ width: 1, height: 1, format: 'depth stencil' })));
  // The game may draw depth with shaders that read the mask, so depth has a colour attachment of its own.
  let depthLayer: Layer | undefined;
  let drawDepth: (() => void) | undefined;
  let prepared = false;

  const inDepthLayer = createScope(regl, {
    framebuffer: () => depthLayer?.framebuffer ?? null,
    viewport: () => host.viewport,
    scissor: { enable: true, box: () => host.area },
    colorMask: [false, false, false, false],
    depth: { enable: true, func: 'less', mask: true },
    stencil: { enable: false },
    blend: { enable: false },
  });
  const withHostSize = createScope(regl, {
    context: { framebufferWidth: () => host.framebuffer.width, framebufferHeight: () => host.framebuffer.height },
  });
  const drawScene = () => drawDepth && withHostSize(drawDepth);

  function add({ type, depth }: { type?: TextureDataType; depth: boolean }): Layer {
    const [width, height] = size;
    const shared = depth ? depthStencil : undefined;
    layers.push(createLayer(device, { width, height, viewport: host.viewport, type, depthStencil: shared }));
    return layers[layers.length - 1];
  }

  function resize(width: number, height: number): void {
    if (width === size[0] && height === size[1]) return;
    size[0] = width;
    size[1] = height;
    depthStencil.resize(width, height);
    for (const layer of layers) layer.framebuffer.resize(width, height);
  }

  function adopt({ width, height }: Renderbuffer | Texture2D): void {
    const { area } = host;
    if (area.x + area.width > width || area.y + area.height > height) {
      throw new Error(
        `depthStencil is ${width}x${height}, too small for the ${host.viewport.width}x${host.viewport.height} viewport. Resize its framebuffer first.`,
      );
    }
    resize(width, height);
  }

  return {
    size,
    depthTexture: 'subimage' in depthStencil ? depthStencil : null,
    get hasDepth() {
      return given !== undefined || drawDepth !== undefined;
    },
    viewport: () => writeBox(viewport, host.viewport),
    add,
    beginView(callback) {
      drawDepth = callback;
      prepared = false;
    },
    prepare(user) {
      if (prepared) return;
      if (given) {
        adopt(given);
      } else {
        if (!drawDepth)
          throw new Error(`${user} needs the scene's depth. Pass drawDepth, which draws all that is opaque.`);
        resize(Math.max(size[0], host.framebuffer.width), Math.max(size[1], host.framebuffer.height));
        depthLayer ??= add({ depth: true });
        device.bind(depthLayer, host.area);
        device.clearDepth();
        inDepthLayer(drawScene);
      }
      prepared = true;
    },
  };
}
