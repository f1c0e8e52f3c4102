import { attachShadows } from '@splitplane/renderer-three';
import { checkContext, readPixels, type Size } from '../page/canvas.ts';
import type { Capture, Shot } from '../page/capture-page.ts';
import type { SceneSource } from '../page/scene-source.ts';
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
  { times, light }: Shot,
  size: Size,
  { depth, smoothEdges }: ThreeSettings,
): Promise<Capture> {
  const file = await stageFile(source, size.width / size.height, light);
  giveMaskLook(file);
  const renderer = createRenderer(size, depth);
  try {
    const notes: string[] = [];
    const shadows = attachShadows(renderer, file.scene, { smoothEdges, onWarning: (message) => notes.push(message) });
    for (const time of times) {
      file.pose(time);
      renderer.render(file.scene, file.camera);
    }
    const pixels = readPixels(renderer.getContext(), size);
    shadows.dispose();
    checkContext(renderer.getContext());
    return { pixels, notes };
  } finally {
    destroyRenderer(renderer);
  }
}
