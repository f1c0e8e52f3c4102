import type { Regl } from 'regl';

/**
 * A regl scope for the game's callbacks. regl never leaves a scope whose body throws, which would spoil every
 * later frame, so the error is carried out of the scope and thrown there.
 */
export function createScope(regl: Regl, config: object): (callback: () => void) => void {
  const enter = regl(config);
  const errors: unknown[] = [];
  let current: () => void;
  const run = () => {
    try {
      current();
    } catch (error) {
      errors.push(error);
    }
  };
  return (callback) => {
    current = callback;
    enter(run);
    if (errors.length > 0) throw errors.pop();
  };
}
