/** The items with key k are `order[starts[k]]` up to `order[starts[k + 1]]`, in their first order. */
export interface Buckets {
  readonly starts: Uint32Array;
  readonly order: Uint32Array;
}

export function countingSort(keys: ArrayLike<number>, keyCount: number): Buckets {
  const starts = new Uint32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let k = 0; k < keyCount; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  const order = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[next[keys[i]]++] = i;
  return { starts, order };
}
