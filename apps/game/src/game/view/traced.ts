// With `traced` the scene is drawn once, and the shader asks how much of each light reaches its pixel.
import type { ReglRenderer } from '@splitplane/renderer-regl';
import type { EntityId } from 'bitecs';
import type { Regl } from 'regl';
import type { Game } from '../logic/game.ts';
import { type Lights, MOST_LAMPS } from './lights.ts';
import type { CreateMaterial, Material } from './materials.ts';
import { LAMP_GLSL, type Shading } from './shaders.ts';

// The lights are the rows of a small texture, the moon first, since WebGL 1 lets a pixel pick a texel but not a
// uniform. A row holds the four columns of `shadows.tracedLight`, and then a lamp's beam.
const COLUMNS = 5;
const ROWS = 1 + MOST_LAMPS;

const tracedShading = (lookup: string): Shading => ({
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
    // A driver would unroll a bound as low as the true one.
    for (int turn = 0; turn < 1000; turn++) {
      vec4 light = row == 0.0 ? vec4(moonlight, 0) : lamplight(fromLamp, lightAt(row, 4), surface);
      mat4 traced = mat4(lightAt(row, 0), lightAt(row, 1), lightAt(row, 2), lightAt(row, 3));
      if (light != vec4(0)) light *= tracedShadow(worldPosition, dx, dy, traced);
      color = light.rgb + color * (1.0 - light.a);

      float done = row;
      for (int i = ${MOST_LAMPS - 1}; i >= 0; i--) {
        if (reaches[i] && float(i) >= done) { row = float(i + 1); fromLamp = seen[i]; }
      }
      if (row == done) break;
    }
    gl_FragColor = vec4(color, 1);`,
});

export interface Traced {
  /** Call it after `shadows.trace`, before drawing. */
  writeLights(game: Game): void;
  readonly solid: Material;
  /** A shadow's edge on a leaf is too short to need smoothing, and is cheaper without. */
  readonly foliage: Material;
}

export function createTraced(
  regl: Regl,
  createMaterial: CreateMaterial,
  lights: Lights,
  renderer: () => ReglRenderer,
): Traced {
  const table = { width: COLUMNS, height: ROWS, data: new Float32Array(4 * COLUMNS * ROWS) };
  const lightTable = regl.texture(table);
  const uniforms: Record<string, unknown> = { lightTable };
  for (const [i, lamp] of lights.lamps.entries()) {
    uniforms[`toLamps[${i}]`] = () => lamp.toLamp;
    uniforms[`cones[${i}]`] = () => lamp.beam[3];
  }
  // Each level has a renderer of its own.
  for (const name of Object.keys(renderer().traced.uniforms)) uniforms[name] = () => renderer().traced.uniforms[name]();

  const writeRow = ({ shadows }: Game, row: number, light: EntityId) =>
    table.data.set(shadows.tracedLight(light), 4 * COLUMNS * row);

  return {
    solid: createMaterial(tracedShading(renderer().traced.glsl()), { uniforms }),
    foliage: createMaterial(tracedShading(renderer().traced.glsl({ smoothEdges: false })), { uniforms }),
    writeLights(game) {
      writeRow(game, 0, lights.moon);
      for (let i = 0; i < lights.lampCount; i++) {
        writeRow(game, i + 1, lights.lamps[i].entity);
        table.data.set(lights.lamps[i].beam, 4 * COLUMNS * (i + 1) + 16);
      }
      lightTable.subimage(table);
    },
  };
}
