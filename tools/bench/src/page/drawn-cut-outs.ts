// Cut-outs for the regl scene drawer. WebGL 1 repeats only textures whose sizes are powers of two, so the shader
// wraps the coordinates, and each texture has a border of one texel from its opposite side to blend with.
import type { AlphaImage, CutOut } from '@splitplane/geometry';
import { materialOfCutOut } from '@splitplane/geometry/internal';
import { mat3 } from 'gl-matrix';
import type { Texture2D, Texture2DOptions } from 'regl';

export const CUT_OUT_UNIFORMS = ['alphaImage', 'imageSize', 'repeats', 'mirrors', 'cutoff', 'uvTransform'] as const;

export type CutOutUniforms = Record<(typeof CUT_OUT_UNIFORMS)[number], Texture2D | number[] | number>;

export const CUT_OUT_GLSL = `
varying vec2 imageUv;
uniform sampler2D alphaImage;
uniform vec2 imageSize, repeats, mirrors;
uniform float cutoff;
bool isHole() {
  vec2 folded = mix(imageUv, 1.0 - abs(1.0 - mod(imageUv, 2.0)), mirrors);
  vec2 texel = mix(clamp(folded * imageSize, vec2(0.5), imageSize - 0.5), fract(imageUv) * imageSize, repeats);
  return texture2D(alphaImage, (texel + 1.0) / (imageSize + 2.0)).a < cutoff;
}`;

export function borderedTexture({ width, height, data }: AlphaImage): Texture2DOptions {
  const bordered = new Uint8Array((width + 2) * (height + 2)).map((_, i) => {
    const x = (i % (width + 2)) - 1;
    const y = Math.floor(i / (width + 2)) - 1;
    return data[((y + height) % height) * width + ((x + width) % width)];
  });
  return { width: width + 2, height: height + 2, data: bordered, format: 'alpha', min: 'linear', mag: 'linear' };
}

export function cutOutUniforms(cutOut: CutOut, alphaImage: Texture2D): CutOutUniforms {
  const { image, cutoff, wrapS, wrapT } = materialOfCutOut(cutOut);
  return {
    alphaImage,
    imageSize: [image.width, image.height],
    repeats: [Number(wrapS === 'repeat'), Number(wrapT === 'repeat')],
    mirrors: [Number(wrapS === 'mirror'), Number(wrapT === 'mirror')],
    cutoff,
    uvTransform: Array.from(cutOut.transform ?? mat3.create()),
  };
}
