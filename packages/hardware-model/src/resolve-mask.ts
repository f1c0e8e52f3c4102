import { rowStart } from './depth-buffer.ts';
import { BACKGROUND, REACHED } from './draw-scene.ts';
import type { Gpu } from './gpu.ts';

/**
 * Turns the last pass's counts into RGBA: white where lit, black where not, and clear on the background. Returns
 * how many pixels are lit only because the stencil wrapped.
 */
export function resolveMask({ frame, scissor }: Gpu, out: Uint8ClampedArray): number {
  const { counts, depth } = frame;
  const { width, height, tags } = depth;
  // Wrapping at every step and wrapping once at the end leave the same eight bits.
  const bits = frame.settings.counter === 'stencil' ? 0xff : -1;
  let wrapped = 0;
  for (let y = 0; y < height; y++) {
    const right = y >= scissor.bottom && y < scissor.top ? scissor.right : 0;
    for (let x = 0, at = rowStart(depth, y); x < width; x++, at++) {
      const lit = tags[at] === REACHED && (counts[at] & bits) === 0 && x >= scissor.left && x < right;
      if (lit && counts[at] !== 0) wrapped++;
      const shade = lit ? 255 : 0;
      out[4 * at] = shade;
      out[4 * at + 1] = shade;
      out[4 * at + 2] = shade;
      out[4 * at + 3] = tags[at] === BACKGROUND ? 0 : 255;
    }
  }
  return wrapped;
}
