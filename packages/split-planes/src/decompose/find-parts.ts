import { mergeParts, settleBorders } from './merge-parts.ts';
import { fitPart, type Part, type Search, totalCost } from './part.ts';
import type { Patches } from './patches.ts';
import { splitParts } from './split-parts.ts';

/** The estimate is only so good: a mesh stays whole unless its parts save this share of it. */
const LEAST_SAVING = 0.05;

/** The connected sets of patches that follow one bone. Without a skin, these are the shells. */
function findRegions({ count, around, ends, bones }: Patches): number[][] {
  const seen = new Uint8Array(count);
  const regions: number[][] = [];
  for (let seed = 0; seed < count; seed++) {
    if (seen[seed]) continue;
    seen[seed] = 1;
    const region = [seed];
    for (const patch of region) {
      for (let i = around.starts[patch]; i < around.starts[patch + 1]; i++) {
        const other = ends[around.order[i] ^ 1];
        if (seen[other] || bones[other] !== bones[seed]) continue;
        seen[other] = 1;
        region.push(other);
      }
    }
    regions.push(region);
  }
  return regions;
}

/**
 * Looks for the parts whose costs sum to least, when each part also pays a fixed `charge` for its draw.
 * It cuts up to twice as many parts as it may keep, and then merges those that gain least from being apart.
 */
export function findParts(search: Search, maxParts: number, minGain: number): Part[] {
  const regions = findRegions(search.patches);
  const whole = fitPart(search, regions.flat());
  const charge = minGain * whole.cost;
  let parts = regions.map((region) => fitPart(search, region));
  if (parts.length > maxParts) parts = mergeParts(search, parts, charge, maxParts);
  parts = splitParts(search, parts, charge, 2 * maxParts);
  parts = mergeParts(search, settleBorders(search, parts), charge, maxParts);
  const pays = totalCost(parts) + charge * (parts.length - 1) < (1 - LEAST_SAVING) * whole.cost;
  return pays ? parts : [whole];
}
