// Shaders that ask how much of each light reaches their pixel.
import { MOST_LAMPS } from './lights.ts';
import { LAMP_GLSL, type Shading } from './shaders.ts';

/** One light, for what no lamp reaches. `lookup` is from `renderer.traced.glsl`. */
export const underTheMoon = (lookup: string): Shading => ({
  header: lookup,
  declarations: 'uniform mat4 moon; varying vec3 worldPosition, moonlight;',
  vertex: 'worldPosition = place; tint = ambient; moonlight = moonlit;',
  pixel: `
    vec3 dx = dFdx(worldPosition), dy = dFdy(worldPosition), color = tint;
    if (moonlight != vec3(0)) color += moonlight * tracedShadow(worldPosition, dx, dy, moon);
    gl_FragColor = vec4(color, 1);`,
});

// Several lights are the rows of a small texture, the moon first, since WebGL 1 lets a pixel pick a texel but not a
// uniform. A row holds the four columns of `shadows.tracedLight`, and then a lamp's beam.
export const BEAM_COLUMN = 4;
export const COLUMNS: number = BEAM_COLUMN + 1;
export const ROWS: number = 1 + MOST_LAMPS;

export const underAllLights = (lookup: string): Shading => ({
  header: `${lookup}
    uniform highp sampler2D lightTable;
    uniform float cones[${MOST_LAMPS}];
    vec4 lightAt(float row, int column) {
      return texture2D(lightTable, (vec2(column, row) + 0.5) / vec2(${COLUMNS}, ${ROWS}));
    }`,
  declarations: `
    ${LAMP_GLSL}
    uniform mat4 toLamps[${MOST_LAMPS}];
    varying vec3 worldPosition, surface, moonlight;
    varying vec4 seen[${MOST_LAMPS}];`,
  vertex: `
    worldPosition = place;
    surface = paint;
    tint = ambient;
    moonlight = moonlit;
    for (int i = 0; i < ${MOST_LAMPS}; i++) seen[i] = seenFrom(toLamps[i], place, facing);`,
  // A lookup is the dear part of a pixel, so the loop turns once for the moon and once for each lamp that reaches it.
  pixel: `
    vec3 dx = dFdx(worldPosition), dy = dFdy(worldPosition), color = tint;
    bool reaches[${MOST_LAMPS}];
    for (int i = 0; i < ${MOST_LAMPS}; i++) reaches[i] = isReached(seen[i], cones[i]);
    float row = 0.0;
    vec4 fromLamp = vec4(1);
    // The break ends this loop. Given the true bound, a driver would unroll it and repeat the lookup's code.
    for (int turn = 0; turn < 1000; turn++) {
      vec4 light = row == 0.0 ? vec4(moonlight, 0) : lamplight(fromLamp, lightAt(row, ${BEAM_COLUMN}), surface);
      mat4 traced = mat4(lightAt(row, 0), lightAt(row, 1), lightAt(row, 2), lightAt(row, 3));
      if (light != vec4(0)) light *= tracedShadow(worldPosition, dx, dy, traced);
      color = light.rgb + color * (1.0 - light.a);

      // Go on to the first later lamp that reaches the pixel. Lamp i is in row i + 1.
      float done = row;
      for (int i = ${MOST_LAMPS - 1}; i >= 0; i--) {
        if (reaches[i] && float(i) >= done) { row = float(i + 1); fromLamp = seen[i]; }
      }
      if (row == done) break;
    }
    gl_FragColor = vec4(color, 1);`,
});
