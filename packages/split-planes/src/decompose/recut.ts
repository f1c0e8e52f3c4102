import { minCut } from './min-cut.ts';
import { fitPart, type Part, type Search, totalCost } from './part.ts';

export type Pair = readonly [Part, Part];

/** The cheapest way to share two parts' patches between their present planes: a minimum cut. */
function sharePatches(search: Search, pair: Pair): number[][] {
  const { around, ends } = search.patches;
  const members = [...pair[0].members, ...pair[1].members];
  const places = search.number(members);
  const biases = new Float64Array(members.length);
  const innerEnds: number[] = [];
  const weights: number[] = [];
  // A patch's bias is its cost under the second plane less that under the first, with its links to other parts.
  // A link between two of these patches costs nothing unless it is cut, and then it costs under both planes.
  pair.forEach(({ anchor }, label) => {
    search.aim(anchor);
    let edge = 0;
    members.forEach((patch, node) => {
      let cost = search.ofPatch(patch);
      for (let i = around.starts[patch]; i < around.starts[patch + 1]; i++) {
        const other = places[ends[around.order[i] ^ 1]];
        if (other > node) continue;
        const ofLink = Math.max(0, search.ofLink(around.order[i] >> 1));
        if (other < 0) cost += ofLink;
        else if (label === 1) weights[edge++] += ofLink;
        else {
          innerEnds.push(node, other);
          weights.push(ofLink);
        }
      }
      biases[node] += label === 1 ? cost : -cost;
    });
  });
  const labels = minCut(biases, innerEnds, weights);
  return [0, 1].map((label) => members.filter((_, node) => labels[node] === label));
}

/** Moves the border between two parts and refits their planes, in turn, for as long as that helps. */
export function recut(search: Search, pair: Pair): Pair {
  let best = pair;
  for (let round = 0; round < 4; round++) {
    const [first, second] = sharePatches(search, best);
    if (first.length === 0 || second.length === 0) break;
    const next: Pair = [fitPart(search, first), fitPart(search, second)];
    const ratio = totalCost(next) / totalCost(best);
    if (ratio < 1) best = next;
    if (!(ratio < 0.99)) break;
  }
  return best;
}
