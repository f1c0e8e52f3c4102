export type Random = (low: number, high: number) => number;

/** Park and Miller's minimal generator, so that a level is the same every time. */
export function createRandom(seed: number): Random {
  let state = seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
}
