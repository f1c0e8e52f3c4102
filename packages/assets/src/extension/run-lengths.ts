import { createList } from '../number-list.ts';

/** Encodes whole numbers as pairs of a run's length and its value, each an unsigned LEB128. */
export function encodeRuns(values: ArrayLike<number>): Uint8Array {
  const bytes = createList(Int32Array);
  function write(value: number): void {
    let rest = value;
    for (; rest >= 128; rest >>>= 7) bytes.push(128 | (rest & 127));
    bytes.push(rest);
  }
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (end < values.length && values[end] === values[start]) end++;
    write(end - start);
    write(values[start]);
  }
  return new Uint8Array(bytes.view());
}

/** Undefined unless `bytes` holds exactly `count` values. */
export function decodeRuns(bytes: Uint8Array, count: number): Uint32Array | undefined {
  const values = new Uint32Array(count);
  let at = 0;
  function read(): number {
    let value = 0;
    for (let scale = 1; at < bytes.length && scale < 2 ** 32; scale *= 128) {
      value += (bytes[at] & 127) * scale;
      if (bytes[at++] < 128) return value;
    }
    return Infinity;
  }
  let filled = 0;
  while (at < bytes.length) {
    const end = filled + read();
    const value = read();
    if (end > count || value >= 2 ** 32) return undefined;
    values.fill(value, filled, end);
    filled = end;
  }
  return filled === count ? values : undefined;
}
