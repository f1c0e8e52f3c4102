import type { ShadowPass, VertexBuffer } from './shadow-pass.ts';

/** What a pass is built for: the viewport's size in pixels, and whether depth can be clamped. */
export interface RenderTarget {
  width: number;
  height: number;
  depthClamp: boolean;
  /** The bits of a pixel that the rasterizer snaps vertices to; 8 unless given. With fewer, depth offsets are larger. */
  subpixelBits?: number;
  /** Set by a back end that culls no tiles by split planes. Each caster is then one part, however it was decomposed. */
  ignoresParts?: boolean;
}

export type DebugView = 'volumes' | 'silhouettes' | 'split-planes' | 'overdraw';

/** `stencil` wraps at 256 layers of shadow, or fewer when bits are reserved. `wide` does not wrap. */
export type Counter = 'stencil' | 'wide';

export interface RendererStats {
  drawCalls: number;
  bytesUploaded: number;
  /** The routes taken because something optional was missing, each as a short fixed sentence. */
  readonly fallbacks: string[];
}

/**
 * A back end, as the ECS system sees it. Calls come inside whatever framebuffer and viewport the game has bound.
 * `drawDepth` draws the game's opaque geometry with its own commands, into whatever the renderer has bound.
 */
export interface ShadowRenderer<Mask = unknown> {
  /** Since `begin`. */
  readonly stats: RendererStats;
  /** Starts a view. Returns null while nothing can be drawn, as when the context is lost. */
  begin(counter: Counter, drawDepth: (() => void) | undefined): RenderTarget | null;
  /** Counts the pass against the bound depth buffer, then calls `drawLit` with only lit pixels writable. */
  drawStencil(pass: ShadowPass, drawLit: () => void): void;
  /** Starts a visibility mask for light slots 0 to `slotCount - 1`, all dark. */
  beginMask(slotCount: number): void;
  addToMask(pass: ShadowPass, slot: number): void;
  endMask(): Mask;
  /** Draws a view of the pass over the picture. */
  drawDebug(pass: ShadowPass, view: DebugView): void;
  /** Frees the renderer's copy of a buffer that no pass will name again. */
  release(buffer: VertexBuffer): void;
  dispose(): void;
}
