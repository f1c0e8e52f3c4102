// Which moments of a scene the benchmark draws. Each contender meets them in order, never going back.

export interface Turn {
  /** Drawn untimed, so that each timed frame follows one of its own kind. It repeats the moment before the turn. */
  readonly leadIn?: number;
  readonly timed: readonly number[];
}

/** Times in seconds. */
export interface Schedule {
  /** Drawn for as long as the warm-up may last. */
  readonly warmUp: readonly number[];
  /** Always drawn, so that what a method keeps between frames is up to date when timing starts. */
  readonly runUp: readonly number[];
  readonly turns: readonly Turn[];
}

const WARM_UP_FRAMES_PER_TIMED = 4;
const RUN_UP_FRAMES = 4;
const TURN_FRAMES = 4;
/** A game repeats no frame, so with a step the turns have no lead-in, and are longer to make up for it. */
const STEPPED_TURN_FRAMES = 12;
const WARM_STEP_SECONDS = 1 / 30;

/** `frames` timed frames, `step` seconds apart, or else spread over one lap of the path. */
export function planFrames(duration: number, frames: number, step?: number): Schedule {
  const timeOf = (frame: number) => duration + frame * (step ?? duration / frames);
  const times = (first: number, end: number) => Array.from({ length: end - first }, (_, i) => timeOf(first + i));
  const turnFrames = step === undefined ? TURN_FRAMES : STEPPED_TURN_FRAMES;
  const turns: Turn[] = [];
  for (let first = 0; first < frames; first += turnFrames) {
    const timed = times(first, Math.min(frames, first + turnFrames));
    turns.push(step === undefined ? { leadIn: timeOf(first - 1), timed } : { timed });
  }
  return {
    warmUp: times(-RUN_UP_FRAMES - WARM_UP_FRAMES_PER_TIMED * frames, -RUN_UP_FRAMES),
    runUp: times(-RUN_UP_FRAMES, 0),
    turns,
  };
}

/** The moments that `capture` draws: `warm` frames, and then `time` itself. */
export const planCapture = (time: number, warm: number): number[] =>
  Array.from({ length: warm + 1 }, (_, frame) => time - (warm - frame) * WARM_STEP_SECONDS);
