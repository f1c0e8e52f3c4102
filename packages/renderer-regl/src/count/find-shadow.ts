import type { Counter, ShadowMapPlan, ShadowPass } from '@splitplane/volumes';
import { noteFallback } from '../fallbacks.ts';
import type { Box } from '../gl/box.ts';
import type { Target } from '../gl/command.ts';
import type { Device } from '../gl/device.ts';
import type { Host } from '../gl/host.ts';
import { NO_COLOR } from '../gl/program.ts';
import type { ScreenLayers } from '../screen-layers.ts';
import { createCountByCarry, paysToCarry } from './double-weight.ts';
import { createHybrid, type Hybrid } from './hybrid.ts';
import { ATLAS_COLUMNS } from './hybrid-glsl.ts';
import type { Probe } from './probe.ts';
import { type CountSetup, createRunDraws, type Tally } from './run-draws.ts';
import { hasMoreBatchesThan, needsSplitTest } from './split-batches.ts';
import { createSplitShader, MOST_SHADER_PARTS, type SplitShader } from './split-shader.ts';
import { createTexelToStencil } from './texel-to-stencil.ts';
import { createWideCounter, type WideCounter } from './wide-counter.ts';

/**
 * Executes a pass. Afterwards `target` (null for the game's framebuffer) is bound, and inside `scissor` the
 * renderer's stencil bits are all zero exactly where the light gets through. `isClear` says that they start so.
 */
export type FindShadow = (
  pass: ShadowPass,
  counter: Counter,
  target: Target | null,
  scissor: Box,
  isClear: boolean,
) => void;

/** A stencil bit is about twice as fast as the shader on software drivers, but takes about five draw calls a batch. */
const MOST_BATCHES = 256;

export function createFindShadow(
  device: Device,
  host: Host,
  layers: ScreenLayers,
  probe: Probe,
  ownBits: number,
): FindShadow {
  const { stats } = device;
  const topBit = (ownBits + 1) >> 1;
  const setup: CountSetup = { countBits: 0, gateBit: 0, splitBit: 0, splitShader: null, carried: false };
  const runDraws = createRunDraws(device, host.viewport);
  const texelToStencil = createTexelToStencil(device, layers.size);
  const countByCarry = createCountByCarry(device);
  const inStencil: Tally = { program: NO_COLOR, draw: device.draw };
  let splitShader: SplitShader | undefined;
  let wide: WideCounter | undefined;
  let hybrid: Hybrid | undefined;

  /** Drivers clear faster with the scissor test off. */
  function bind(target: Target | null, scissor: Box): void {
    const whole = scissor.width === host.framebuffer.width && scissor.height === host.framebuffer.height;
    device.bind(target, whole ? null : scissor);
  }

  function canReadDepth(): boolean {
    return layers.hasDepth && layers.depthTexture !== null;
  }

  function chooseSplitTest(pass: ShadowPass, scissor: Box): void {
    setup.splitBit = 0;
    setup.splitShader = null;
    for (let i = 0; i < pass.drawCount; i++) if (needsSplitTest(pass.draws[i])) setup.splitBit = topBit;
    if (!setup.splitBit || !hasMoreBatchesThan(pass, MOST_BATCHES)) return;
    if (canReadDepth() && device.extensions.floatTexture && pass.partCount <= MOST_SHADER_PARTS) {
      layers.prepare('split-plane');
      splitShader ??= createSplitShader(device, layers);
      splitShader.prepare(pass, scissor);
      setup.splitBit = 0;
      setup.splitShader = splitShader;
    } else noteFallback(stats, 'splitInBatches');
  }

  function canUse({ size, faceCount }: ShadowMapPlan, counter: Counter): boolean {
    const { maxTextureSize, maxRenderbufferSize } = device.regl.limits;
    if (counter === 'wide' || setup.splitBit) noteFallback(stats, 'mapUnused');
    else if (!device.extensions.depthTexture) noteFallback(stats, 'mapWithoutTexture');
    else if (!canReadDepth()) noteFallback(stats, 'mapWithoutDepth');
    else if (size * Math.min(faceCount, ATLAS_COLUMNS) > Math.min(maxTextureSize, maxRenderbufferSize)) {
      noteFallback(stats, 'mapTooLarge');
    } else return true;
    return false;
  }

  return (pass, counter, target, scissor, isClear) => {
    chooseSplitTest(pass, scissor);
    const plan = pass.shadowMap && canUse(pass.shadowMap, counter) ? pass.shadowMap : null;
    setup.gateBit = plan ? topBit : 0;
    const flag = setup.splitBit | setup.gateBit;
    setup.countBits = counter === 'wide' ? 0 : ownBits & ~flag;
    setup.carried = setup.countBits === ownBits && paysToCarry(pass);
    if (pass.depthBounds) noteFallback(stats, 'depthBounds');
    const baseCount = pass.baseCount + (pass.probe ? probe(pass.probe) : 0);

    if (counter === 'wide') {
      layers.prepare('The wide counter');
      wide ??= createWideCounter(device, layers);
      wide.start(scissor);
      runDraws(pass, setup, wide);
      const counts = wide.finish(baseCount);
      bind(target, scissor);
      device.clearStencil(0, ownBits);
      texelToStencil(counts, 1, ownBits);
      return;
    }

    if (plan) {
      layers.prepare('hybrid');
      hybrid ??= createHybrid(device, layers);
      hybrid.classify(plan, scissor, target === null && host.multisampled);
      bind(target, scissor);
      device.clearStencil(0, ownBits);
      texelToStencil(hybrid.dark, 1, ownBits);
      texelToStencil(hybrid.silhouette, setup.gateBit | (baseCount & setup.countBits), ownBits);
    } else {
      bind(target, scissor);
      if (setup.carried) countByCarry(pass, baseCount, ownBits);
      else if (baseCount !== 0 || !isClear) device.clearStencil(baseCount & setup.countBits, ownBits);
    }
    runDraws(pass, setup, inStencil);
    if (flag) device.clearStencil(0, flag);
  };
}
