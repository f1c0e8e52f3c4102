// Shaders over counts that are kept in textures.

/** Adds the front faces, less the back ones, to a sum of three bytes. */
export const ADD_FACES = `
  uniform sampler2D faces, sums;
  uniform vec2 size;
  vec3 bytes(sampler2D layer) { return floor(texture2D(layer, gl_FragCoord.xy / size).rgb * 255.0 + 0.5); }
  void main() {
    float sum = dot(bytes(sums), vec3(1.0, 256.0, 65536.0)) + dot(bytes(faces), vec3(1.0, -1.0, 0.0));
    gl_FragColor = vec4(mod(floor(sum / vec3(1.0, 256.0, 65536.0)), 256.0) / 255.0, 0.0);
  }`;

/** Keeps the pixels whose `PixelNumbers` are not zero. */
export const DISCARD_ZEROS = `
  uniform sampler2D numbers;
  uniform vec2 size;
  uniform vec3 weights;
  uniform float scale, bias;
  void main() {
    vec3 digits = floor(texture2D(numbers, gl_FragCoord.xy / size).rgb * scale + 0.5);
    if (dot(digits, weights) + bias == 0.0) discard;
    gl_FragColor = vec4(0.0);
  }`;
