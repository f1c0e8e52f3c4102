import * as at from '../layout.ts';

/** `tracedAlpha` reads an image at four places, given in its texels; without smooth edges, at the first alone. */
export const alphaGlsl = (smoothEdges: boolean): string => `
uniform sampler2D tracedAtlas;

// From the middle of the image's first texel.
vec4 tracedWrap(vec4 texel, float size, float mode) {
  vec4 folded = mode == ${at.WRAP_MIRROR}.0 ? size - abs(mod(texel, 2.0 * size) - size) : texel;
  return mode == ${at.WRAP_REPEAT}.0 ? clamp(mod(texel - 0.5, size), 0.0, size - 0.002) : clamp(folded - 0.5, 0.0, size - 1.0);
}

vec4 tracedAlpha(vec4 image, vec4 u, vec4 v) {
  float wrapV = floor(image[${at.IMAGE_WRAP}] / ${at.WRAP_MODES}.0);
  u = tracedWrap(u, image[${at.IMAGE_WIDTH}], image[${at.IMAGE_WRAP}] - ${at.WRAP_MODES}.0 * wrapV);
  v = tracedWrap(v, image[${at.IMAGE_HEIGHT}], wrapV);
  vec4 column = floor(u / ${at.TILE_STEP}.0), row = floor(v / ${at.TILE_STEP}.0);
  vec4 tile = image[${at.IMAGE_FIRST_TILE}] + row * ceil((image[${at.IMAGE_WIDTH}] - 0.5) / ${at.TILE_STEP}.0) + column;
  vec4 shelf = floor(tile * ${at.TILE}.0 / tracedSizes.z);
  u = (u + 0.5 - ${at.TILE_STEP}.0 * column + (${at.TILE}.0 * tile - shelf * tracedSizes.z)) / tracedSizes.z;
  v = (v + 0.5 - ${at.TILE_STEP}.0 * row + ${at.TILE}.0 * shelf) / tracedSizes.w;
  return vec4(${[...(smoothEdges ? 'xyzw' : 'x')].map((k) => `texture2D(tracedAtlas, vec2(u.${k}, v.${k})).r`)});
}
`;
