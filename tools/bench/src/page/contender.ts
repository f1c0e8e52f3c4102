import type { Gl } from './canvas.ts';

/** One way of drawing a frame of the benchmark. */
export interface Contender {
  readonly gl: Gl;
  /** Untimed work that a game would not do each frame. */
  prepare?(): void;
  /** Draws the scene's present pose. */
  draw(): void;
  /** Of the last frame. */
  counts(): { drawCalls: number; bytesUploaded: number };
  /** Picks the settings that `countErrors`, which draws a frame, likes best, and describes them. */
  tune?(countErrors: () => number): string;
}
