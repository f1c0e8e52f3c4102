// three.js announces few of its changes, so whatever a result was made from is looked at again in every render.
import { cached } from '@splitplane/geometry/internal';

/** Remembers a sequence of values. Show it the same ones, in the same order, and it allocates nothing. */
export interface Watch {
  readonly values: unknown[];
  seen: number;
  differs: boolean;
}

export const createWatch = (): Watch => ({ values: [], seen: 0, differs: false });

export function see(watch: Watch, value: unknown): void {
  const at = watch.seen++;
  if (at < watch.values.length && Object.is(watch.values[at], value)) return;
  watch.values[at] = value;
  watch.differs = true;
}

/** For fractions, which an engine would box on their way into `see`. */
export function seeNumbers(watch: Watch, numbers: readonly number[]): void {
  for (let i = 0; i < numbers.length; i++) {
    if (watch.values[watch.seen] === numbers[i]) watch.seen++;
    else see(watch, numbers[i]);
  }
}

/** Ends a sequence, and returns whether it differs from the one before. */
export function hasChanged(watch: Watch): boolean {
  const changed = watch.differs || watch.seen !== watch.values.length;
  if (changed) watch.values.length = watch.seen;
  watch.seen = 0;
  watch.differs = false;
  return changed;
}

/** Makes a function that gives two watches the same key when they last saw the same values. */
export function createWatchKeys(): (watch: Watch) => string {
  let nextId = 0;
  const idOf = cached(() => `#${nextId++}`);
  const keyOf = (value: unknown): unknown => (typeof value === 'object' && value ? idOf(value) : value);
  return ({ values }) => values.map(keyOf).join();
}

/** Copies the matrix at `start` to `out` at `to`, and returns whether it differed from what was there. */
export function copyMatrix(out: Float64Array, to: number, from: ArrayLike<number>, start: number): boolean {
  let same = 0;
  while (same < 16 && out[to + same] === from[start + same]) same++;
  for (let i = same; i < 16; i++) out[to + i] = from[start + i];
  return same < 16;
}

export function areSame(a: ArrayLike<unknown> = [], b: ArrayLike<unknown> = []): boolean {
  let same = a.length === b.length;
  for (let i = 0; same && i < a.length; i++) same = a[i] === b[i];
  return same;
}
