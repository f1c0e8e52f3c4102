// Mask mode knows a surface only by its depth. Its position is worked back from that, and its plane from the neighbours.
import { lookupGlsl } from '@splitplane/traced';

export const MASK_SHADER: string = `${lookupGlsl({ smoothEdges: false })}
uniform sampler2D sceneDepth;
uniform vec2 depthSize;
uniform vec4 viewport, bit;
uniform mat4 light, fromWindow;
// How far the rasterizer may have moved a vertex, in pixels.
uniform float snapping;

const float DEPTH_ERROR = 3.0 / 16777216.0;

float depthAt(vec2 pixel) {
  bool isInView = all(greaterThan(pixel, viewport.xy)) && all(lessThan(pixel, viewport.xy + viewport.zw));
  return isInView ? texture2D(sceneDepth, pixel / depthSize).r : 2.0;
}

// From the eye, in the world's axes. Far depths crowd below 1, so they are counted from there, which rounds nothing.
vec3 pointAt(vec2 pixel, float depth) {
  vec4 point = fromWindow * vec4((pixel - viewport.xy) / viewport.zw * 2.0 - 1.0, depth - 1.0, 1);
  return point.xyz / point.w;
}

// One pixel along the surface. At an outline one neighbour lies on another surface, and it is the farther in depth.
vec3 stepAlong(vec2 way, float depth, vec3 point) {
  float after = depthAt(gl_FragCoord.xy + way), before = depthAt(gl_FragCoord.xy - way);
  float side = abs(after - depth) < abs(before - depth) ? 1.0 : -1.0;
  return side * (pointAt(gl_FragCoord.xy + side * way, side > 0.0 ? after : before) - point);
}

void main() {
  float depth = depthAt(gl_FragCoord.xy);
  vec3 point = pointAt(gl_FragCoord.xy, depth);
  vec3 dx = stepAlong(vec2(1, 0), depth, point), dy = stepAlong(vec2(0, 1), depth, point);
  vec3 doubt = pointAt(gl_FragCoord.xy, depth - DEPTH_ERROR) - point;
  vec3 aside = pointAt(gl_FragCoord.xy + snapping, depth) - point;
  float rounding = length(doubt) + length(aside);
  float lit = depth == 1.0 ? 1.0 : tracedVisibility(point + tracedFromView[3].xyz, dx, dy, rounding, light);
  gl_FragColor = lit * bit;
}`;
