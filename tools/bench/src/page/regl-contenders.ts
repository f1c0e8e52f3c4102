import type { Regl } from 'regl';
import type { Contender } from './contender.ts';
import type { PosedScene } from './posed-scene.ts';
import { createSceneDrawer } from './scene-drawer.ts';
import { CLEAR_ALL, createShadowedScene, type ShadowSettings, whiteLamps } from './shadowed-scene.ts';

/** A single forward pass with every light. */
export function createUnshadowed(regl: Regl, posed: PosedScene): Contender {
  const drawer = createSceneDrawer(regl, posed);
  const lamps = whiteLamps(posed);
  return {
    gl: regl._gl,
    draw() {
      drawer.update();
      regl.clear(CLEAR_ALL);
      drawer.draw(lamps);
    },
    counts: () => ({ drawCalls: drawer.drawCalls, bytesUploaded: 0 }),
  };
}

export function createShadowed(regl: Regl, posed: PosedScene, settings: ShadowSettings): Contender {
  const { shadows, drawer, drawFrame } = createShadowedScene(regl, posed, {
    ...settings,
    renderer: { stencilCleared: true },
  });
  return {
    gl: regl._gl,
    draw: drawFrame,
    counts: () => ({
      drawCalls: shadows.stats.drawCalls + drawer.drawCalls,
      bytesUploaded: shadows.stats.bytesUploaded,
    }),
  };
}
