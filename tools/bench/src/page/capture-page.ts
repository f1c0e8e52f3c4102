import { type CanvasOptions, checkContext, createCanvas, destroyCanvas, readPixels } from './canvas.ts';
import { openScene } from './open-scene.ts';
import { createPosedScene } from './posed-scene.ts';
import type { SceneSource } from './scene-source.ts';
import { createShadowedScene, type ShadowSettings } from './shadowed-scene.ts';

export interface Capture {
  /** RGBA, bottom row first. */
  pixels: Uint8Array;
  notes: string[];
}

export interface Shot {
  /** The last is captured. Those before it are drawn so that whatever is kept between frames is used. */
  times: number[];
  /** Which of the scene's lights shines. */
  light: number;
}

export async function captureMask(
  source: SceneSource,
  { times, light }: Shot,
  canvas: CanvasOptions,
  settings: ShadowSettings,
): Promise<Capture> {
  const posed = createPosedScene(await openScene(source, light), canvas.width / canvas.height);
  const regl = createCanvas(canvas);
  try {
    posed.pose(times[0]);
    const { shadows, drawFrame } = createShadowedScene(regl, posed, settings);
    for (const time of times) {
      posed.pose(time);
      drawFrame();
    }
    const notes = [...posed.scene.warnings, ...shadows.stats.fallbacks];
    const pixels = readPixels(regl._gl, canvas);
    shadows.dispose();
    checkContext(regl._gl);
    return { pixels, notes };
  } finally {
    destroyCanvas(regl);
  }
}
