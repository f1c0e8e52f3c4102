import * as at from '../layout.ts';
import { float } from './float.ts';
import { ALPHA_ROUNDING } from './tolerances.ts';

// The samples take turns in a loop. A software driver runs both sides of every branch, but it does end a loop that no
// pixel needs, so a walk that hits no cut-out pays for one sample and not for four.
const EACH_SAMPLE = `
  vec4 alphas = vec4(0), turn = vec4(1, 0, 0, 0);
  // The true bound is 4, but a driver would unroll that.
  for (float i = 0.0; i < 1e3; i++) {
    alphas += turn * tracedAlphaAt(image, u.x, v.x);
    wanted = vec4(wanted.yzw, 0);
    if (wanted == vec4(0)) break;
    turn = turn.wxyz;
    u = u.yzwx;
    v = v.yzwx;
  }
  return alphas;`;

/** `tracedOpaque` gives 1 for each of the samples `wanted` at which the cut-out that was hit has no hole. */
export const alphaGlsl = (smoothEdges: boolean): string => `
uniform highp sampler2D tracedAtlas;

// Brings a u or a v within the image, and measures it in texels from the middle of the border.
float tracedWrap(float u, float size, float mode) {
  if (mode == ${at.WRAP_REPEAT}.0) return size * fract(u) + 0.5;
  return clamp(size * (mode == ${at.WRAP_MIRROR}.0 ? 1.0 - abs(mod(u, 2.0) - 1.0) : u) + 0.5, 1.0, size);
}

vec4 tracedStrip(vec4 image, float strip) {
  float rows = strip * tracedSizes.z;
  return texture2D(tracedAtlas, vec2(fract(rows) + 0.5 * tracedSizes.z, (image[${at.IMAGE_FIRST_ROW}] + 0.5 + floor(rows)) * tracedSizes.w));
}

float tracedAlphaAt(vec4 image, float u, float v) {
  float wrapV = floor(image[${at.IMAGE_WRAP}] / ${at.WRAP_MODES}.0);
  float x = tracedWrap(u, image[${at.IMAGE_WIDTH}], image[${at.IMAGE_WRAP}] - ${at.WRAP_MODES}.0 * wrapV), y = tracedWrap(v, image[${at.IMAGE_HEIGHT}], wrapV);
  const float STEP = ${at.STRIP_STEP}.0;
  float across = ceil((image[${at.IMAGE_WIDTH}] + 0.5) / STEP), column = floor(x * (1.0 / STEP)), strip = floor(y) * across + column;
  vec4 alphas = mix(tracedStrip(image, strip), tracedStrip(image, strip + across), fract(y));
  return alphas.x + dot(alphas.yzw - alphas.xyz, clamp(x - STEP * column - vec3(0, 1, 2), 0.0, 1.0));
}

vec4 tracedAlpha(vec4 image, vec4 u, vec4 v, vec4 wanted) {${smoothEdges ? EACH_SAMPLE : ' return vec4(tracedAlphaAt(image, u.x, v.x));'}
}

vec4 tracedOpaque(TracedHit hit, vec4 wanted) {
  vec4 vs = tracedTexel(hit.address + ${at.CUT_OUT_V}.0), image = tracedTexel(hit.address + ${at.CUT_OUT_IMAGE}.0);
  vec4 perArea = 1.0 / (hit.weightA + hit.weightB + hit.weightC);
  vec4 u = (hit.weightA * hit.u.x + hit.weightB * hit.u.y + hit.weightC * hit.u.z) * perArea;
  vec4 v = (hit.weightA * vs.x + hit.weightB * vs.y + hit.weightC * vs.z) * perArea;
  return wanted * step(vs[${at.CUT_OUT_CUTOFF}] - ${float(ALPHA_ROUNDING)}, tracedAlpha(image, u, v, wanted));
}
`;
