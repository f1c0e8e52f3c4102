import { type GlslOptions, lookupGlsl } from '@splitplane/traced';

/**
 * GLSL for the very top of a game's fragment shader. It sets high precision, and declares the uniforms of
 * `renderer.traced.uniforms` and two functions that return how much of a pixel a light reaches, from 0 to 1:
 *
 *     float tracedShadow(vec3 worldPosition, mat4 light)
 *     float tracedShadowFromEye(vec3 offset, mat4 light)
 *
 * `light` is a uniform with the value of `shadows.tracedLight(entity)`. The second takes the world position less the
 * camera's, and so keeps its precision far from the world's origin. Both take derivatives, so call them outside any branch that differs between pixels.
 */
export function tracedGlsl(options?: GlslOptions): string {
  return `#extension GL_OES_standard_derivatives : enable\nprecision highp float;\n${lookupGlsl(options)}`;
}
