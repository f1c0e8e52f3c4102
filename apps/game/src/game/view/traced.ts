// With `traced` the scene is drawn once, each thing with a shader for all the lights that may reach it.
import type { ReglRenderer } from '@splitplane/renderer-regl';
import type { EntityId } from 'bitecs';
import type { Regl } from 'regl';
import type { Game } from '../logic/game.ts';
import type { Drawable } from './drawable.ts';
import { type Lights, mayLight } from './lights.ts';
import type { CreateMaterial, LitMaterials, Material } from './materials.ts';
import type { Shading } from './shaders.ts';
import { BEAM_COLUMN, COLUMNS, ROWS, underAllLights, underTheMoon } from './traced-shaders.ts';

function isNearLamp({ lamps, lampCount }: Lights, item: Drawable): boolean {
  for (let i = 0; i < lampCount; i++) if (mayLight(lamps[i], item)) return true;
  return false;
}

/** Draws those that no lamp reaches, and then the others: a change of shader for each thing would cost what it saves. */
function byLamps(lights: Lights, moonlit: Material, lamplit: Material): (items: Drawable[]) => void {
  const far: Drawable[] = [];
  const near: Drawable[] = [];
  return (items) => {
    let farCount = 0;
    let nearCount = 0;
    for (const item of items) {
      if (isNearLamp(lights, item)) near[nearCount++] = item;
      else far[farCount++] = item;
    }
    far.length = farCount;
    near.length = nearCount;
    moonlit(far);
    lamplit(near);
  };
}

export interface Traced {
  /** Call it after `shadows.trace`, before drawing. */
  writeLights(game: Game): void;
  readonly materials: LitMaterials;
}

export function createTraced(
  regl: Regl,
  createMaterial: CreateMaterial,
  lights: Lights,
  renderer: () => ReglRenderer,
): Traced {
  const table = { width: COLUMNS, height: ROWS, data: new Float32Array(4 * COLUMNS * ROWS) };
  const lightTable = regl.texture(table);
  const moon = table.data.subarray(0, 16);
  const uniforms: Record<string, unknown> = { lightTable, moon: () => moon };
  for (const [i, lamp] of lights.lamps.entries()) {
    uniforms[`toLamps[${i}]`] = () => lamp.toLamp;
    uniforms[`cones[${i}]`] = () => lamp.beam[3];
  }
  // Each level has a renderer of its own.
  for (const name of Object.keys(renderer().traced.uniforms)) uniforms[name] = () => renderer().traced.uniforms[name]();

  const writeRow = ({ shadows }: Game, row: number, light: EntityId) =>
    table.data.set(shadows.tracedLight(light), 4 * COLUMNS * row);

  const create = (shading: Shading) => createMaterial(shading, { uniforms });
  const smooth = renderer().traced.glsl();
  const lamplit = create(underAllLights(smooth));
  // A shadow's edge on a leaf is too short to need smoothing, and is cheaper without.
  const hard = renderer().traced.glsl({ smoothEdges: false });

  return {
    materials: {
      rigid: byLamps(lights, create(underTheMoon(smooth)), lamplit),
      cards: byLamps(lights, create(underTheMoon(hard)), create(underAllLights(hard))),
      // Figures cover too few pixels to repay a second shader.
      skinned: lamplit,
    },
    writeLights(game) {
      writeRow(game, 0, lights.moon);
      for (let i = 0; i < lights.lampCount; i++) {
        writeRow(game, i + 1, lights.lamps[i].entity);
        table.data.set(lights.lamps[i].beam, 4 * (COLUMNS * (i + 1) + BEAM_COLUMN));
      }
      lightTable.subimage(table);
    },
  };
}
