import type { BlendingOptions, Regl, Renderbuffer, Texture2D } from 'regl';

export interface ReglRendererOptions {
  /** How many of the top stencil bits belong to the game, 0 to 6. Each halves the count at which `stencil` wraps. */
  reservedStencilBits?: number;
  /** A promise that the game clears the stencil to 0, along with depth, before each `render`. Saves a clear. */
  stencilCleared?: boolean;
  /** The blending that `drawLit` runs under. By default colour is added and alpha is kept. */
  litBlend?: BlendingOptions;
  /** A depth-stencil attachment that already holds the scene's depth, as a G-buffer's does. Replaces `drawDepth`. */
  depthStencil?: Renderbuffer | Texture2D;
}

const MOST_RESERVED_BITS = 6;

export function checkSetup(regl: Regl, { reservedStencilBits = 0, depthStencil }: ReglRendererOptions): void {
  if (typeof regl !== 'function' || !regl._gl) {
    throw new Error("createReglRenderer needs the game's regl instance. Pass what createREGL(…) returned.");
  }
  if ('texStorage2D' in regl._gl) {
    throw new Error(
      "regl was given a WebGL 2 context, on which it draws wrongly. Use canvas.getContext('webgl', { stencil: true }).",
    );
  }
  if (!Number.isInteger(reservedStencilBits) || reservedStencilBits < 0 || reservedStencilBits > MOST_RESERVED_BITS) {
    throw new Error(
      `reservedStencilBits is ${reservedStencilBits}. Give a whole number from 0 to ${MOST_RESERVED_BITS}.`,
    );
  }
  if (depthStencil !== undefined && (depthStencil as { format?: string } | null)?.format !== 'depth stencil') {
    throw new Error(
      "depthStencil is not a regl renderbuffer or texture of format 'depth stencil'. Pass a framebuffer's depthStencil.",
    );
  }
}
