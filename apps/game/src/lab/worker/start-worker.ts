import type { Jobs } from './jobs.ts';

export interface JobRequest {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

export type JobReply = { readonly id: number } & ({ readonly result: unknown } | { readonly error: Error });

/** A thread that runs the functions of `jobs.ts`. */
export interface JobWorker {
  run<Name extends keyof Jobs>(job: Name, ...args: Parameters<Jobs[Name]>): Promise<Awaited<ReturnType<Jobs[Name]>>>;
  /** Ends the thread, even in the middle of a job. What was waiting on it never resumes. */
  stop(): void;
}

export function startWorker(): JobWorker {
  const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
  const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let nextId = 0;
  let failure: Error | undefined;

  worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
    if ('error' in data) waiting.get(data.id)?.reject(data.error);
    else waiting.get(data.id)?.resolve(data.result as never);
    waiting.delete(data.id);
  };
  worker.onerror = worker.onmessageerror = () => {
    failure = new Error('The lab’s worker did not load, or ran out of memory. Reload the page, or try a smaller file.');
    for (const { reject } of waiting.values()) reject(failure);
    waiting.clear();
  };

  return {
    run: (job, ...args) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        worker.postMessage({ id: nextId, job, args } satisfies JobRequest);
        waiting.set(nextId++, { resolve, reject });
      }),
    stop() {
      worker.terminate();
      waiting.clear();
    },
  };
}
