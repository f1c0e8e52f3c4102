import { attachShadows } from '@splitplane/renderer-three';
import { readPixels, type Size } from '../page/canvas.ts';
import type { Capture, Shot } from '../page/capture-page.ts';
import type { SceneSource } from '../page/open-scene.ts';
import { WARM_STEP_SECONDS } from '../schedule.ts';
import type { Depth } from './hosts.ts';
import { giveMaskLook } from './mask-look.ts';
import { createRenderer, destroyRenderer } from './renderer.ts';
import { stageFile } from './stage-file.ts';

export interface ThreeSettings {
  depth: Depth;
  /** With `attachShadows`'s default options, a pixel is white if any of it is lit. */
  smoothEdges: boolean;
}

export async function captureMask(
  source: SceneSource,
  { time, warm, light }: Shot,
  size: Size,
  { depth, smoothEdges }: ThreeSettings,
): Promise<Capture> {
  const file = await stageFile(source, size.width / size.height, light);
  giveMaskLook(file);
  const renderer = createRenderer(size, depth);
  try {
    const notes: string[] = [];
    const shadows = attachShadows(renderer, file.scene, { smoothEdges, onWarning: (message) => notes.push(message) });
    for (let framesLeft = warm; framesLeft >= 0; framesLeft--) {
      file.pose(time - framesLeft * WARM_STEP_SECONDS);
      renderer.render(file.scene, file.camera);
    }
    const pixels = readPixels(renderer.getContext(), size);
    shadows.dispose();
    if (renderer.getContext().isContextLost())
      throw new Error('The WebGL context was lost while drawing. Ask for a smaller size.');
    return { pixels, notes };
  } finally {
    destroyRenderer(renderer);
  }
}
