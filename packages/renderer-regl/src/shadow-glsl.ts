/**
 * GLSL ES 1.00 functions for a game's fragment shader, to go after its precision statement.
 *
 * `float shadowVisibility(sampler2D mask, vec2 maskSize, int slot)` is 1 where no caster blocks the light in `slot`
 * from this pixel, and 0 elsewhere. Pass the mask's `textures[slot >> 5]` and `size`.
 *
 * `float shadowLambert(vec3 normal, vec3 toLight, float facetSine)` replaces `max(dot(normal, toLight), 0.0)`, for
 * unit vectors, in either mode. Shadow starts at the edges of facets, where a smooth normal may still face the light;
 * this fades to zero before any facet turns away. `facetSine` comes from `measureFacetSine`.
 */
export const SHADOW_GLSL: string = `
float shadowVisibility(sampler2D mask, highp vec2 maskSize, int slot) {
  highp vec2 pixel = gl_FragCoord.xy;
  mediump vec4 bytes = floor(texture2D(mask, pixel / maskSize) * 255.0 + 0.5);
  int channel = slot / 8;
  mediump float bit = float(slot - 8 * channel);
  mediump float byte = dot(bytes, vec4(equal(ivec4(channel - 4 * (channel / 4)), ivec4(0, 1, 2, 3))));
  return step(0.5, fract((byte + 0.5) * exp2(-1.0 - bit)));
}

float shadowLambert(vec3 normal, vec3 toLight, float facetSine) {
  return max(dot(normal, toLight) - facetSine, 0.0) / (1.0 - facetSine);
}
`;
