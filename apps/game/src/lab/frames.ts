export interface Frames {
  /** Asks for one frame. */
  request(): void;
  /** While true, frames keep coming. */
  readonly playing: boolean;
  setPlaying(playing: boolean): void;
}

/** After a stall or a hidden tab the animation carries on from where it was. */
const LONGEST_STEP = 0.25;

/** Calls `draw` only when asked to or while playing, with the seconds of animation since the last call. */
export function createFrames(draw: (seconds: number) => void): Frames {
  let requested = false;
  let playing = false;
  let last: number | undefined;

  function request(): void {
    if (!requested) requestAnimationFrame(frame);
    requested = true;
  }

  function frame(now: number): void {
    requested = false;
    const seconds = playing && last !== undefined ? Math.min((now - last) / 1000, LONGEST_STEP) : 0;
    last = playing ? now : undefined;
    draw(seconds);
    if (playing) request();
  }

  return {
    request,
    get playing() {
      return playing;
    },
    setPlaying(next) {
      playing = next;
      request();
    },
  };
}
