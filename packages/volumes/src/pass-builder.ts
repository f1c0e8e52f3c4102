// From casters, a light and a camera to a shadow pass. The light and the camera become a view (view/), and an algorithm
// (algorithms/table.ts) takes the casters through four stages:
//
//   find-casters/      the bodies whose shadows matter, each placed in the view as a `Caster`
//   find-silhouettes/  for each piece of one, the triangles that cast and the edges around them: a `Volume`
//   clamp/             where the volume may end, and where it may be left out
//   write-draws/       its sides and caps, gathered into the few draws of the pass
import type { Stage } from '@splitplane/geometry/internal';
import type { Pipeline } from './algorithms/algorithm.ts';
import { PIPELINES, type PipelineName } from './algorithms/table.ts';
import { clearPass, createPass } from './empty-pass.ts';
import { createArena } from './kernel/arena.ts';
import type { Camera, Light, PassOptions } from './settings.ts';
import type { ShadowPass, VertexBuffer } from './shadow-pass.ts';
import type { RenderTarget } from './shadow-renderer.ts';
import { createDepthWatch } from './view/depth-precision.ts';
import { createReadCamera } from './view/read-camera.ts';
import { createReadLight } from './view/read-light.ts';
import { createFindScissor } from './view/scissor.ts';
import { createView } from './view/view.ts';

export interface PassBuilder {
  /** Volumes are kept from one pass to the next under the same `light` object, while it stays unchanged. */
  build(light: Light, camera: Camera, target: RenderTarget, options: PassOptions): ShadowPass;
  /** Drops the volumes kept for a light. */
  forget(light: Light): void;
  dispose(): void;
}

/**
 * `release` hears of each buffer that no pass will name again. `warn` hears, once, of a camera whose depth buffer is
 * too coarse for a stencil method.
 */
export function createPassBuilder(
  stage: Stage,
  release?: (buffer: VertexBuffer) => void,
  warn?: (message: string) => void,
): PassBuilder {
  const view = createView();
  const pass = createPass();
  const arena = createArena(stage.heap, release);
  const readCamera = createReadCamera(view);
  const readLight = createReadLight(view);
  const findScissor = createFindScissor(view);
  const watchDepth = warn && createDepthWatch(stage, view, warn);
  const pipelines = new Map<PipelineName, Pipeline>();

  function pipelineFor(name: PipelineName): Pipeline {
    let pipeline = pipelines.get(name);
    if (!pipeline) {
      pipeline = PIPELINES[name]({ stage, view, pass, arena });
      pipelines.set(name, pipeline);
    }
    return pipeline;
  }

  return {
    build(light, camera, target, options) {
      const { algorithm, overlay, cull, depthBounds } = options;
      readCamera(camera, target);
      readLight(light);
      watchDepth?.();
      clearPass(pass);
      pass.depthBounds = Boolean(depthBounds) && algorithm !== 'split-plane';
      findScissor(pass.scissor, light, algorithm === 'auto' || Boolean(cull));
      if (pass.scissor[2] > 0 && pass.scissor[3] > 0) pipelineFor(overlay ?? algorithm).run(light, options);
      return pass;
    },
    forget(light) {
      for (const pipeline of pipelines.values()) pipeline.forget?.(light);
    },
    dispose() {
      pipelines.clear();
      arena.dispose();
    },
  };
}
