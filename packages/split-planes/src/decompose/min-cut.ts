// Dinic's maximum flow, used to label a graph's nodes in two ways at least cost.

import { countingSort } from '@splitplane/geometry/internal';

/**
 * Gives each node 0 or 1 so that this sum is least: `biases[n]` for each node labelled 1, and `weights[e]` for each
 * edge whose nodes, `ends[2e]` and `ends[2e + 1]`, differ. Weights are not negative.
 */
export function minCut(biases: ArrayLike<number>, ends: readonly number[], weights: readonly number[]): Uint8Array {
  // Flow runs from nodes with a surplus, which would rather be 0, to those with a lack. Arc a leaves `ends[a]`.
  const surplus = Float64Array.from(biases);
  const room = new Float64Array(ends.length).map((_, arc) => weights[arc >> 1]);
  const { starts, order } = countingSort(ends, surplus.length);
  const levels = new Int32Array(surplus.length);
  const queue = new Uint32Array(surplus.length);
  const nextArc = starts.slice();

  /** Numbers the nodes by their steps from a surplus, -1 if out of reach. Returns whether a lack is in reach. */
  function findLevels(): boolean {
    let length = 0;
    let found = false;
    for (let node = 0; node < surplus.length; node++) {
      levels[node] = surplus[node] > 0 ? 0 : -1;
      if (surplus[node] > 0) queue[length++] = node;
    }
    for (let head = 0; head < length; head++) {
      const node = queue[head];
      found ||= surplus[node] < 0;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const to = ends[order[i] ^ 1];
        if (levels[to] >= 0 || room[order[i]] <= 0) continue;
        levels[to] = levels[node] + 1;
        queue[length++] = to;
      }
    }
    return found;
  }

  /** Sends up to `amount` on from a node, and returns what is left of it. */
  function push(node: number, amount: number): number {
    const absorbed = Math.min(amount, Math.max(0, -surplus[node]));
    surplus[node] += absorbed;
    let left = amount - absorbed;
    while (left > 0 && nextArc[node] < starts[node + 1]) {
      const arc = order[nextArc[node]];
      if (room[arc] > 0 && levels[ends[arc ^ 1]] === levels[node] + 1) {
        const offered = Math.min(left, room[arc]);
        const sent = offered - push(ends[arc ^ 1], offered);
        room[arc] -= sent;
        room[arc ^ 1] += sent;
        left -= sent;
      }
      if (left > 0) nextArc[node]++;
    }
    return left;
  }

  // Each round lengthens the shortest path, so the limit is met only if rounding swallows a tiny flow.
  for (let round = 0; findLevels() && round < surplus.length; round++) {
    nextArc.set(starts);
    for (let node = 0; node < surplus.length; node++) if (surplus[node] > 0) surplus[node] = push(node, surplus[node]);
  }
  return Uint8Array.from(levels, (level) => (level < 0 ? 1 : 0));
}
