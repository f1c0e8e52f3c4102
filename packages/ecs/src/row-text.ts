// bitECS's serializers send columns, and columns alone do not bring a row across whole:
// - in `diff` mode a first value of 0 is taken as known, though the receiver's default may be 1;
// - a first fraction is not sent if the array has grown since the first delta;
// - an id that is recycled with the same values sends nothing, though the receiver has cleared its row;
// - rows that were never written arrive as NaN.
// So each component ends with one more column, which stores nothing. Reading it gives the row as text, and writing it
// sets the row. The serializers see a string that changes whenever the row does, and write it last.
import { type Cached, cached } from '@splitplane/geometry/internal';
import { type Columns, isDefaultRow, type Row, readRow, tagged, writeRow } from './columns.ts';

/** What a row's text depends on besides the row. */
export interface RowHistory {
  /** Serializers index by the whole id, version and all. */
  indexMask: number;
  /** How often each row was cleared, so that the same values written anew make a different text. */
  readonly clearings: Map<number, number>;
  /** Rows that `addModel` made. Their place and pose live in the model, so elsewhere they get no mesh. */
  readonly inModel: Set<number>;
}

export const historyOf: Cached<object, RowHistory> = cached(() => ({
  indexMask: -1,
  clearings: new Map(),
  inModel: new Set(),
}));

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^-?\d+$/.test(key);

function parseRow(text: string): [changed?: Row, clearings?: number, inModel?: number] {
  try {
    return text ? JSON.parse(text) : [];
  } catch (cause) {
    const cure = 'List the same components on both sides; for one saved by Splitplane 0.1.0, see docs/upgrading.md.';
    throw new Error(`A snapshot or delta does not fit the shadow components. ${cure}`, { cause });
  }
}

export function withRowText<Component extends Columns>(columns: Component, defaults: Row): Component {
  const history = historyOf(columns);

  function toText(index: number): string {
    if (isDefaultRow(columns, defaults, index)) return '';
    const changed = Object.entries(readRow(columns, defaults, index)).filter(([key, value]) => value !== defaults[key]);
    return JSON.stringify([
      Object.fromEntries(changed),
      history.clearings.get(index) ?? 0,
      +history.inModel.has(index),
    ]);
  }

  function fromText(index: number, text: string): void {
    const [changed, , inModel] = parseRow(text);
    const meshes = inModel && !history.inModel.has(index) ? { mesh: 0, proxy: 0 } : {};
    writeRow(columns, defaults, index, { ...defaults, ...changed, ...meshes });
  }

  // The proxy is the prototype, so that the column itself is an ordinary empty array to whatever copies a component.
  const elements = new Proxy([], {
    get: (array, key) => (isIndex(key) ? toText(Number(key) & history.indexMask) : Reflect.get(array, key)),
    set(_, key, text) {
      if (isIndex(key) && typeof text === 'string') fromText(Number(key) & history.indexMask, text);
      return true;
    },
  });
  return Object.assign(columns, { text: Object.setPrototypeOf(tagged('str'), elements) });
}
