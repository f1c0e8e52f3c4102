import * as at from '../layout.ts';

// The samples take turns in a loop. A software driver runs both sides of every branch, but it does end a loop that no
// pixel needs, so a test that hits no cut-out pays for one read and not for four.
const EACH_SAMPLE = `
  vec4 alphas = vec4(0), turn = vec4(1, 0, 0, 0);
  // The true bound is 4, but a driver would unroll that.
  for (int i = 0; i < 1000; i++) {
    alphas += turn * tracedAlphaAt(image, u.x, v.x);
    wanted = vec4(wanted.yzw, 0);
    if (wanted == vec4(0)) break;
    turn = turn.wxyz;
    u = u.yzwx;
    v = v.yzwx;
  }
  return alphas;`;

/**
 * `tracedAlpha` reads an image at those of four places, given in its texels, that are `wanted`; without smooth edges,
 * at the first alone.
 */
export const alphaGlsl = (smoothEdges: boolean): string => `
uniform sampler2D tracedAtlas;

// Brings places within the image, and measures them from the middle of its first texel.
float tracedWrap(float texel, float size, float mode) {
  float period = mode == ${at.WRAP_MIRROR}.0 ? 2.0 * size : size;
  float place = texel - 0.5, around = period * fract(place * (1.0 / period));
  if (mode == ${at.WRAP_REPEAT}.0) return 0.999999 * around;
  return clamp(mode == ${at.WRAP_MIRROR}.0 ? size - 0.5 - abs(around - size + 0.5) : place, 0.0, size - 1.0);
}

float tracedAlphaAt(vec4 image, float u, float v) {
  float wrapV = floor(image[${at.IMAGE_WRAP}] / ${at.WRAP_MODES}.0);
  u = tracedWrap(u, image[${at.IMAGE_WIDTH}], image[${at.IMAGE_WRAP}] - ${at.WRAP_MODES}.0 * wrapV);
  v = tracedWrap(v, image[${at.IMAGE_HEIGHT}], wrapV);
  const float PER_STEP = 1.0 / ${at.TILE_STEP}.0;
  vec2 perTexel = 1.0 / tracedSizes.zw;
  float column = floor(u * PER_STEP), row = floor(v * PER_STEP);
  float tile = image[${at.IMAGE_FIRST_TILE}] + row * ceil((image[${at.IMAGE_WIDTH}] - 0.5) * PER_STEP) + column;
  // The whole part is the tile's row in the atlas, and the fraction its place along that.
  float along = tile * (${at.TILE}.0 * perTexel.x);
  u = (u + 0.5 - ${at.TILE_STEP}.0 * column) * perTexel.x + fract(along);
  v = (v + 0.5 - ${at.TILE_STEP}.0 * row + ${at.TILE}.0 * floor(along)) * perTexel.y;
  return texture2D(tracedAtlas, vec2(u, v)).r;
}

vec4 tracedAlpha(vec4 image, vec4 u, vec4 v, vec4 wanted) {${smoothEdges ? EACH_SAMPLE : ' return vec4(tracedAlphaAt(image, u.x, v.x));'}
}
`;
