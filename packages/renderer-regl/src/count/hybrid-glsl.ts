// Sorts pixels by a shadow map. One is on a silhouette where the four texels around it disagree.

export const FACES: readonly number[] = [0, 1, 2, 3, 4, 5];
/** The faces lie in one texture, this many to a row. */
export const ATLAS_COLUMNS = 3;

/** Its `deviceToFace` takes a device z less 1. */
export const CLASSIFY: string = `
  uniform sampler2D sceneDepth, atlas;
  uniform mat4 deviceToFace[${FACES.length}];
  uniform vec4 viewport;
  uniform vec2 screenSize, atlasSize;
  uniform float faceSize, faceCount;
  const vec4 LIT = vec4(0.0), DARK = vec4(1.0, 0.0, 0.0, 0.0), SILHOUETTE = vec4(0.0, 1.0, 0.0, 0.0);

  float mapAt(vec2 texel) { return texture2D(atlas, (texel + 0.5) / atlasSize).r; }

  vec4 classify() {
    float depth = texture2D(sceneDepth, gl_FragCoord.xy / screenSize).r;
    if (depth == 1.0) return LIT;
    vec4 surface = vec4(2.0 * vec3((gl_FragCoord.xy - viewport.xy) / viewport.zw, depth - 0.5) - 1.0, 1.0);
    float face = -1.0;
    vec4 seen;
    for (int i = ${FACES.length - 1}; i >= 0; i--) {
      vec4 p = deviceToFace[i] * surface;
      if (float(i) < faceCount && p.w > 0.0 && max(abs(p.x), abs(p.y)) <= p.w) {
        face = float(i);
        seen = p;
      }
    }
    if (face < 0.0) return LIT;
    vec3 inMap = 0.5 * seen.xyz / seen.w + 0.5;
    vec2 texel = floor(inMap.xy * faceSize - 0.5);
    if (min(texel.x, texel.y) < 0.0 || max(texel.x, texel.y) > faceSize - 2.0) return SILHOUETTE;
    float row = floor((face + 0.5) / ${ATLAS_COLUMNS}.0);
    texel += faceSize * vec2(face - ${ATLAS_COLUMNS}.0 * row, row);
    vec4 stored = vec4(mapAt(texel), mapAt(texel + vec2(1.0, 0.0)), mapAt(texel + vec2(0.0, 1.0)), mapAt(texel + 1.0));
    bvec4 blocked = lessThan(stored, vec4(min(inMap.z, 0.9999998)));
    return all(blocked) ? DARK : any(blocked) ? SILHOUETTE : LIT;
  }

  void main() { gl_FragColor = classify(); }`;

// A pixel's centre cannot speak for all its samples where the class changes nearby.
export const WIDEN = `
  uniform sampler2D classes;
  uniform vec2 screenSize;
  vec4 classAt(int x, int y) { return texture2D(classes, (gl_FragCoord.xy + vec2(x, y)) / screenSize); }
  void main() {
    vec4 centre = classAt(0, 0);
    gl_FragColor = centre;
    for (int y = -1; y <= 1; y++) {
      for (int x = -1; x <= 1; x++) if (classAt(x, y) != centre) gl_FragColor = vec4(0.0, 1.0, 0.0, 0.0);
    }
  }`;
