import { WARM_STEP_SECONDS } from '../schedule.ts';
import { type CanvasOptions, createCanvas, destroyCanvas, readPixels } from './canvas.ts';
import { openScene, type SceneSource } from './open-scene.ts';
import { createPosedScene } from './posed-scene.ts';
import { createShadowedScene, type ShadowSettings } from './shadowed-scene.ts';

export interface Capture {
  /** RGBA, bottom row first. */
  pixels: Uint8Array;
  notes: string[];
}

/** The moment to capture, and how many frames lead up to it, so that whatever is kept between frames is used. */
export interface Shot {
  time: number;
  warm: number;
  /** Which of the scene's lights shines. */
  light: number;
}

export async function captureMask(
  source: SceneSource,
  { time, warm, light }: Shot,
  canvas: CanvasOptions,
  settings: ShadowSettings,
): Promise<Capture> {
  const posed = createPosedScene(await openScene(source, light), canvas.width / canvas.height);
  const regl = createCanvas(canvas);
  try {
    const { drawingBufferWidth: width, drawingBufferHeight: height } = regl._gl;
    if (width !== canvas.width || height !== canvas.height) {
      throw new Error(`This driver gives a canvas of only ${width}x${height}. Ask for a smaller size.`);
    }
    posed.pose(time - warm * WARM_STEP_SECONDS);
    const { shadows, drawFrame } = createShadowedScene(regl, posed, settings);
    for (let framesLeft = warm; framesLeft >= 0; framesLeft--) {
      posed.pose(time - framesLeft * WARM_STEP_SECONDS);
      drawFrame();
    }
    const notes = [...posed.scene.warnings, ...shadows.stats.fallbacks];
    const pixels = readPixels(regl._gl, canvas);
    shadows.dispose();
    if (regl._gl.isContextLost()) throw new Error('The WebGL context was lost while drawing. Ask for a smaller size.');
    return { pixels, notes };
  } finally {
    destroyCanvas(regl);
  }
}
