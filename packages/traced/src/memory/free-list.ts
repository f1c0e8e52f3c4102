import { withRoom } from '@splitplane/geometry/internal';

/** The unused stretches of a range of addresses. The lowest is used first, so what is written together lies together. */
export interface FreeList {
  /** Each gap's start and end, in order. Neighbours never touch. */
  gaps: Int32Array;
  /** Twice the number of gaps. */
  length: number;
}

export const NO_ROOM = -1;

export const createFreeList = (start: number, end: number): FreeList => ({
  gaps: Int32Array.of(start, end),
  length: 2,
});

function removeGap(list: FreeList, at: number): void {
  list.gaps.copyWithin(at, at + 2, list.length);
  list.length -= 2;
}

/** Returns the start of `size` addresses, or `NO_ROOM`. */
export function take(list: FreeList, size: number): number {
  const { gaps } = list;
  for (let at = 0; at < list.length; at += 2) {
    const start = gaps[at];
    if (gaps[at + 1] - start < size) continue;
    gaps[at] += size;
    if (gaps[at] === gaps[at + 1]) removeGap(list, at);
    return start;
  }
  return NO_ROOM;
}

export function giveBack(list: FreeList, start: number, size: number): void {
  let after = 0;
  while (after < list.length && list.gaps[after] < start) after += 2;
  const joinsBefore = after > 0 && list.gaps[after - 1] === start;
  const joinsAfter = after < list.length && list.gaps[after] === start + size;
  if (joinsBefore) {
    list.gaps[after - 1] = joinsAfter ? list.gaps[after + 1] : start + size;
    if (joinsAfter) removeGap(list, after);
  } else if (joinsAfter) {
    list.gaps[after] = start;
  } else {
    list.gaps = withRoom(list.gaps, list.length + 2).copyWithin(after + 2, after, list.length);
    list.gaps[after] = start;
    list.gaps[after + 1] = start + size;
    list.length += 2;
  }
}
