import { JOBS } from './jobs.ts';
import type { JobReply, JobRequest } from './start-worker.ts';

addEventListener('message', async ({ data: { id, job, args } }: MessageEvent<JobRequest>) => {
  try {
    postMessage({ id, result: await Reflect.apply(JOBS[job], undefined, args) } satisfies JobReply);
  } catch (error) {
    // A fresh error, because the cause that one carries may not survive being posted.
    postMessage({ id, error: new Error(error instanceof Error ? error.message : `${error}`) } satisfies JobReply);
  }
});
