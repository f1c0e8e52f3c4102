import { fitPart, type Part, type Search, totalCost } from './part.ts';
import { type Pair, recut } from './recut.ts';
import { across, distanceBetween, dot, pointAt } from './vector.ts';

/** How many ends of limbs are tried, and how many first guesses get their border moved. */
const TIPS = 3;
const FINALISTS = 2;
/** A part is tried in halves only if it costs more than this many times the charge for one more part. */
const LEAST_WORTH = 10;
/** A limb often pays only once its neighbours are cut off too, so a cut may lose this share of its part's cost. */
const MOST_LOSS = 0.02;

/** Distances over the surface from one of a set's patches, by place in the set. Infinity on other shells. */
function walkFrom(search: Search, members: readonly number[], start: number): Float64Array {
  const { around, ends, centres } = search.patches;
  const places = search.number(members);
  const distances = new Float64Array(members.length).fill(Infinity);
  const waiting = new Uint8Array(members.length);
  const queue = [start];
  distances[start] = 0;
  for (const from of queue) {
    waiting[from] = 0;
    for (let i = around.starts[members[from]]; i < around.starts[members[from] + 1]; i++) {
      const to = places[ends[around.order[i] ^ 1]];
      if (to < 0) continue;
      const distance = distances[from] + distanceBetween(centres, members[from], members[to]);
      if (distance >= distances[to]) continue;
      distances[to] = distance;
      if (!waiting[to]) queue.push(to);
      waiting[to] = 1;
    }
  }
  return distances;
}

const placeOfGreatest = (values: Float64Array): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

/** First guesses at a cut: across each of the part's axes, and at several distances from the ends of its limbs. */
function guessCuts(search: Search, { members, axis }: Part): Pair[] {
  const { weights, patches } = search;
  const total = members.reduce((sum, patch) => sum + weights[patch], 0);
  const guesses: Pair[] = [];
  function cutAlong(field: ArrayLike<number>, shares: number[]): void {
    const sorted = members
      .map((_, i) => i)
      .sort((a, b) => field[a] - field[b] || a - b)
      .map((i) => members[i]);
    let count = 0;
    let weight = 0;
    for (const share of shares) {
      const before = count;
      while (weight < share * total && count < sorted.length - 1) weight += weights[sorted[count++]];
      if (count > before) guesses.push([fitPart(search, sorted.slice(0, count)), fitPart(search, sorted.slice(count))]);
    }
  }

  for (const direction of [axis, ...across(axis)]) {
    cutAlong(
      members.map((patch) => dot(direction, pointAt(patches.centres, patch))),
      [0.5],
    );
  }
  let fromTips = walkFrom(search, members, 0);
  for (let tip = 0; tip < TIPS; tip++) {
    const distances = walkFrom(search, members, placeOfGreatest(fromTips));
    cutAlong(distances, [0.12, 0.3]);
    fromTips = tip === 0 ? distances : fromTips.map((distance, i) => Math.min(distance, distances[i]));
  }
  return guesses;
}

function bestSplit(search: Search, part: Part): Pair | undefined {
  const byCost = (a: Pair, b: Pair): number => totalCost(a) - totalCost(b);
  const finalists = guessCuts(search, part).sort(byCost).slice(0, FINALISTS);
  return finalists.map((pair) => recut(search, pair)).sort(byCost)[0];
}

/** Cuts parts in two, dearest first, up to `most`. Merging afterwards undoes the cuts that led nowhere. */
export function splitParts(search: Search, parts: readonly Part[], charge: number, most: number): Part[] {
  const open = [...parts];
  const done: Part[] = [];
  while (open.length + done.length < most) {
    const part = open.sort((a, b) => a.cost - b.cost).pop();
    if (!part) break;
    const pair = part.cost > LEAST_WORTH * charge && bestSplit(search, part);
    if (pair && totalCost(pair) + charge < (1 + MOST_LOSS) * part.cost) open.push(...pair);
    else done.push(part);
  }
  return [...done, ...open];
}
