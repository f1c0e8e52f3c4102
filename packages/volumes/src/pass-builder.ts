import type { Stage } from '@splitplane/geometry/internal';
import { createPublished } from './algorithms/published.ts';
import { createAuto } from './auto/auto.ts';
import { createJob, emptyStats } from './build/job.ts';
import { findScissor } from './build/scissor.ts';
import { publish } from './build/stream.ts';
import { setView } from './build/view.ts';
import type { Camera, Light, PassOptions } from './settings.ts';
import type { ShadowPass, VertexBuffer } from './shadow-pass.ts';
import type { RenderTarget } from './shadow-renderer.ts';

export interface PassBuilder {
  /** Volumes are kept from one pass to the next under the same `light` object, while it stays unchanged. */
  build(light: Light, camera: Camera, target: RenderTarget, options: PassOptions): ShadowPass;
  /** Drops the volumes kept for a light. */
  forget(light: Light): void;
  dispose(): void;
}

const NO_STATS = emptyStats();

/** `release` hears of each buffer that no pass will name again. */
export function createPassBuilder(stage: Stage, release: (buffer: VertexBuffer) => void = () => {}): PassBuilder {
  const job = createJob(stage);
  const { pass, view, heap } = job;
  const published = createPublished();
  const auto = createAuto(release);
  const { counted } = job.routes;
  const streams = [...counted, ...published.streams];

  function finish(): void {
    for (let i = 0; i < streams.length; i++) {
      const { draw, clipSpace, count, offsetFactor } = streams[i];
      if (count === 0 && draw !== pass.overlay) continue;
      publish(heap, streams[i]);
      if (!clipSpace) draw.matrix.set(view.toClip);
      if (i >= counted.length) continue;
      draw.clockwise = view.clockwise;
      draw.offsetFactor = offsetFactor * view.offsetScale;
      pass.draws[pass.drawCount++] = draw;
    }
    for (let i = 0; i < pass.drawCount; i++) {
      pass.stats.triangles += pass.draws[i].count / (pass.draws[i].topology === 'quads' ? 2 : 3);
    }
  }

  return {
    build(light, camera, target, options) {
      setView(view, light, camera, target);
      job.options = options;
      job.cull = options.algorithm === 'auto' || Boolean(options.cull);
      pass.drawCount = pass.baseCount = pass.partCount = 0;
      pass.probe = pass.shadowMap = pass.overlay = null;
      pass.depthBounds = Boolean(options.depthBounds) && options.algorithm !== 'split-plane';
      Object.assign(pass.stats, NO_STATS);
      for (let i = 0; i < streams.length; i++) streams[i].count = streams[i].draw.runCount = 0;
      findScissor(pass.scissor, view, light, job.cull);
      if (pass.scissor[2] > 0 && pass.scissor[3] > 0) {
        // An overlay shows every piece, which `auto` takes pains not to visit.
        if (options.algorithm === 'auto' && !options.overlay) auto.build(job, light);
        else published.build(job);
      }
      finish();
      return pass;
    },
    forget: auto.forget,
    dispose() {
      auto.dispose();
      for (const stream of [...streams, job.scratch]) {
        release(stream.draw.buffer);
        heap.free(stream.address);
        stream.address = stream.capacity = stream.count = 0;
      }
    },
  };
}
