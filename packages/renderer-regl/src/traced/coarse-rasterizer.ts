// A rasterizer moves vertices to a grid, and SwiftShader's is coarse: sixteenths of a pixel. Near the horizon that is
// metres, so a ground kilometres wide is interpolated several pixels from where it lies. Each point is still in the
// ground's plane, and can be slid along it to where the pixel's own ray comes down:
//
//        eye ●─────╮ the pixel's ray
//     ──────────────●◀──────○────────── ground
//                        interpolated
import { type Camera, identity, multiply } from '@splitplane/geometry/internal';
import { type Box, writeBox } from '../gl/box.ts';

/** In pixels. A triangle that is all on screen is off by far less, and sliding could take its points over its edge. */
const LEAST_MISS = 0.25;

export const SLIDE_GLSL: string = `
uniform highp mat4 tracedToClip;
uniform highp vec4 tracedViewport;

// How many steps of dx and dy lead from the offset to the pixel's own ray.
vec2 tracedSlide(vec3 offset, vec3 dx, vec3 dy) {
  vec2 pixel = 2.0 * (gl_FragCoord.xy - tracedViewport.xy) / tracedViewport.zw - 1.0;
  vec4 clip = tracedToClip * vec4(offset, 1), right = tracedToClip * vec4(dx, 0), up = tracedToClip * vec4(dy, 0);
  vec2 miss = clip.xy - pixel * clip.w, perX = right.xy - pixel * right.w, perY = up.xy - pixel * up.w;
  float area = perX.x * perY.y - perX.y * perY.x;
  if (area == 0.0 || length(0.5 * miss * tracedViewport.zw) < ${LEAST_MISS} * clip.w) return vec2(0);
  return vec2(perY.x * miss.y - perY.y * miss.x, perX.y * miss.x - perX.x * miss.y) / area;
}
`;

/** Where the view in hand puts an offset from the eye. */
export interface Aim {
  /** From the world's axes around the eye to clip space. */
  readonly toClip: Float64Array;
  /** What `SLIDE_GLSL` declares. */
  readonly uniforms: Record<string, () => unknown>;
  follow(camera: Camera, viewport: Box): void;
}

export function createAim(): Aim {
  const lens = identity();
  const toClip = identity();
  const box = [0, 0, 1, 1];
  return {
    toClip,
    uniforms: { tracedToClip: () => toClip, tracedViewport: () => box },
    follow({ view, projection }, viewport) {
      toClip.set(view);
      toClip.fill(0, 12, 15);
      lens.set(projection);
      multiply(toClip, lens, toClip);
      writeBox(box, viewport);
    },
  };
}
