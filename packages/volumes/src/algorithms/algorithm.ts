import type { Stage } from '@splitplane/geometry/internal';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import type { Light, PassOptions } from '../settings.ts';
import type { ShadowPass } from '../shadow-pass.ts';
import type { View } from '../view/view.ts';
import type { Stream } from '../write-draws/stream.ts';

/** What an algorithm is made with. It reads the stage and the view, and fills the pass. */
export interface PassContext {
  readonly stage: Stage;
  readonly view: View;
  readonly pass: ShadowPass;
  readonly arena: Arena;
}

/** What sets the papers apart: how each has a volume counted. */
export interface Counting {
  /** The draws that are counted on screen. */
  readonly streams: readonly Stream[];
  /** Whether those need the parts' split planes. */
  readonly needsParts?: boolean;
  /** Whether it is a picture of the stored parts, which it then gets from any back end. */
  readonly showsParts?: boolean;
  /** Before a pass's first volume. */
  begin?(): void;
  write(volume: Volume): void;
  /** After its last, when the heap has stopped growing. */
  end?(options: PassOptions): void;
}

/** Takes the stage's casters through every step, into the pass. */
export interface Pipeline {
  run(light: Light, options: PassOptions): void;
  /** Drops what is kept for a light. */
  forget?(light: Light): void;
}
