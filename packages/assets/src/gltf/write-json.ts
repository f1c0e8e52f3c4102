// JSON.parse and JSON.stringify do not give back all that they were given: 9007199254740993 loses its last digit,
// 1e999 becomes null, 1.0 becomes an integer, and deep nesting overflows the stack. Such values keep their own text.

/** The text of one value, or, by key, what is kept inside an object or a list. */
type Spellings = string | Map<string, Spellings>;

/** Far deeper than anything that glTF defines, and far shallower than the stack. */
const DEEPEST = 64;
const NUMBER = /-?\d[\d.eE+-]*/y;

/** Writes `json`, which was parsed from `source` and may have been edited since. */
export function writeJson(json: object, source: string | undefined, indent?: number): string {
  const kept: string[] = [];
  // A kept value passes through JSON.stringify as a string that no file can be expected to hold.
  const mark = `kept-${Math.random().toString(36).slice(2)}-`;
  function restore(value: unknown, spellings: Spellings): unknown {
    const isContainer = typeof value === 'object' && value !== null;
    if (typeof spellings === 'string') {
      const unchanged = /^[[{]/.test(spellings) ? isContainer : Object.is(value, Number(spellings));
      return unchanged ? `${mark}${kept.push(spellings) - 1}` : value;
    }
    if (!isContainer) return value;
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    for (const [key, inner] of spellings) if (Object.hasOwn(copy, key)) copy[key] = restore(copy[key], inner);
    return copy;
  }
  const text = JSON.stringify(restore(json, findSpellings(source ?? '')), null, indent);
  return kept.length === 0 ? text : text.replace(new RegExp(`"${mark}(\\d+)"`, 'g'), (_, index) => kept[index]);
}

/** Scans valid JSON for values nested too deep, and for numbers in extras and extensions that would be spelt anew. */
function findSpellings(text: string): Spellings {
  const root = new Map<string, Spellings>();
  /** The key or index of each step down to the present value. Undefined in an object before its next key. */
  const path: (string | number | undefined)[] = [];
  function keep(spelling: string): void {
    let parent = root;
    for (const step of path.slice(0, -1).map(String)) {
      const child = parent.get(step);
      const inner = child instanceof Map ? child : new Map<string, Spellings>();
      parent.set(step, inner);
      parent = inner;
    }
    parent.set(String(path.at(-1)), spelling);
  }

  for (let at = 0, end = 1; at < text.length; at = end++) {
    const character = text[at];
    const last = path.length - 1;
    if (character === '"') {
      end = endOfString(text, at);
      path[last] ??= JSON.parse(text.slice(at, end));
    } else if ((character === '{' || character === '[') && path.length === DEEPEST) {
      end = endOfContainer(text, at);
      keep(text.slice(at, end));
    } else if (character === '{' || character === '[') {
      path.push(character === '[' ? 0 : undefined);
    } else if (character === '}' || character === ']') {
      path.pop();
    } else if (character === ',') {
      const step = path[last];
      path[last] = typeof step === 'number' ? step + 1 : undefined;
    } else {
      NUMBER.lastIndex = at;
      const number = NUMBER.exec(text)?.[0];
      if (!number) continue;
      end = NUMBER.lastIndex;
      if (String(Number(number)) !== number && (path.includes('extras') || path.includes('extensions'))) keep(number);
    }
  }
  return root;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function endOfContainer(text: string, start: number): number {
  let at = start;
  let depth = 0;
  do {
    if ('{['.includes(text[at])) depth++;
    if ('}]'.includes(text[at])) depth--;
    at = text[at] === '"' ? endOfString(text, at) : at + 1;
  } while (depth > 0);
  return at;
}
