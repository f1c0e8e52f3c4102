import type { Camera } from '@splitplane/geometry/internal';
import type { TracedData } from './tracer.ts';
import type { Viewport } from './view.ts';

export interface TracedTarget extends Viewport {
  readonly largestTexture: number;
}

/** What a renderer adds to take traced shadows from the ECS system. */
export interface TracedBackEnd {
  /** Starts a view. Returns null while nothing can be drawn, and throws if the GPU lacks something. */
  begin(camera: Camera): TracedTarget | null;
  /** Brings the GPU's copy up to date, and returns how many bytes that took. */
  upload(data: TracedData): number;
  /** Between a renderer's `beginMask` and `endMask`: sets the slot's bit where the light reaches the scene's depth. */
  addToMask?(light: readonly number[], slot: number): void;
}
