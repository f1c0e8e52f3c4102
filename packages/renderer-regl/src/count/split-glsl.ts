// Each vertex carries its part's number, but WebGL 1 has no flat varyings. Interpolation disturbs a constant, by a lot
// across a thin or deep triangle, and a part whose triangles disagree on one pixel miscounts it. So each of the
// number's four hexadecimal digits d travels as 2^d, which can be a quarter off and still be read. The two low digits
// are the column of the part's texel in `planes`, and the two high ones its row.
export const SPLIT_TEST = `
  uniform sampler2D planes, depthBytes;
  uniform vec2 planesSize, screenSize;
  uniform vec4 viewport;
  uniform bool keepZPass;
  varying vec4 streamed;
  bool inRegion() {
    vec4 digits = floor(log2(streamed) + 0.5);
    vec4 plane = texture2D(planes, (digits.xz + 16.0 * digits.yw + 0.5) / planesSize);
    float depth = dot(texture2D(depthBytes, gl_FragCoord.xy / screenSize).rgb, 255.0 / vec3(256.0, 65536.0, 16777216.0));
    vec3 surface = 2.0 * vec3((gl_FragCoord.xy - viewport.xy) / viewport.zw, depth) - 1.0;
    return (dot(plane, vec4(surface, 1.0)) < 0.0) == keepZPass;
  }`;

// A texture cannot be read while it is the depth buffer, as it is in mask mode.
export const COPY_DEPTH = `
  uniform sampler2D depth;
  uniform vec2 screenSize;
  void main() {
    float whole = min(floor(texture2D(depth, gl_FragCoord.xy / screenSize).r * 16777216.0), 16777215.0);
    gl_FragColor = vec4(mod(floor(whole / vec3(65536.0, 256.0, 1.0)), 256.0) / 255.0, 0.0);
  }`;
