import type { Counter, RenderTarget, ShadowPass, ShadowRenderer } from '@splitplane/volumes';
import { FINE_SUBPIXEL_BITS } from '@splitplane/volumes/internal';
import type { BlendingOptions, Regl } from 'regl';
import { createFindShadow } from './count/find-shadow.ts';
import { createProbe } from './count/probe.ts';
import { measureSubpixelBits } from './count/subpixel-bits.ts';
import { createDrawDebug } from './debug-views.ts';
import { noteFallback } from './fallbacks.ts';
import { createBox, cropBox, setBox } from './gl/box.ts';
import { createDevice } from './gl/device.ts';
import { stencilAction } from './gl/fragment-test.ts';
import { createHost } from './gl/host.ts';
import { createScope } from './gl/scope.ts';
import { createMaskWriter, type ReglMask } from './mask.ts';
import { checkSetup, type ReglRendererOptions } from './options.ts';
import { createScreenLayers } from './screen-layers.ts';
import { createTracedBackEnd, type ReglTraced } from './traced/back-end.ts';

export interface ReglRenderer extends ShadowRenderer<ReglMask> {
  /** The mask that mask mode fills. It exists from the start, so commands can name it as a uniform. */
  readonly mask: ReglMask;
  readonly traced: ReglTraced;
}

const ADD_LIGHT: BlendingOptions = {
  enable: true,
  equation: 'add',
  func: { srcRGB: 1, dstRGB: 1, srcAlpha: 0, dstAlpha: 1 },
};

/** A back end that runs shadow passes on the game's own regl instance. */
export function createReglRenderer(regl: Regl, options: ReglRendererOptions = {}): ReglRenderer {
  checkSetup(regl, options);
  const ownBits = 0xff >> (options.reservedStencilBits ?? 0);
  const device = createDevice(regl);
  const { stats } = device;
  const host = createHost(device);
  const layers = createScreenLayers(device, host, options.depthStencil);
  const probe = createProbe(device);
  const findShadow = createFindShadow(device, host, layers, probe, ownBits);
  const maskWriter = createMaskWriter(device, host, layers, ownBits);
  const drawDebug = createDrawDebug(device);
  const target: RenderTarget = { width: 0, height: 0, depthClamp: false, subpixelBits: 0, ignoresParts: true };
  const lightScissor = createBox();
  const inLight = createScope(regl, {
    stencil: { enable: true, func: { cmp: 'equal', ref: 0, mask: ownBits }, op: stencilAction('keep') },
    scissor: { enable: true, box: () => lightScissor },
    depth: { enable: true, func: 'lequal', mask: false },
    blend: options.litBlend ?? ADD_LIGHT,
  });
  let counter: Counter = 'stencil';
  let drawable = false;
  let debugged = false;
  let stencilIsClear = false;
  let disposed = false;

  /** Sets `lightScissor` to the pixels that the light may touch, and returns whether there are any. */
  function findLightScissor({ scissor }: ShadowPass): boolean {
    setBox(lightScissor, host.viewport.x + scissor[0], host.viewport.y + scissor[1], scissor[2], scissor[3]);
    return cropBox(lightScissor, host.area);
  }

  /** Returns whether anything can be drawn. */
  function readHost(): boolean {
    if (disposed) throw new Error('This renderer, or its regl, has been disposed of. Create a new one.');
    return !regl._gl.isContextLost() && host.read();
  }

  /** Measured once for each context. While that is lost and unmeasured, the answer is what GPUs have. */
  function subpixelBits(): number {
    if (!target.subpixelBits && !regl._gl.isContextLost()) {
      target.subpixelBits = measureSubpixelBits(probe);
      host.restore();
    }
    return target.subpixelBits || FINE_SUBPIXEL_BITS;
  }

  const listeners = [
    // The context may come back on another driver.
    regl.on('restore', () => {
      target.subpixelBits = 0;
    }),
    // regl frees everything itself when it is destroyed, and refuses to free anything twice.
    regl.on('destroy', () => {
      disposed = true;
    }),
  ];

  return {
    stats,
    mask: maskWriter.mask,
    traced: createTracedBackEnd({ device, host, layers, maskWriter, subpixelBits }, readHost),
    begin(nextCounter, drawDepth) {
      drawable = readHost();
      if (drawable) subpixelBits();
      stats.drawCalls = stats.bytesUploaded = 0;
      // Setting the length to 0 would drop the array's storage, to be allocated again every frame.
      while (stats.fallbacks.length > 0) stats.fallbacks.pop();
      if (!drawable) return null;
      counter = nextCounter;
      debugged = false;
      stencilIsClear = Boolean(options.stencilCleared);
      device.startWork();
      layers.beginView(drawDepth);
      target.width = host.viewport.width;
      target.height = host.viewport.height;
      target.depthClamp = device.extensions.depthClamp !== null;
      if (!target.depthClamp) noteFallback(stats, 'depthClamp');
      return target;
    },
    drawStencil(pass, drawLit) {
      host.checkBuffers();
      if (!findLightScissor(pass)) return;
      try {
        findShadow(pass, counter, null, lightScissor, stencilIsClear);
        stencilIsClear = false;
        device.startWork();
        inLight(drawLit);
      } finally {
        host.restore();
      }
    },
    beginMask(slotCount) {
      if (!drawable) return;
      try {
        maskWriter.clear(slotCount);
      } finally {
        host.restore();
      }
    },
    addToMask(pass, slot) {
      if (!findLightScissor(pass)) return;
      findShadow(pass, counter, maskWriter.targetOf(slot), lightScissor, false);
      maskWriter.addLight(slot);
    },
    endMask() {
      if (drawable) host.restore();
      return maskWriter.mask;
    },
    drawDebug(pass, view) {
      device.bind(null, host.area);
      drawDebug(pass, view, !debugged);
      debugged = true;
      host.restore();
    },
    release(buffer) {
      if (!disposed) device.release(buffer);
    },
    dispose() {
      if (disposed) return;
      disposed = true;
      for (const listener of listeners) listener.cancel();
      device.dispose();
    },
  };
}
