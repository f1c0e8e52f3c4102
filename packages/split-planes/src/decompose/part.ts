import type { Anchor, CostModel } from './cost.ts';
import { type Shape, shapeOf } from './moments.ts';
import { moved } from './vector.ts';

/** What the search for parts works with. */
export interface Search extends CostModel {
  readonly moments: Float64Array;
}

export interface Part extends Shape {
  /** Its patches. */
  readonly members: readonly number[];
  readonly anchor: Anchor;
  /** Of its own sides and caps, and of the sides along its cuts. */
  readonly cost: number;
}

export const totalCost = (parts: readonly Part[]): number => parts.reduce((sum, part) => sum + part.cost, 0);

/** Calls `visit` for each link that leaves a set of patches, with the patch beyond it. */
export function forEachCut(
  search: Search,
  members: readonly number[],
  visit: (link: number, beyond: number) => void,
): void {
  const { around, ends } = search.patches;
  const places = search.number(members);
  for (const patch of members) {
    for (let i = around.starts[patch]; i < around.starts[patch + 1]; i++) {
      const beyond = ends[around.order[i] ^ 1];
      if (places[beyond] < 0) visit(around.order[i] >> 1, beyond);
    }
  }
}

function costOf(search: Search, members: readonly number[], cuts: readonly number[], anchor: Anchor): number {
  search.aim(anchor);
  let cost = 0;
  for (const patch of members) cost += search.ofPatch(patch);
  for (const link of cuts) cost += search.ofLink(link);
  return cost;
}

function heaviestBone({ patches: { bones }, weights }: Search, members: readonly number[]): number {
  let heaviest = bones[members[0]];
  if (members.every((patch) => bones[patch] === heaviest)) return heaviest;
  const totals = new Map<number, number>();
  for (const patch of members) {
    const total = (totals.get(bones[patch]) ?? 0) + weights[patch];
    totals.set(bones[patch], total);
    if (total > (totals.get(heaviest) ?? 0)) heaviest = bones[patch];
  }
  return heaviest;
}

/** Makes a part of at least one patch, with the cheaper of a point at its centre and two at the ends of its axis. */
export function fitPart(search: Search, members: readonly number[]): Part {
  const shape = shapeOf(search.moments, members);
  const bone = heaviestBone(search, members);
  // An even rod reaches this far from its centre.
  const reach = Math.sqrt(3) * shape.spread;
  const point = { first: shape.centre, second: null, bone };
  const line = { first: moved(shape.centre, shape.axis, -reach), second: moved(shape.centre, shape.axis, reach), bone };
  const cuts: number[] = [];
  forEachCut(search, members, (link) => cuts.push(link));
  const ofPoint = costOf(search, members, cuts, point);
  const ofLine = costOf(search, members, cuts, line);
  const { centre, axis, spread } = shape;
  return { centre, axis, spread, members, anchor: ofLine < ofPoint ? line : point, cost: Math.min(ofPoint, ofLine) };
}
