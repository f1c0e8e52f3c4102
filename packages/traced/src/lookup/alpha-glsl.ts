import * as at from '../layout.ts';

/** `tracedAlpha` reads an image at four places, given in its texels; without smooth edges, at the first alone. */
export const alphaGlsl = (smoothEdges: boolean): string => `
uniform sampler2D tracedAtlas;

// Brings places within the image, and measures them from the middle of its first texel.
vec4 tracedWrap(vec4 texel, float size, float mode) {
  float period = mode == ${at.WRAP_MIRROR}.0 ? 2.0 * size : size;
  vec4 place = texel - 0.5, around = period * fract(place * (1.0 / period));
  if (mode == ${at.WRAP_REPEAT}.0) return 0.999999 * around;
  return clamp(mode == ${at.WRAP_MIRROR}.0 ? size - 0.5 - abs(around - size + 0.5) : place, 0.0, size - 1.0);
}

vec4 tracedAlpha(vec4 image, vec4 u, vec4 v) {
  float wrapV = floor(image[${at.IMAGE_WRAP}] / ${at.WRAP_MODES}.0);
  u = tracedWrap(u, image[${at.IMAGE_WIDTH}], image[${at.IMAGE_WRAP}] - ${at.WRAP_MODES}.0 * wrapV);
  v = tracedWrap(v, image[${at.IMAGE_HEIGHT}], wrapV);
  const float PER_STEP = 1.0 / ${at.TILE_STEP}.0;
  vec2 perTexel = 1.0 / tracedSizes.zw;
  vec4 column = floor(u * PER_STEP), row = floor(v * PER_STEP);
  vec4 tile = image[${at.IMAGE_FIRST_TILE}] + row * ceil((image[${at.IMAGE_WIDTH}] - 0.5) * PER_STEP) + column;
  // The whole part is the tile's row in the atlas, and the fraction its place along that.
  vec4 along = tile * (${at.TILE}.0 * perTexel.x);
  u = (u + 0.5 - ${at.TILE_STEP}.0 * column) * perTexel.x + fract(along);
  v = (v + 0.5 - ${at.TILE_STEP}.0 * row + ${at.TILE}.0 * floor(along)) * perTexel.y;
  return vec4(${[...(smoothEdges ? 'xyzw' : 'x')].map((k) => `texture2D(tracedAtlas, vec2(u.${k}, v.${k})).r`)});
}
`;
