import type { MeshJob, ShadowMeshJob } from '@splitplane/assets/internal';
import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';
import { type DecomposeOptions, decompose } from '@splitplane/split-planes';
import { type ShadowSurfaces, simplifySurfaces } from '@splitplane/split-planes/internal';
import { createPool, defineTask, type Task } from '../pool.ts';
import { keepWhatPays } from './keep-what-pays.ts';

/** With fewer meshes than this, and fewer triangles outside the largest, starting threads takes longer than it saves. */
const WORTH_THREADS = { meshes: 12, triangles: 30_000 };

export const decomposeMesh: Task<MeshJob & { options: DecomposeOptions }, Decomposition> = defineTask(
  'decompose-mesh',
  (job) => keepWhatPays(job, decompose(job.mesh, { ...job.options, transform: job.transform })),
);

export const simplifyMesh: Task<ShadowMeshJob, ShadowSurfaces> = defineTask('simplify-mesh', (job) =>
  simplifySurfaces(job.mesh, job),
);

/** Runs a task for each mesh, on up to `threads` threads. The calls to `advance` add up to 1. */
export async function runOnMeshes<Job extends { readonly mesh: MeshSource }, Result>(
  task: Task<Job, Result>,
  jobs: Job[],
  threads: number,
  advance: (share: number) => void,
): Promise<Result[]> {
  const sizes = jobs.map(({ mesh }) => triangleCountOf(mesh));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const rest = total - sizes.reduce((most, size) => Math.max(most, size), 0);
  const pool = createPool(jobs.length >= WORTH_THREADS.meshes || rest >= WORTH_THREADS.triangles ? threads : 1);
  try {
    return await Promise.all(
      jobs.map(async (job, i) => {
        const result = await pool.run(task, job);
        advance(sizes[i] / total);
        return result;
      }),
    );
  } finally {
    await pool.dispose();
  }
}
