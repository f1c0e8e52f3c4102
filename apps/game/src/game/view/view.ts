import { createReglRenderer, type ReglRenderer } from '@splitplane/renderer-regl';
import { query } from 'bitecs';
import type { Regl, Vec4 } from 'regl';
import { GLOW } from '../art/palette.ts';
import type { Game } from '../logic/game.ts';
import type { ClearBand } from '../ui/clear-band.ts';
import { type Camera, updateCamera } from './camera.ts';
import { createDrawList } from './draw-list.ts';
import { createHaze } from './haze.ts';
import { createLights, gatherLights } from './lights.ts';
import { LIGHT_BLEND, type LitMaterials, materialMaker } from './materials.ts';
import { DISTANT, HOLES, OUTLINE, PLAIN } from './shaders.ts';
import { createTraced, type Traced } from './traced.ts';
import { createVolumes } from './volumes.ts';

export interface View {
  /** For a new game's shadow system, which disposes of it. */
  createRenderer(): ReglRenderer;
  draw(game: Game, showGoals: boolean): void;
}

const CLEAR = { color: [...GLOW.night, 1] as Vec4, depth: 1, stencil: 0 };

export function createView(regl: Regl, camera: Camera, band: ClearBand): View {
  const matrix = new Float64Array(16);
  const lights = createLights();
  const list = createDrawList(regl, camera);
  const haze = createHaze(regl, camera, matrix, band);
  const createMaterial = materialMaker(regl, camera, lights);
  const holes = createMaterial(HOLES, { depth: { func: 'less' }, colorMask: [false, false, false, false] });
  const outline = createMaterial(OUTLINE, { depth: { func: 'greater', mask: false } });
  const unshadowed = {
    glowing: createMaterial(PLAIN),
    distant: createMaterial(DISTANT),
    tint: createMaterial(PLAIN, {
      blend: { enable: true, func: { src: 'dst color', dst: 'zero' } },
      depth: { mask: false },
    }),
  };
  const volumes = createVolumes(createMaterial, lights, list.lit);
  let renderer: ReglRenderer;
  let traced: Traced;

  function drawSolids({ world, components }: Game, materials: LitMaterials): void {
    const { rigid, skinned, cards } = list.lit;
    holes(cards);
    materials.rigid(rigid);
    materials.cards(cards);
    // Gems and figures show through whatever hides them. This comes before they are drawn, so none shows through itself.
    for (const gem of query(world, [components.Gem])) outline(list.drawableOf(gem));
    outline(skinned);
    materials.skinned(skinned);
  }

  function drawHaze({ world, components, transform, gemsLeft }: Game, showGoals: boolean): void {
    const { Lamp, Halo, Sweep, Gem, Beacon } = components;
    for (const entity of query(world, [Sweep])) {
      transform.read(entity, matrix);
      haze.beam(Lamp[entity]);
    }
    for (const entity of query(world, [Halo])) {
      transform.read(entity, matrix);
      haze.halo(Halo[entity]);
    }
    if (!showGoals) return;
    for (const entity of query(world, [gemsLeft > 0 ? Gem : Beacon])) {
      transform.read(entity, matrix);
      haze.pointer();
    }
  }

  return {
    createRenderer() {
      renderer = createReglRenderer(regl, { litBlend: LIGHT_BLEND, stencilCleared: true });
      traced ??= createTraced(regl, createMaterial, lights, () => renderer);
      return renderer;
    },
    draw(game, showGoals) {
      const { world, components, shadows } = game;
      updateCamera(camera, regl._gl.drawingBufferWidth / regl._gl.drawingBufferHeight);
      gatherLights(lights, game, camera);
      list.update(game);

      if (game.shadowMode === 'traced') {
        shadows.trace(camera);
        traced.writeLights(game);
        regl.clear(CLEAR);
        drawSolids(game, traced.materials);
      } else {
        regl.clear(CLEAR);
        drawSolids(game, volumes.ambient);
        shadows.render(camera, volumes.drawLit);
      }

      // What takes no shadow comes last, so the shadow system need not know of it.
      for (const entity of query(world, [components.Look])) {
        const { finish } = components.Look[entity];
        if (finish !== 'lit') unshadowed[finish](list.drawableOf(entity));
      }
      drawHaze(game, showGoals);
    },
  };
}
