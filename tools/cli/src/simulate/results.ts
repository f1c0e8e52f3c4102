import type { Counters, TracedCounters } from '@splitplane/hardware-model';
import type { Algorithm } from './flags.ts';
import type { Measurement } from './simulate-frames.ts';

/** Means per frame, but `worstTests` and `bytesHeld` are the most in any. */
export interface TracedResult extends TracedCounters {
  /** Over the pixels looked up. */
  readonly meanTests: number;
}

/** One method's means per frame, as `--json` prints them. */
export interface Result extends Counters, Partial<TracedResult> {
  readonly algorithm: Algorithm;
  readonly depthBounds: boolean;
  readonly differingShare?: number;
  readonly silhouetteShare?: number;
  readonly perFrame: readonly (Counters & Partial<TracedCounters>)[];
}

function summarizeTraced(frames: readonly TracedCounters[]): TracedResult | undefined {
  if (frames.length === 0) return undefined;
  const mean = (name: keyof TracedCounters): number =>
    frames.reduce((sum, frame) => sum + frame[name], 0) / frames.length;
  const most = (name: keyof TracedCounters): number => frames.reduce((top, frame) => Math.max(top, frame[name]), 0);
  return {
    pixelsLookedUp: mean('pixelsLookedUp'),
    pixelsDecidedByCell: mean('pixelsDecidedByCell'),
    triangleTests: mean('triangleTests'),
    meanTests: mean('triangleTests') / mean('pixelsLookedUp') || 0,
    worstTests: most('worstTests'),
    lockstepTests: mean('lockstepTests'),
    texelsRead: mean('texelsRead'),
    trianglesBuilt: mean('trianglesBuilt'),
    bytesHeld: most('bytesHeld'),
    bytesUploaded: mean('bytesUploaded'),
  };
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
    ...summarizeTraced(frames.flatMap(({ traced }) => traced ?? [])),
    perFrame: frames.map(({ counters, traced }) => ({ ...counters, ...traced })),
  };
}

export const isTraced = (result: Result): result is Result & TracedResult => result.algorithm === 'traced';

/** A method's name in tables and captions. */
export function labelOf({ algorithm, depthBounds }: Result): string {
  return depthBounds ? `${algorithm}+DB` : algorithm;
}
