import type { Counter, ShadowMapPlan, ShadowPass } from '@splitplane/volumes';
import { noteFallback } from '../fallbacks.ts';
import type { Box } from '../gl/box.ts';
import type { Target } from '../gl/command.ts';
import type { Device } from '../gl/device.ts';
import type { Host } from '../gl/host.ts';
import { NO_COLOR } from '../gl/program.ts';
import type { ScreenLayers } from '../screen-layers.ts';
import { ATLAS_COLUMNS, createHybrid, type Hybrid } from './hybrid.ts';
import { createProbe } from './probe.ts';
import { createRunDraws, type StencilBits, type Tally } from './run-draws.ts';
import { needsSplitTest } from './split-batches.ts';
import { createTexelToStencil } from './texel-to-stencil.ts';
import { createWideCounter, type WideCounter } from './wide-counter.ts';

/**
 * Executes a pass. Afterwards `target` (null for the game's framebuffer) is bound, and inside `scissor` the
 * renderer's stencil bits are all zero exactly where the light gets through.
 */
export type FindShadow = (pass: ShadowPass, counter: Counter, target: Target | null, scissor: Box) => void;

export function createFindShadow(device: Device, host: Host, layers: ScreenLayers, ownBits: number): FindShadow {
  const { stats } = device;
  const topBit = (ownBits + 1) >> 1;
  const bits: StencilBits = { count: 0, split: 0, gate: 0 };
  const runDraws = createRunDraws(device, host.viewport);
  const texelToStencil = createTexelToStencil(device, layers.size);
  const inStencil: Tally = (geometry, test) => device.draw(NO_COLOR, geometry, test);
  let probe: ReturnType<typeof createProbe> | undefined;
  let wide: WideCounter | undefined;
  let hybrid: Hybrid | undefined;

  /** Drivers clear faster with the scissor test off. */
  function bind(target: Target | null, scissor: Box): void {
    const whole = scissor.width === host.framebuffer.width && scissor.height === host.framebuffer.height;
    device.bind(target, whole ? null : scissor);
  }

  function canUse({ size, faceCount }: ShadowMapPlan, counter: Counter): boolean {
    const { maxTextureSize, maxRenderbufferSize } = device.regl.limits;
    if (counter === 'wide' || bits.split) noteFallback(stats, 'mapUnused');
    else if (!device.extensions.depthTexture) noteFallback(stats, 'mapWithoutTexture');
    else if (!layers.hasDepth || !layers.depthTexture) noteFallback(stats, 'mapWithoutDepth');
    else if (size * Math.min(faceCount, ATLAS_COLUMNS) > Math.min(maxTextureSize, maxRenderbufferSize)) {
      noteFallback(stats, 'mapTooLarge');
    } else return true;
    return false;
  }

  return (pass, counter, target, scissor) => {
    bits.split = 0;
    for (let i = 0; i < pass.drawCount; i++) if (needsSplitTest(pass.draws[i])) bits.split = topBit;
    const plan = pass.shadowMap && canUse(pass.shadowMap, counter) ? pass.shadowMap : null;
    bits.gate = plan ? topBit : 0;
    const flag = bits.split | bits.gate;
    bits.count = counter === 'wide' ? 0 : ownBits & ~flag;
    if (pass.depthBounds) noteFallback(stats, 'depthBounds');

    let { baseCount } = pass;
    if (pass.probe) {
      probe ??= createProbe(device);
      baseCount += probe(pass.probe);
    }

    if (counter === 'wide') {
      layers.prepare('The wide counter');
      wide ??= createWideCounter(device, layers);
      wide.start(scissor);
      runDraws(pass, bits, wide.tally);
      const counts = wide.finish(baseCount);
      bind(target, scissor);
      device.clearStencil(0, ownBits);
      texelToStencil(counts, 1, ownBits);
      return;
    }

    if (plan) {
      layers.prepare('hybrid');
      hybrid ??= createHybrid(device, host, layers);
      hybrid.classify(plan, scissor, target === null && host.multisampled);
      bind(target, scissor);
      device.clearStencil(0, ownBits);
      texelToStencil(hybrid.dark, 1, ownBits);
      texelToStencil(hybrid.silhouette, bits.gate | (baseCount & bits.count), ownBits);
    } else {
      bind(target, scissor);
      device.clearStencil(baseCount & bits.count, ownBits);
    }
    runDraws(pass, bits, inStencil);
    if (flag) device.clearStencil(0, flag);
  };
}
