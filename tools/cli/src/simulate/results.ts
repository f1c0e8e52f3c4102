import type { Counters } from '@splitplane/hardware-model';
import type { Algorithm } from '@splitplane/volumes';
import type { Measurement } from './simulate-frames.ts';

/** One method's means per frame, as `--json` prints them. */
export interface Result extends Counters {
  readonly algorithm: Algorithm;
  readonly depthBounds: boolean;
  readonly differingShare?: number;
  readonly silhouetteShare?: number;
  readonly perFrame: readonly Counters[];
}

export function summarize(algorithm: Algorithm, frames: readonly Measurement[]): Result {
  const mean = (read: (frame: Measurement) => number | undefined): number =>
    frames.reduce((sum, frame) => sum + (read(frame) ?? 0), 0) / frames.length;
  const share = (name: 'differingShare' | 'silhouetteShare'): number | undefined =>
    frames[0][name] === undefined ? undefined : mean((frame) => frame[name]);
  return {
    algorithm,
    depthBounds: frames.some(({ depthBounds }) => depthBounds),
    tilesProcessed: mean(({ counters }) => counters.tilesProcessed),
    tilesNotCulled: mean(({ counters }) => counters.tilesNotCulled),
    pixelsProcessed: mean(({ counters }) => counters.pixelsProcessed),
    pixelsUpdated: mean(({ counters }) => counters.pixelsUpdated),
    differingShare: share('differingShare'),
    silhouetteShare: share('silhouetteShare'),
    perFrame: frames.map(({ counters }) => counters),
  };
}

/** A method's name in tables and captions. */
export function labelOf({ algorithm, depthBounds }: Result): string {
  return depthBounds ? `${algorithm}+DB` : algorithm;
}
