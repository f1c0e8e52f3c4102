/** A growing list of numbers, kept off the JavaScript heap so that large models do not exhaust it. */
export interface NumberList<T extends Float64Array | Int32Array> {
  length: number;
  push(value: number): void;
  /** The numbers so far, not copied. */
  view(): T;
}

export function createList<T extends Float64Array | Int32Array>(Type: new (length: number) => T): NumberList<T> {
  let data = new Type(256);
  return {
    length: 0,
    push(value) {
      if (this.length === data.length) {
        const larger = new Type(2 * data.length);
        larger.set(data);
        data = larger;
      }
      data[this.length++] = value;
    },
    view() {
      return data.subarray(0, this.length) as T;
    },
  };
}
