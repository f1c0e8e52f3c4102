// The GLSL that joins the lookup to three.js's shaders.
import { lookupGlsl, ROUNDING } from '@splitplane/traced';

/** What a receiver's shader is compiled for. */
export interface Variant {
  /** Differs between attachments too, since a program that three.js has kept may have lost our uniforms. */
  readonly key: string;
  readonly smoothEdges: boolean;
  readonly cutOuts: boolean;
  readonly mostLights: number;
}

/** However coarse the depth buffer is, a blocker this many pixels' widths away still blocks. */
const MOST_BURIED_PIXELS = '1.0';

/** With MSAA, a pixel's middle may lie outside its triangle and under the next. A centroid never does. */
export const varyingsOf = (way: 'in' | 'out'): string =>
  `centroid ${way} highp vec3 vTracedCentroid;\n${way} highp vec3 vTracedView;\n`;

export const PIXEL_HERE = 'tracedPixel(vTracedCentroid, vTracedView)';

export const declarationsOf = (variant: Variant): string => `
${lookupGlsl(variant).replaceAll('texture2D(', 'texture(')}
uniform highp float tracedDepthStep;
uniform int tracedCount;
uniform highp mat4 tracedLights[${variant.mostLights}];
uniform float tracedIntensities[${variant.mostLights}];

struct TracedPixel { vec3 point, dx, dy; float rounding, buried; };

TracedPixel tracedPixel(vec3 within, vec3 middle) {
  mat3 turn = mat3(tracedFromView);
  vec3 turned = turn * within, dx = turn * dFdx(middle), dy = turn * dFdy(middle);
  float rounding = ${(ROUNDING / 2).toExponential()} * tracedMost(abs(turned));
  // A face buried less deeply than the depth buffer resolves may win the depth test, and must not show as a dark speck.
  float buried = min(tracedDepthStep * within.z * within.z, ${MOST_BURIED_PIXELS} * min(length(dx), length(dy)));
  return TracedPixel(turned + tracedFromView[3].xyz, dx, dy, rounding, buried);
}

bool tracedReaches(TracedPixel pixel, int light) {
  return light < tracedCount && tracedRay(pixel.point, tracedLights[light]).reaches;
}

float tracedShare(TracedPixel pixel, int light) {
  mat4 numbers = tracedLights[light];
  TracedRay ray = tracedRay(pixel.point, numbers);
  vec3 lifted = pixel.point + pixel.buried * normalize(cross(ray.up, ray.across));
  return mix(1.0, tracedVisibility(lifted, pixel.dx, pixel.dy, pixel.rounding, numbers), tracedIntensities[light]);
}

// As in three.js's own mask, a light casts no shadow where it does not shine.
float tracedMask(TracedPixel pixel, int first, int end) {
  float mask = 1.0;
  for (int light = first; light < min(end, tracedCount); light++) {
    if (tracedReaches(pixel, light)) mask *= tracedShare(pixel, light);
  }
  return mask;
}

float splitplaneShadow(vec3 viewPosition, int light) {
  return tracedMask(tracedPixel(viewPosition, viewPosition), light, light + 1);
}

float splitplaneShadow(vec3 viewPosition) {
  return tracedMask(tracedPixel(viewPosition, viewPosition), 0, tracedCount);
}
`;

/** What the include gives once the shadows are gone. */
export const UNSHADOWED_CHUNK = `
float splitplaneShadow(vec3 viewPosition, int light) { return 1.0; }
float splitplaneShadow(vec3 viewPosition) { return 1.0; }`;

const ONE_LIGHT = 'if (receives && tracedCount > 0) tracedShares[1] = tracedShare(pixel, 0);';

/**
 * Neighbouring pixels run in step, so each goes through only the lights that reach it: they then take as many turns
 * as the most lit of them needs, however many lights there are. `after` links each light to the next of those.
 */
const manyLights = (count: number): string => `
  int after[${count}], next = -1;
  for (int light = ${count - 1}; light >= 0; light--) {
    after[light] = next;
    if (receives && tracedReaches(pixel, light)) next = light;
  }
  if (next < 0) return;
  do {
    tracedShares[next + 1] = tracedShare(pixel, next);
    next = after[next];
  } while (next >= 0);`;

/**
 * three.js unrolls its loops over lights, so every lookup is made before them, from one copy of the code. The first
 * share is for the lights that are not traced.
 */
export const sharesOf = ({ mostLights }: Variant): string => `
float tracedShares[${mostLights + 1}] = float[](${new Array(mostLights + 1).fill('1.0')});

void tracedFindShares(bool receives) {
  TracedPixel pixel = ${PIXEL_HERE};
  ${mostLights === 1 ? ONE_LIGHT : manyLights(mostLights)}
}
`;
