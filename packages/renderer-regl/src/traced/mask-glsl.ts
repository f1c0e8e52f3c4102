// Mask mode knows a surface only by its depth. Its position is worked back from that, and its plane from the neighbours.
// A surface too thin to have neighbours gives no plane, and so no margin: its point is moved towards the eye instead,
// until it is surely in front.
import { lookupGlsl } from '@splitplane/traced';

export const MASK_SHADER: string = `float tracedTilt;${lookupGlsl({ smoothEdges: false }, { mayTilt: true })}
uniform sampler2D sceneDepth;
uniform vec2 depthSize;
uniform vec4 viewport, bit;
uniform mat4 light, fromWindow;
// The step of the grid to which the rasterizer moves vertices, in pixels.
uniform float snapping;

const float DEPTH_ERROR = 2.0 / 16777216.0;
// Two steps in a row lie on one surface if they differ by less than this share.
const float MOST_BEND = 0.25;
// A surface too thin to measure is taken to recede by at most this many pixels' widths in a pixel.
const float STEEPEST_GUESS = 8.0;

float depthAt(vec2 pixel) {
  bool isInView = all(greaterThan(pixel, viewport.xy)) && all(lessThan(pixel, viewport.xy + viewport.zw));
  return isInView ? texture2D(sceneDepth, pixel / depthSize).r : 0.0;
}

// From the eye, in the world's axes. Far depths crowd below 1, so they are counted from there, which rounds nothing.
vec3 pointAt(vec2 pixel, float depth) {
  vec4 point = fromWindow * vec4((pixel - viewport.xy) / viewport.zw * 2.0 - 1.0, depth - 1.0, 1);
  return point.xyz / point.w;
}

// The step to the next pixel's point, and by what share of it the step after that differs.
vec4 stepTowards(vec2 way, vec3 point) {
  vec2 next = gl_FragCoord.xy + way;
  vec3 first = pointAt(next, depthAt(next)) - point;
  vec3 second = pointAt(next + way, depthAt(next + way)) - point - first;
  return vec4(first, length(second - first) / length(first));
}

// At an outline or a crease one side lies on another surface, and it is the one that bends more.
vec4 stepAlong(vec2 way, vec3 point) {
  vec4 after = stepTowards(way, point), before = stepTowards(-way, point) * vec4(-1, -1, -1, 1);
  return after.w < before.w || !(before.w >= 0.0) ? after : before;
}

void main() {
  float depth = depthAt(gl_FragCoord.xy);
  vec3 point = pointAt(gl_FragCoord.xy, depth);
  vec4 dx = stepAlong(vec2(1, 0), point), dy = stepAlong(vec2(0, 1), point);
  // How far the point may be off: in depth, and sideways by half a step of the rasterizer's grid.
  vec3 deeper = point - pointAt(gl_FragCoord.xy, depth - DEPTH_ERROR);
  vec3 right = 0.5 * snapping * (pointAt(gl_FragCoord.xy + vec2(1, 0), depth) - point);
  vec3 up = 0.5 * snapping * (pointAt(gl_FragCoord.xy + vec2(0, 1), depth) - point);
  // In perspective, half a step moves a far corner a long way, and tilts all of a large triangle.
  tracedTilt = fromWindow[2].w == 0.0 ? 0.0 : length(right + up) / length(point);
  float rounding = 0.0;
  if (dx.w < MOST_BEND && dy.w < MOST_BEND) {
    vec3 normal = normalize(cross(normalize(dx.xyz), normalize(dy.xyz)));
    rounding = dot(abs(normal * mat3(deeper, right, up)), vec3(1));
  } else {
    point += STEEPEST_GUESS * length(right) * normalize(pointAt(gl_FragCoord.xy, 0.0) - point) - deeper;
    dx = dy = vec4(0);
  }
  float lit = depth == 1.0 ? 1.0 : tracedVisibility(point + tracedFromView[3].xyz, dx.xyz, dy.xyz, rounding, light);
  gl_FragColor = lit * bit;
}`;
