import type { Warn } from './warnings.ts';

/** The keys that an argument may have. */
export interface Spelling {
  /** What takes the argument, to begin a sentence with. */
  readonly of: string;
  readonly known: readonly string[];
  /** Other libraries' words for known keys. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** The argument is often a larger object of the game's, so only keys that look like slips are reported. */
  readonly open?: boolean;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const changed = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        changed,
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

/** Warns of each key that will be ignored, and names the nearest real one. */
export function checkSpelling(given: object, { of, known, synonyms = {}, open }: Spelling, warn: Warn): void {
  for (const key of Object.keys(given)) {
    if (known.includes(key)) continue;
    const distances = known.map((name) => editDistance(key.toLowerCase(), name.toLowerCase()));
    const least = Math.min(...distances);
    const isSynonym = Object.hasOwn(synonyms, key);
    const nearest = isSynonym ? synonyms[key] : known[distances.indexOf(least)];
    const isSlip = isSynonym || least <= nearest.length / 4;
    if (open && (!isSlip || nearest in given)) continue;
    warn(`${of} has no option ${JSON.stringify(key)}, and ignores it. The nearest is "${nearest}".`);
  }
}
