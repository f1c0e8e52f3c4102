// The GLSL that joins the lookup to three.js's shaders.
import { float, lookupGlsl, POSITION_ROUNDING, SLIDE_GLSL } from '@splitplane/traced';
import * as at from '@splitplane/traced/layout';
import { BURIED_GLSL, TERMINATOR_GLSL } from '../scene/shading-glsl.ts';
import { SWIFTSHADER_SNAPPING } from '../scene/swiftshader.ts';
import { LEAST_NORMAL_CHANGE } from '../scene/terminator.ts';
import type { Variant } from './variants.ts';

/** An offset leads from the eye along the world's axes. The square of its `w` is how far the depth buffer is in doubt. */
const OFFSET = `
uniform highp float tracedDepthDoubt;
vec4 tracedOffset(vec3 viewPosition) { return vec4(mat3(tracedFromView) * viewPosition, tracedDepthDoubt * viewPosition.z); }
`;

export const varyingsOf = (way: 'in' | 'out', { isMultisampled, isSwiftShader }: Variant): string => `
${way} highp vec4 vTracedMiddle;
${way} highp float vTracedSize;
${isMultisampled ? `centroid ${way} highp vec4 vTracedCentroid;` : ''}
${isSwiftShader ? `${way} highp vec4 vTracedClip;` : ''}
`;

export const vertexDeclarationsOf = (variant: Variant): string =>
  `\nuniform highp mat4 tracedFromView;${OFFSET}${varyingsOf('out', variant)}`;

/**
 * With MSAA, a pixel's middle may lie outside its triangle and under the next. A centroid never does. llvmpipe scales a
 * centroid by the perspective of the middle, so a 1 goes along to be divided by, in a form that no compiler folds.
 */
const PASS_CENTROID = 'vTracedCentroid = vec4(vTracedMiddle.xyz, 1.0 + 1e-30 * vTracedMiddle.x);';

/**
 * A position is rounded at the size of the largest number on its way, however near the camera it ends. An instance may
 * be far from its mesh's origin, and three.js skins in the world's coordinates.
 */
const PASS_SIZE = `
vTracedSize = length(modelViewMatrix[3].xyz);
#ifdef USE_SKINNING
vTracedSize = max(vTracedSize, length(cameraPosition));
#endif
`;

export const passingOf = (viewPosition: string, { isMultisampled }: Variant): string =>
  `vTracedMiddle = tracedOffset(${viewPosition});${PASS_SIZE}${isMultisampled ? PASS_CENTROID : ''}`;

/** A shader may change `gl_Position` up to its last line, so its own `main` is renamed, and called from this. */
export const MAIN_PASSING_CLIP = '\nvoid main() { tracedMain(); vTracedClip = gl_Position; }';

export function pixelOf({ isMultisampled, isSwiftShader }: Variant): string {
  const pixel = `tracedPixel(${isMultisampled ? 'vTracedCentroid.xyz / vTracedCentroid.w' : 'vTracedMiddle.xyz'}, vTracedMiddle, vTracedSize)`;
  return isSwiftShader ? `tracedSlid(${pixel}, vTracedClip)` : pixel;
}

const SLID = `${SLIDE_GLSL}
TracedPixel tracedSlid(TracedPixel pixel, vec4 clip) {
  tracedSlide(pixel.point, pixel.rounding, pixel.dx, pixel.dy, clip, dFdx(clip), dFdy(clip));
  return pixel;
}`;

/** Once a compiler knows that every light is a sun, it drops the code for lamps. */
const AS_SUN = `numbers[${at.LIGHT_ANCHOR}].w = ${at.SUN_RANGE}.0;`;

/** For toon materials, once three.js has its `geometryNormal`. */
export const terminatorOf = ({ smoothEdges }: Variant): string => `
tracedTerminator = vec4(mat3(tracedFromView) * geometryNormal / (${LEAST_NORMAL_CHANGE}${smoothEdges ? ' + length(fwidth(geometryNormal))' : ''}), 0.5);`;

const lookupOf = (variant: Variant): string =>
  lookupGlsl(variant, {
    isMultisampled: variant.isMultisampled,
    snapping: variant.isSwiftShader ? SWIFTSHADER_SNAPPING : 0,
  }).replaceAll('texture2D(', 'texture(');

export const declarationsOf = (variant: Variant): string => `
${lookupOf(variant)}${BURIED_GLSL}${TERMINATOR_GLSL}${OFFSET}
uniform int tracedCount;
uniform highp mat4 tracedLights[${variant.mostLights}];
uniform float tracedIntensities[${variant.mostLights}];
vec4 tracedTerminator = vec4(0, 0, 0, 1);

struct TracedPixel { vec3 point, dx, dy; float rounding, buried; };
${variant.isSwiftShader ? SLID : ''}

TracedPixel tracedPixel(vec3 offset, vec4 middle, float size) {
  vec3 dx = dFdx(middle.xyz), dy = dFdy(middle.xyz);
  float rounding = ${float(POSITION_ROUNDING)} * max(size, tracedMost(abs(offset)));
  return TracedPixel(offset + tracedFromView[3].xyz, dx, dy, rounding, tracedBuried(middle.w, dx, dy));
}

float tracedShare(TracedPixel pixel, int light) {
  mat4 numbers = tracedLights[light];
  ${variant.hasLamps ? '' : AS_SUN}
  vec3 toLight = tracedToLight(pixel.point, numbers);
  float visibility = tracedVisibility(pixel.point + pixel.buried * toLight, pixel.dx, pixel.dy, pixel.rounding, numbers);
  return mix(1.0, visibility * tracedFacing(tracedTerminator, toLight), tracedIntensities[light]);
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
  return tracedMask(tracedPixel(offset.xyz, offset, 0.0), light, light + 1);
}

float splitplaneShadow(vec3 viewPosition) {
  vec4 offset = tracedOffset(viewPosition);
  return tracedMask(tracedPixel(offset.xyz, offset, 0.0), 0, tracedCount);
}
`;

/** What the include gives once the shadows are gone. */
export const UNSHADOWED_CHUNK = `
float splitplaneShadow(vec3 viewPosition, int light) { return 1.0; }
float splitplaneShadow(vec3 viewPosition) { return 1.0; }`;
