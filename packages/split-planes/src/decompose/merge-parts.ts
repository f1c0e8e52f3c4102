import { fitPart, forEachCut, type Part, type Search } from './part.ts';
import { type Pair, recut } from './recut.ts';
import { dot, moved } from './vector.ts';

/** Besides the parts it touches, a part may join this many of the nearest. */
const NEAREST = 4;

function createOwners(search: Search, parts: readonly Part[]) {
  const owners = new Array<Part>(search.patches.count);
  const claim = (part: Part): void => {
    for (const patch of part.members) owners[patch] = part;
  };
  parts.forEach(claim);
  function touching(part: Part): Set<Part> {
    const found = new Set<Part>();
    forEachCut(search, part.members, (_, beyond) => found.add(owners[beyond]));
    return found;
  }
  return { claim, touching };
}

function nearestTo(part: Part, parts: Iterable<Part>): Part[] {
  const nearest: { other: Part; squared: number }[] = [];
  for (const other of parts) {
    const apart = moved(other.centre, part.centre, -1);
    const squared = dot(apart, apart);
    if (other === part || squared >= nearest[NEAREST - 1]?.squared) continue;
    nearest[Math.min(nearest.length, NEAREST - 1)] = { other, squared };
    nearest.sort((a, b) => a.squared - b.squared);
  }
  return nearest.map(({ other }) => other);
}

/** Joins neighbours, cheapest first, while that costs less than `charge` or there are more than `most`. */
export function mergeParts(search: Search, parts: readonly Part[], charge: number, most: number): Part[] {
  const { claim, touching } = createOwners(search, parts);
  const alive = new Set(parts);
  const offered = new Map<Part, Set<Part>>();
  let offers: { pair: Pair; joined: Part; loss: number }[] = [];
  function makeOffers(part: Part): void {
    const others = new Set([...touching(part), ...nearestTo(part, alive)]);
    offered.set(part, others);
    for (const other of others) {
      if (offered.get(other)?.has(part)) continue;
      const joined = fitPart(search, [...part.members, ...other.members]);
      offers.push({ pair: [part, other], joined, loss: joined.cost - part.cost - other.cost });
    }
  }

  parts.forEach(makeOffers);
  while (offers.length > 0) {
    const { pair, joined, loss } = offers.reduce((best, offer) => (offer.loss < best.loss ? offer : best));
    if (loss > charge && alive.size <= most) break;
    const [a, b] = pair;
    alive.delete(a);
    alive.delete(b);
    alive.add(joined);
    claim(joined);
    offers = offers.filter(({ pair: [p, q] }) => p !== a && p !== b && q !== a && q !== b);
    makeOffers(joined);
  }
  return [...alive];
}

/** Moves the border between each two parts that touch. */
export function settleBorders(search: Search, parts: readonly Part[]): Part[] {
  const { touching } = createOwners(search, parts);
  const settled = [...parts];
  parts.forEach((part, i) => {
    for (const other of touching(part)) {
      const j = parts.indexOf(other);
      if (j > i) [settled[i], settled[j]] = recut(search, [settled[i], settled[j]]);
    }
  });
  return settled;
}
