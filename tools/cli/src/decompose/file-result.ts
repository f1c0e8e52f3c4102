import type { Html } from '../html.ts';
import type { Change, FrameChange, Gain } from './compare-frames.ts';
import type { FilePlan } from './plan-files.ts';

export interface FileResult extends FilePlan {
  readonly tolerance: number | null;
  /** Those that are drawn, counting every placement of a mesh. */
  readonly triangles: number;
  readonly castTriangles: Change;
  readonly parts: number;
  /** Before, with the side files that were read. */
  readonly bytes: Change;
  readonly frame: FrameChange | null;
  readonly gain: Gain | null;
  readonly warnings: readonly string[];
  readonly pictures?: Html;
}
