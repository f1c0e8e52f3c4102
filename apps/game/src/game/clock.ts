import { STEP } from './logic/game.ts';

/** After a longer stall the game slows down, and does not leap. */
export const MOST_STEPS_A_FRAME = 15;

/** Calls `onFrame` with the number of fixed steps that are due, on every display frame that has any. */
export function startClock(onFrame: (steps: number) => void): void {
  let steppedTo: number | undefined;
  requestAnimationFrame(function tick(milliseconds) {
    const now = milliseconds / 1000;
    steppedTo ??= now - STEP;
    // Rounding keeps a 60 Hz display at one step a frame, despite jitter.
    const steps = Math.round((now - steppedTo) / STEP);
    steppedTo += steps * STEP;
    if (steps > 0) onFrame(Math.min(steps, MOST_STEPS_A_FRAME));
    requestAnimationFrame(tick);
  });
}
