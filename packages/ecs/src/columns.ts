// A component is a set of columns: arrays indexed by entity. An entity's values across them are its row.

export type Value = number | string | undefined;
export type Row = Readonly<Record<string, Value>>;
export type Columns = Readonly<Record<string, Value[]>>;

/** Tells bitECS's serializers what a column holds, as `str` and `ref` of `bitecs/serialization` do. */
export const tagged = <T>(kind: 'str' | 'ref'): T[] =>
  Object.defineProperty([], Symbol.for(`bitecs-${kind}`), { value: true });

/** Writes the keys that `values` has. Undefined stands for the default, and flags become 0 or 1. */
export function writeRow(columns: Columns, defaults: Row, index: number, values: object): void {
  for (const key in defaults) {
    if (!(key in values)) continue;
    const column = columns[key];
    const value = (values as Record<string, Value | boolean>)[key] ?? defaults[key];
    // Without holes an array stays fast, and the entities in between find their defaults.
    while (column.length < index) column.push(defaults[key]);
    column[index] = typeof value === 'boolean' ? Number(value) : value;
  }
}

export function readRow(columns: Columns, defaults: Row, index: number): Row {
  const row = { ...defaults };
  for (const key in defaults) row[key] = columns[key][index] ?? defaults[key];
  return row;
}

/** Gives defaults to what was never written, and keeps what a game wrote before it added the component. */
export const completeRow = (columns: Columns, defaults: Row, index: number): void =>
  writeRow(columns, defaults, index, readRow(columns, defaults, index));

export function isDefaultRow(columns: Columns, defaults: Row, index: number): boolean {
  for (const key in defaults) if ((columns[key][index] ?? defaults[key]) !== defaults[key]) return false;
  return true;
}
