import { WebGLRenderer } from 'three';
import type { Size } from '../page/canvas.ts';
import type { Depth } from './hosts.ts';

export function createRenderer({ width, height }: Size, depth: Depth = 'standard'): WebGLRenderer {
  const renderer = new WebGLRenderer({
    alpha: true,
    preserveDrawingBuffer: true,
    logarithmicDepthBuffer: depth === 'logarithmic',
    reversedDepthBuffer: depth === 'reversed',
  });
  renderer.setSize(width, height, false);
  const { drawingBufferWidth, drawingBufferHeight } = renderer.getContext();
  if (drawingBufferWidth !== width || drawingBufferHeight !== height) {
    throw new Error(
      `This driver gives a canvas of only ${drawingBufferWidth}x${drawingBufferHeight}. Ask for a smaller size.`,
    );
  }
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
