import { float, type GlslOptions, lookupGlsl, POSITION_ROUNDING, SLIDE_GLSL } from '@splitplane/traced';
import { FINE_SUBPIXEL_BITS } from '@splitplane/volumes/internal';

/** What a context does to the positions that reach a fragment shader. */
export interface Rasterizer {
  readonly isMultisampled: boolean;
  readonly subpixelBits: number;
}

const TOP = `#extension GL_OES_standard_derivatives : enable
precision highp float;
uniform highp vec3 tracedOrigin;
uniform highp mat4 tracedToClip;`;

const SLIDE = `
  tracedSlide(offset, rounding, dx, dy, tracedToClip * vec4(offset, 1), tracedToClip * vec4(dx, 0), tracedToClip * vec4(dy, 0));`;

const entryPoints = (slide: string): string => `
float tracedShadow(vec3 worldPosition, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${float(POSITION_ROUNDING)} * tracedMost(abs(worldPosition));
  return tracedVisibility(worldPosition - tracedOrigin, dx, dy, rounding, light);
}

float tracedShadow(vec3 worldPosition, mat4 light) {
  return tracedShadow(worldPosition, dFdx(worldPosition), dFdy(worldPosition), light);
}

float tracedShadowFromEye(vec3 offset, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${float(POSITION_ROUNDING)} * tracedMost(abs(offset));${slide}
  return tracedVisibility(offset + tracedFromView[3].xyz, dx, dy, rounding, light);
}

float tracedShadowFromEye(vec3 offset, mat4 light) {
  return tracedShadowFromEye(offset, dFdx(offset), dFdy(offset), light);
}
`;

/** See `ReglTraced.glsl`. It holds only the corrections that this rasterizer needs, since each costs every pixel. */
export function tracedGlsl({ isMultisampled, subpixelBits }: Rasterizer, options?: GlslOptions): string {
  const isCoarse = subpixelBits < FINE_SUBPIXEL_BITS;
  const lookup = lookupGlsl(options, { isMultisampled, snapping: isCoarse ? 2 ** -subpixelBits : undefined });
  return TOP + lookup + (isCoarse ? SLIDE_GLSL + entryPoints(SLIDE) : entryPoints(''));
}
