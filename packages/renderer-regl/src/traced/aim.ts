import { type Camera, identity, multiply } from '@splitplane/geometry/internal';
import { type Box, writeBox } from '../gl/box.ts';

/** The present view's camera and viewport, as the traced shaders need them. */
export interface Aim {
  /** From the world's axes around the eye to clip space. */
  readonly toClip: Float64Array;
  /** For `SLIDE_GLSL`, which corrects the positions that a coarse rasterizer interpolates. */
  readonly uniforms: Record<string, () => unknown>;
  follow(camera: Camera, viewport: Box): void;
}

export function createAim(): Aim {
  const projectionCopy = identity();
  const toClip = identity();
  const box = [0, 0, 1, 1];
  return {
    toClip,
    uniforms: { tracedToClip: () => toClip, tracedViewport: () => box },
    follow({ view, projection }, viewport) {
      toClip.set(view);
      toClip.fill(0, 12, 15);
      projectionCopy.set(projection);
      multiply(toClip, projectionCopy, toClip);
      writeBox(box, viewport);
    },
  };
}
