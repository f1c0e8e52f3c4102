import { createList } from '../number-list.ts';

/** Appends an unsigned LEB128. */
function write(bytes: { push(byte: number): void }, value: number): void {
  let rest = value;
  for (; rest >= 128; rest >>>= 7) bytes.push(128 | (rest & 127));
  bytes.push(rest);
}

/** Encodes each whole number as its step from the one before: 0, -1, 1, -2… become 0, 1, 2, 3… */
export function encodeSteps(values: ArrayLike<number>): Uint8Array {
  const bytes = createList(Int32Array);
  for (let i = 0; i < values.length; i++) {
    const step = values[i] - (values[i - 1] ?? 0);
    write(bytes, step < 0 ? -2 * step - 1 : 2 * step);
  }
  return new Uint8Array(bytes.view());
}

/** Encodes whole numbers as pairs of a run's length and its value. */
export function encodeRuns(values: ArrayLike<number>): Uint8Array {
  const bytes = createList(Int32Array);
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (end < values.length && values[end] === values[start]) end++;
    write(bytes, end - start);
    write(bytes, values[start]);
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
