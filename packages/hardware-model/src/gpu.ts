import type { ShadowPass } from '@splitplane/volumes';
import type { DepthBuffer } from './depth-buffer.ts';
import { COUNTER_NAMES, createFramebuffer, type Framebuffer, resetCounts, summarizeDepth } from './framebuffer.ts';
import { runDraw } from './run-draw.ts';
import { type HardwareOptions, resolveSettings } from './settings.ts';
import { applyShadowMap, mapFor } from './shadow-map.ts';
import type { Rectangle } from './triangle.ts';

/** The simulated GPU: it knows how to run a shadow pass, and nothing of the algorithm that built it. */
export interface Gpu {
  readonly frame: Framebuffer;
  /** The last pass's scissor, cut to the viewport. */
  readonly scissor: Rectangle;
  /** The single pixel in which ++ZP counts what every pixel starts from. */
  readonly probeFrame: Framebuffer;
  shadowMap: DepthBuffer | undefined;
}

const ONE_PIXEL: Rectangle = { left: 0, bottom: 0, right: 1, top: 1 };

export function createGpu(options: HardwareOptions): Gpu {
  const settings = resolveSettings(options);
  const probeFrame = createFramebuffer({ ...settings, width: 1, height: 1 });
  // The probe has no depth buffer, so everything is in front.
  probeFrame.depth.depths.fill(Number.POSITIVE_INFINITY);
  summarizeDepth(probeFrame);
  return { frame: createFramebuffer(settings), scissor: { ...ONE_PIXEL }, probeFrame, shadowMap: undefined };
}

/** Runs the pass against the frame's depth buffer, which `summarizeDepth` must have seen. */
export function executePass(gpu: Gpu, pass: ShadowPass): void {
  const { frame, probeFrame, scissor } = gpu;
  scissor.left = Math.max(0, pass.scissor[0]);
  scissor.bottom = Math.max(0, pass.scissor[1]);
  scissor.right = Math.min(frame.settings.width, pass.scissor[0] + pass.scissor[2]);
  scissor.top = Math.min(frame.settings.height, pass.scissor[1] + pass.scissor[3]);

  resetCounts(probeFrame, pass.baseCount);
  if (pass.probe) runDraw(probeFrame, pass.probe, ONE_PIXEL);
  resetCounts(frame, probeFrame.counts[0]);
  for (const name of COUNTER_NAMES) frame.totals[name] = probeFrame.totals[name];

  if (pass.shadowMap) {
    gpu.shadowMap = mapFor(pass.shadowMap, gpu.shadowMap);
    applyShadowMap(frame, pass.shadowMap, gpu.shadowMap, scissor);
  }
  for (let draw = 0; draw < pass.drawCount; draw++) runDraw(frame, pass.draws[draw], scissor, pass);
}
