import type { Point } from '@splitplane/geometry';
import { partPlane } from '../part-plane.ts';
import { placeOnCurve, STEPS } from './cost-curve.ts';
import type { Patches } from './patches.ts';
import { CURVE, SAMPLE, type Samples, VIEW } from './samples.ts';
import { distanceBetween } from './vector.ts';
import type { View } from './views.ts';

/** What a part's planes are built from: one point or two, carried by a bone. */
export interface Anchor {
  readonly first: Point;
  readonly second: Point | null;
  readonly bone: number;
}

/** Estimates pixels processed, summed over the sampled views. Costs are those under the latest `aim`. */
export interface CostModel {
  readonly patches: Patches;
  /** Per patch, how much its cost depends on the plane: the sum of `weightOfSample` over its samples. */
  readonly weights: Float64Array;
  /** Builds the anchor's split plane in every view. */
  aim(anchor: Anchor): void;
  ofPatch(patch: number): number;
  /** What cutting a link costs the part on one side of it. */
  ofLink(link: number): number;
  /** For each patch, its index in `members`, or -1 if it is not among them. The result is valid until the next call. */
  number(members: readonly number[]): Int32Array;
}

/** Animation bends joints, so a patch costs this much more, times its weight and its distance from the plane's bone. */
const BEND = 3;

/** How far a sample's cost rises when its plane leans by the typical amount, on average over both ways. */
export function weightOfSample(values: Float32Array, at: number): number {
  const middle = at + CURVE + STEPS / 2;
  return Math.max(0, (values[middle - STEPS / 4] + values[middle + STEPS / 4]) / 2 - values[middle]);
}

function distancesFromBone({ bones, centres, count }: Patches, bone: number): Float64Array {
  const distances = Float64Array.from(bones, (own) => (own === bone ? 0 : Infinity));
  for (let on = 0; on < count; on++) {
    for (let p = 0; bones[on] === bone && p < count; p++) {
      if (distances[p] > 0) distances[p] = Math.min(distances[p], distanceBetween(centres, p, on));
    }
  }
  return distances;
}

export function createCostModel(patches: Patches, views: readonly View[], { values, starts }: Samples): CostModel {
  const weights = new Float64Array(patches.count).map((_, patch) => {
    let weight = 0;
    for (let at = starts[patch]; at < starts[patch + 1]; at += SAMPLE) weight += weightOfSample(values, at);
    return weight;
  });
  const fromBone = new Map([...new Set(patches.bones)].map((bone) => [bone, distancesFromBone(patches, bone)]));
  const cameras = views.map(({ camera }) => Float64Array.of(...camera, 1));
  const lights = views.map(({ light }) => Float64Array.of(...light, 1));
  const plane = new Float64Array(4);
  const first = new Float64Array(3);
  const second = new Float64Array(3);
  /** Per view, the split plane scaled so that its value at a point is the lean there. */
  const leans = new Float64Array(4 * views.length);
  const places = new Int32Array(patches.count).fill(-1);
  let numbered: readonly number[] = [];
  let bends: Float64Array;

  /** Reads each of a patch's or a link's cost curves at the lean that the plane has at that sample. */
  function ofOwner(owner: number): number {
    let cost = 0;
    for (let at = starts[owner], end = starts[owner + 1]; at < end; at += SAMPLE) {
      const p = values[at + VIEW] << 2;
      const lean = leans[p] * values[at] + leans[p + 1] * values[at + 1] + leans[p + 2] * values[at + 2] + leans[p + 3];
      const place = placeOnCurve(lean);
      const step = place | 0;
      const below = values[at + CURVE + step];
      cost += below + (place - step) * (values[at + CURVE + step + 1] - below);
    }
    return cost;
  }

  return {
    patches,
    weights,
    aim(anchor) {
      bends = fromBone.get(anchor.bone) as Float64Array;
      first.set(anchor.first);
      if (anchor.second) second.set(anchor.second);
      for (let v = 0; v < views.length; v++) {
        const camera = cameras[v];
        partPlane(plane, first, anchor.second && second, camera, lights[v]);
        const scale = -1 / (plane[0] * camera[0] + plane[1] * camera[1] + plane[2] * camera[2] + plane[3] || 1);
        for (let k = 0; k < 4; k++) leans[4 * v + k] = plane[k] * scale;
      }
    },
    ofPatch: (patch) => ofOwner(patch) + BEND * bends[patch] * weights[patch],
    ofLink: (link) => ofOwner(patches.count + link),
    number(members) {
      for (const patch of numbered) places[patch] = -1;
      numbered = members;
      for (let i = 0; i < members.length; i++) places[members[i]] = i;
      return places;
    },
  };
}
