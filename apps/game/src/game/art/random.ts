/** A seeded stream of numbers between `low` and `high`, so that the art is the same every time. */
export type Random = (low: number, high: number) => number;

export function createRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + (high - low) * (state / 2 ** 32);
  };
}
