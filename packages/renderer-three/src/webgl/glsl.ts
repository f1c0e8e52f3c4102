// The GLSL that joins the lookup to three.js's shaders.
import { lookupGlsl, ROUNDING } from '@splitplane/traced';
import type { LIGHT_KINDS } from '../scene/lights.ts';

/** What a receiver's shader is compiled for. */
export interface Variant {
  /** Differs between attachments too, since a program that three.js has kept may have lost our uniforms. */
  readonly key: string;
  readonly smoothEdges: boolean;
  readonly cutOuts: boolean;
  readonly mostLights: number;
}

export type LightKind = (typeof LIGHT_KINDS)[number];

/** However coarse the depth buffer is, a blocker this many pixels' widths away still blocks. */
const MOST_BURIED_PIXELS = '1.0';
const COUNTS = {
  Directional: 'NUM_DIR_LIGHTS',
  Spot: 'NUM_SPOT_LIGHTS',
  Point: 'NUM_POINT_LIGHTS',
  Sun: 'NUM_SUN_LIGHTS',
};

/** An offset leads from the eye along the world's axes. The square of its `w` is how far the depth buffer is in doubt. */
const OFFSET = `
uniform highp float tracedDepthDoubt;
vec4 tracedOffset(vec3 viewPosition) { return vec4(mat3(tracedFromView) * viewPosition, tracedDepthDoubt * viewPosition.z); }
`;

/** With MSAA, a pixel's middle may lie outside its triangle and under the next. A centroid never does. */
export const varyingsOf = (way: 'in' | 'out'): string =>
  `centroid ${way} highp vec4 vTracedCentroid;\n${way} highp vec3 vTracedMiddle;\n`;

export const VERTEX_DECLARATIONS: string = `\nuniform highp mat4 tracedFromView;${OFFSET}${varyingsOf('out')}`;
export const passingOf = (viewPosition: string): string =>
  `vTracedCentroid = tracedOffset(${viewPosition});\nvTracedMiddle = vTracedCentroid.xyz;`;
export const PIXEL_HERE = 'tracedPixel(vTracedCentroid, vTracedMiddle)';

export const declarationsOf = (variant: Variant): string => `
${lookupGlsl(variant).replaceAll('texture2D(', 'texture(')}${OFFSET}
uniform int tracedCount;
uniform highp mat4 tracedLights[${variant.mostLights}];
uniform float tracedIntensities[${variant.mostLights}];

struct TracedPixel { vec3 point, dx, dy; float rounding, buried; };

TracedPixel tracedPixel(vec4 offset, vec3 middle) {
  vec3 dx = dFdx(middle), dy = dFdy(middle);
  float rounding = ${(ROUNDING / 2).toExponential()} * tracedMost(abs(offset.xyz));
  // A face buried less deeply than the depth buffer resolves may win the depth test, and must not show as a dark speck.
  float buried = min(offset.w * offset.w, ${MOST_BURIED_PIXELS} * min(length(dx), length(dy)));
  return TracedPixel(offset.xyz + tracedFromView[3].xyz, dx, dy, rounding, buried);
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
    if (tracedRay(pixel.point, tracedLights[light]).reaches) mask *= tracedShare(pixel, light);
  }
  return mask;
}

float splitplaneShadow(vec3 viewPosition, int light) {
  vec4 offset = tracedOffset(viewPosition);
  return tracedMask(tracedPixel(offset, offset.xyz), light, light + 1);
}

float splitplaneShadow(vec3 viewPosition) {
  vec4 offset = tracedOffset(viewPosition);
  return tracedMask(tracedPixel(offset, offset.xyz), 0, tracedCount);
}
`;

/** What the include gives once the shadows are gone. */
export const UNSHADOWED_CHUNK = `
float splitplaneShadow(vec3 viewPosition, int light) { return 1.0; }
float splitplaneShadow(vec3 viewPosition) { return 1.0; }`;

/** Each of three.js's lights has a slot among the shares. The first is for the lights that are not traced. */
export const sharesOf = ({ mostLights }: Variant, kinds: readonly LightKind[]): string => `
float tracedShares[${mostLights + 1}] = float[](${new Array(mostLights + 1).fill('1.0')});
void tracedFindShares(vec3 normal);
${kinds.map((kind) => `#if ${COUNTS[kind]} > 0\nuniform int traced${kind}Slots[${COUNTS[kind]}];\n#endif\n`).join('')}`;

/** Marks the lights that could brighten the pixel with a share below 0. */
const markingOf = (kind: LightKind): string => `
  #if ${COUNTS[kind]} > 0
  #pragma unroll_loop_start
  for ( int i = 0; i < ${COUNTS[kind]}; i ++ ) {
    get${kind}LightInfo(${kind.toLowerCase()}Lights[ i ], ${kind === 'Spot' || kind === 'Point' ? '-vViewPosition, ' : ''}incident);
    tracedShares[traced${kind}Slots[ i ]] = incident.visible && dot(normal, incident.direction) >= 0.0 ? -1.0 : 0.0;
  }
  #pragma unroll_loop_end
  #endif`;

const ONE_LIGHT = 'if (tracedShares[1] < 0.0) tracedShares[1] = tracedShare(pixel, 0);';

/**
 * Neighbouring pixels run in step, so each goes through only its own marked lights: they then take as many turns as
 * the most lit of them needs, however many lights there are. `after` links each light to the next that is marked.
 */
const manyLights = (count: number): string => `
  int after[${count}], next = -1;
  for (int light = ${count - 1}; light >= 0; light--) {
    after[light] = next;
    if (tracedShares[light + 1] < 0.0) next = light;
  }
  if (next < 0) return;
  do {
    tracedShares[next + 1] = tracedShare(pixel, next);
    next = after[next];
  } while (next >= 0);`;

/**
 * three.js unrolls its loops over lights, so every lookup is made before them, from one copy of the code. None is made
 * for a light behind `normal`; give it zero where such a light may still show. This goes last, after three.js's lights.
 */
export const findSharesOf = ({ mostLights }: Variant, kinds: readonly LightKind[]): string => `
void tracedFindShares(vec3 normal) {
  TracedPixel pixel = ${PIXEL_HERE};
  IncidentLight incident;
  ${kinds.map(markingOf).join('')}
  tracedShares[0] = 1.0;
  ${mostLights === 1 ? ONE_LIGHT : manyLights(mostLights)}
}
`;
