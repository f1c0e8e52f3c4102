export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turn, round after round, and returns each one's median time in milliseconds. */
export function race(contenders: (() => void)[], rounds: number): number[] {
  const times = contenders.map((): number[] => []);
  for (let round = -rounds; round < rounds; round++) {
    contenders.forEach((contender, i) => {
      const start = performance.now();
      contender();
      if (round >= 0) times[i].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** The median growth of the JavaScript heap over one call, less that of an empty one. */
export function bytesAllocated(work: () => void): number {
  const [busy, idle] = [work, () => {}].map((call) =>
    median(
      Array.from({ length: 51 }, () => {
        const before = process.memoryUsage().heapUsed;
        call();
        return process.memoryUsage().heapUsed - before;
      }),
    ),
  );
  return busy - idle;
}
