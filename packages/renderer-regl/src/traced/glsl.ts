import { type GlslOptions, lookupGlsl, ROUNDING } from '@splitplane/traced';
import { FINE_SUBPIXEL_BITS } from '@splitplane/volumes/internal';
import { SLIDE_GLSL } from './coarse-rasterizer.ts';

/** What a context does to the positions that reach a fragment shader. */
export interface Rasterizer {
  readonly isMultisampled: boolean;
  readonly subpixelBits: number;
}

const POSITION_ROUNDING = (ROUNDING / 2).toExponential();

const TOP = `#extension GL_OES_standard_derivatives : enable
precision highp float;
uniform highp vec3 tracedOrigin;
uniform float tracedOverhang;`;

// Each step carries the rounding of the positions that it was taken between.
const SLIDE = `
  vec2 steps = tracedSlide(offset, dx, dy);
  offset += steps.x * dx + steps.y * dy;
  rounding *= 1.0 + abs(steps.x) + abs(steps.y);`;

const entryPoints = (slide: string): string => `
float tracedShadow(vec3 worldPosition, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${POSITION_ROUNDING} * tracedMost(abs(worldPosition));
  return tracedVisibility(worldPosition - tracedOrigin, dx, dy, rounding, light);
}

float tracedShadow(vec3 worldPosition, mat4 light) {
  return tracedShadow(worldPosition, dFdx(worldPosition), dFdy(worldPosition), light);
}

float tracedShadowFromEye(vec3 offset, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${POSITION_ROUNDING} * tracedMost(abs(offset));${slide}
  return tracedVisibility(offset + tracedFromView[3].xyz, dx, dy, rounding, light);
}

float tracedShadowFromEye(vec3 offset, mat4 light) {
  return tracedShadowFromEye(offset, dFdx(offset), dFdy(offset), light);
}
`;

/** See `ReglTraced.glsl`. It holds only the corrections that this rasterizer needs, since each costs every pixel. */
export function tracedGlsl({ isMultisampled, subpixelBits }: Rasterizer, options?: GlslOptions): string {
  const isCoarse = subpixelBits < FINE_SUBPIXEL_BITS;
  const lookup = lookupGlsl(options, {
    overhang: isMultisampled ? 'tracedOverhang' : undefined,
    snapping: isCoarse ? 2 ** -subpixelBits : undefined,
  });
  return TOP + lookup + (isCoarse ? SLIDE_GLSL + entryPoints(SLIDE) : entryPoints(''));
}
