import { WebGLRenderer } from 'three';
import { checkSize, type Size } from '../page/canvas.ts';
import type { Depth } from './hosts.ts';

export function createRenderer(size: Size, depth: Depth = 'standard'): WebGLRenderer {
  const renderer = new WebGLRenderer({
    alpha: true,
    preserveDrawingBuffer: true,
    logarithmicDepthBuffer: depth === 'logarithmic',
    reversedDepthBuffer: depth === 'reversed',
  });
  renderer.setSize(size.width, size.height, false);
  checkSize(renderer.getContext(), size);
  if (depth === 'reversed' && !renderer.capabilities.reversedDepthBuffer) {
    throw new Error('This driver lacks EXT_clip_control, which reversed depth needs. Try the other --driver.');
  }
  return renderer;
}

/** Frees the context at once: a browser keeps only a few alive. */
export function destroyRenderer(renderer: WebGLRenderer): void {
  renderer.dispose();
  renderer.forceContextLoss();
}
