// A stencil method knows where a surface is only from the depth buffer. Once one step of that is a good part of a
// pixel's size, shadow edges wander and contacts leak, and nothing drawn into the stencil can mend it.
import { type Body, castsOn, findInRegion, type Stage } from '@splitplane/geometry/internal';
import type { View } from './view.ts';

/** One step of a 24-bit depth buffer, in device space. */
export const DEPTH_STEP: number = 2 ** -23;
/** A step this long, in pixel sizes, moves edges visibly. */
const COARSEST = 0.3;
/** A look takes an octree query, so only one pass in this many has one. */
const PASSES_BETWEEN_LOOKS = 64;

const WARNINGS = {
  perspective:
    "The depth buffer is too coarse for stencil shadows at this distance and zoom, so their edges will be ragged. Move the camera's near plane further out, or use the 'traced' algorithm.",
  orthographic:
    "The depth buffer is too coarse for stencil shadows at this zoom, so their edges will be ragged. Bring the camera's near plane and far plane closer together, or use the 'traced' algorithm.",
};

/** Returns a function to call for each pass. It warns once, when most casters in view are out of depth precision. */
export function createDepthWatch(stage: Stage, view: View, warn: (message: string) => void): () => void {
  let passesToWait = 0;
  let warned = false;

  /** Under perspective a step grows with the square of the distance, and a pixel only with the distance. */
  function isTooFar({ box }: Body): boolean {
    const { toClip: m, origin } = view;
    const w = m[3] * (box[0] - origin[0]) + m[7] * (box[1] - origin[1]) + m[11] * (box[2] - origin[2]) + m[15];
    return DEPTH_STEP * w > COARSEST * view.pixelDepth;
  }

  function mostCastersAreTooFar(): boolean {
    let majority = 0;
    for (let i = findInRegion(stage.octree, view.frustumInWorld) - 1; i >= 0; i--) {
      const body = stage.bodies[stage.octree.found[i]] as Body;
      if (castsOn(body, view.layers)) majority += isTooFar(body) ? 1 : -1;
    }
    return majority > 0;
  }

  return () => {
    if (warned || passesToWait-- > 0) return;
    passesToWait = PASSES_BETWEEN_LOOKS;
    warned = mostCastersAreTooFar();
    if (warned) warn(view.eye[3] === 0 ? WARNINGS.orthographic : WARNINGS.perspective);
  };
}
