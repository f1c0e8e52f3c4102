// SwiftShader moves vertices to sixteenths of a pixel, and interpolates between them before it clips. Near the horizon
// that is metres, so a ground kilometres wide is interpolated several pixels from where it lies. Each point is still in
// the ground's plane, and can be slid along it to where the pixel's own ray comes down:
//
//        eye ●─────╮ the pixel's ray
//     ──────────────●◀──────○────────── ground
//                        interpolated
import { LEAST_MISS } from './tolerances.ts';

/** The host sets `tracedViewport` to the viewport's corner and size. */
export const SLIDE_GLSL: string = `
uniform highp vec4 tracedViewport;

// \`clip\` is the point in clip space, and \`right\` and \`up\` are \`dx\` and \`dy\` there.
void tracedSlide(inout vec3 point, inout float rounding, vec3 dx, vec3 dy, vec4 clip, vec4 right, vec4 up) {
  vec2 pixel = 2.0 * (gl_FragCoord.xy - tracedViewport.xy) / tracedViewport.zw - 1.0;
  vec2 miss = clip.xy - pixel * clip.w, perX = right.xy - pixel * right.w, perY = up.xy - pixel * up.w;
  float area = perX.x * perY.y - perX.y * perY.x;
  if (area == 0.0 || length(0.5 * miss * tracedViewport.zw) < ${LEAST_MISS} * clip.w) return;
  vec2 steps = vec2(perY.x * miss.y - perY.y * miss.x, perX.y * miss.x - perX.x * miss.y) / area;
  point += steps.x * dx + steps.y * dy;
  // Each step carries the rounding of the positions that it was taken between.
  rounding *= 1.0 + abs(steps.x) + abs(steps.y);
}
`;
