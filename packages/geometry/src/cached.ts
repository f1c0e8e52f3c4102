export type Cached<Key, Value, Context = void> = (key: Key, context: Context) => Value;

/** Calls `make` when a key is first asked for, and keeps the result for as long as the key lives. */
export function cached<Key extends object, Value, Context = void>(
  make: Cached<Key, Value, Context>,
): Cached<Key, Value, Context> {
  const made = new WeakMap<Key, Value>();
  return (key, context) => {
    let value = made.get(key);
    if (value === undefined) {
      value = make(key, context);
      made.set(key, value);
    }
    return value;
  };
}
