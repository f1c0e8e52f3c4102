// The first of the two stages in Laine's slides: parts that do not overlap on screen share one split-test bit.
import { type Draw, PART_RECTANGLE, PART_STRIDE, type ShadowPass } from '@splitplane/volumes';

/** Bounds the search for overlaps, which is quadratic in a batch. */
const MOST_PARTS_PER_BATCH = 64;

export function needsSplitTest(draw: Draw): boolean {
  return draw.rule === 'split' || draw.region !== 'everywhere';
}

function overlap(parts: Float32Array, first: number, second: number): boolean {
  const a = first * PART_STRIDE + PART_RECTANGLE;
  const b = second * PART_STRIDE + PART_RECTANGLE;
  return (
    parts[a] < parts[b + 2] && parts[b] < parts[a + 2] && parts[a + 1] < parts[b + 3] && parts[b + 1] < parts[a + 3]
  );
}

/** Where the batch that starts at part `first` ends. Parts stay in order, so a batch is one range of each draw. */
export function endOfBatch({ parts, partCount }: ShadowPass, first: number): number {
  const limit = Math.min(partCount, first + MOST_PARTS_PER_BATCH);
  for (let end = first + 1; end < limit; end++) {
    for (let part = first; part < end; part++) if (overlap(parts, part, end)) return end;
  }
  return limit;
}

/** The first of a draw's runs whose part is `part` or later. Parts rise, because our target `ignoresParts`. */
export function findRun({ runs, runCount }: Draw, part: number): number {
  let low = 0;
  let high = runCount;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[3 * middle] < part) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function hasMoreBatchesThan(pass: ShadowPass, limit: number): boolean {
  let part = 0;
  for (let batch = 0; batch < limit && part < pass.partCount; batch++) part = endOfBatch(pass, part);
  return part < pass.partCount;
}
