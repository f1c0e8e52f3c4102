/**
 * Runs a slow task one at a time. Calls made meanwhile become a single further run, so a task that reads the present
 * state when it starts never works through a backlog. `isStale` tells it whether another run is due.
 */
export function latestOnly(task: (isStale: () => boolean) => Promise<void>): () => Promise<void> {
  let running = false;
  let due = false;
  return async () => {
    due = true;
    if (running) return;
    running = true;
    try {
      while (due) {
        due = false;
        await task(() => due);
      }
    } finally {
      running = false;
    }
  };
}
