import type { Channel } from '../scene/alpha-images.ts';

export const vertexShader = 'void main() { gl_Position = vec4(position, 1); }';

/** Each pixel takes four texels of a row, which quarters what is read back. */
export const fragmentShaderOf = (channel: Channel): string => `
uniform sampler2D image;
uniform vec2 size;
float at(float x) {
  ivec2 stored = textureSize(image, 0);
  vec2 place = vec2(4.0 * floor(gl_FragCoord.x) + x + 0.5, gl_FragCoord.y) / size;
  return texelFetch(image, min(ivec2(place * vec2(stored)), stored - 1), 0).${channel};
}
void main() { gl_FragColor = vec4(at(0.0), at(1.0), at(2.0), at(3.0)); }`;
