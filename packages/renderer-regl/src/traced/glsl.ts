import { type GlslOptions, lookupGlsl, ROUNDING } from '@splitplane/traced';

const POSITION_ROUNDING = (ROUNDING / 2).toExponential();

const UNIFORMS = `
uniform highp vec3 tracedOrigin;
uniform float tracedOverhang;`;

const ENTRY_POINTS = `
float tracedShadow(vec3 worldPosition, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${POSITION_ROUNDING} * tracedMost(abs(worldPosition));
  return tracedVisibility(worldPosition - tracedOrigin, dx, dy, rounding, light);
}

float tracedShadow(vec3 worldPosition, mat4 light) {
  return tracedShadow(worldPosition, dFdx(worldPosition), dFdy(worldPosition), light);
}

float tracedShadowFromEye(vec3 offset, vec3 dx, vec3 dy, mat4 light) {
  float rounding = ${POSITION_ROUNDING} * tracedMost(abs(offset));
  return tracedVisibility(offset + tracedFromView[3].xyz, dx, dy, rounding, light);
}

float tracedShadowFromEye(vec3 offset, mat4 light) {
  return tracedShadowFromEye(offset, dFdx(offset), dFdy(offset), light);
}
`;

/**
 * GLSL for the very top of a game's fragment shader. It sets high precision, and declares the uniforms of
 * `renderer.traced.uniforms` and two functions that return how much of a pixel a light reaches, from 0 to 1:
 *
 *     float tracedShadow(vec3 worldPosition, mat4 light)
 *     float tracedShadowFromEye(vec3 offset, mat4 light)
 *
 * `light` is a uniform with the value of `shadows.tracedLight(entity)`. The second takes the world position less the
 * camera's, and so keeps its precision far from the world's origin. Both take the position's derivatives, which are
 * undefined in a branch that only some pixels take. To call one there, take `dFdx` and `dFdy` before the branch, and
 * pass them after the position.
 */
export function tracedGlsl(options?: GlslOptions): string {
  const top = '#extension GL_OES_standard_derivatives : enable\nprecision highp float;';
  return `${top}${UNIFORMS}${lookupGlsl(options, 'tracedOverhang')}${ENTRY_POINTS}`;
}
