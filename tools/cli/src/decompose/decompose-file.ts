import { poseScene, readScene, type Scene, stageScene } from '@splitplane/assets';
import { decomposeModel, type MeshJob, messageOf } from '@splitplane/assets/internal';
import type { Decomposition } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';
import { type DecomposeOptions, decompose } from '@splitplane/split-planes';
import { openModel, writeFileAtomically } from '../files.ts';
import type { Html } from '../html.ts';
import { chooseViews, countParts, countTriangles, measureShadows } from '../measure-shadows.ts';
import { createPool, defineTask, type Task } from '../pool.ts';
import { paintParts } from './paint-parts.ts';
import { type FilePlan, formatOf } from './plan-files.ts';
import { renderPictures } from './report.ts';

export interface FileJob extends FilePlan {
  readonly options: DecomposeOptions;
  /** Undefined chooses by the scene's size; 0 measures nothing. */
  readonly views?: number;
  /** Threads to spread this file's meshes over. */
  readonly threads: number;
  readonly pictures: boolean;
}

/** Pixels that split-plane processes in the hardware model, per view. */
export interface Gain {
  readonly views: number;
  readonly pixelsBefore: number;
  readonly pixelsAfter: number;
  /** 0.75 when a quarter are left. */
  readonly saved: number;
}

export interface FileResult extends FilePlan {
  readonly triangles: number;
  readonly parts: number;
  readonly gain: Gain | null;
  readonly warnings: readonly string[];
  readonly pictures?: Html;
}

/** The share of a file's progress that cutting takes; measuring takes the rest. */
const CUTTING = 0.6;
/** With fewer meshes than this, and fewer triangles outside the largest, starting threads takes longer than it saves. */
const WORTH_THREADS = { meshes: 12, triangles: 30_000 };

const decomposeMesh = defineTask('decompose-mesh', ({ mesh, ...options }: MeshJob & DecomposeOptions) =>
  decompose(mesh, options),
);

/** Decomposes one file and writes its output. Its calls to `advance` add up to 1. */
export const decomposeFile: Task<FileJob, FileResult> = defineTask('decompose-file', async (job: FileJob, advance) => {
  const { input, output } = job;
  const [source, options] = await openModel(input);
  const { bytes, warnings } = await decomposeModel(source, {
    ...options,
    sourceName: job.sourceName,
    format: formatOf(output) ?? 'glb',
    decomposeAll: (meshes) => decomposeAll(meshes, job, (share) => advance(CUTTING * share)),
  });
  // What is reported is true of the bytes that are written, read as a game will read them.
  const scene = await readScene(bytes, { name: input });
  const counts = { triangles: countTriangles(scene), parts: countParts(scene) };
  writeFileAtomically(output, bytes);
  try {
    return { input, output, ...counts, warnings, ...measureGain(scene, job) };
  } catch (error) {
    // The output is sound whatever the scene's camera is like.
    return {
      input,
      output,
      ...counts,
      warnings: [...warnings, `The gain is not measured. ${messageOf(error)}`],
      gain: null,
    };
  } finally {
    advance(1 - CUTTING);
  }
});

async function decomposeAll(
  meshes: MeshJob[],
  job: FileJob,
  advance: (share: number) => void,
): Promise<Decomposition[]> {
  const sizes = meshes.map(({ mesh }) => triangleCountOf(mesh));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const rest = total - sizes.reduce((most, size) => Math.max(most, size), 0);
  const pool = createPool(meshes.length >= WORTH_THREADS.meshes || rest >= WORTH_THREADS.triangles ? job.threads : 1);
  try {
    return await Promise.all(
      meshes.map(async (mesh, i) => {
        const decomposition = await pool.run(decomposeMesh, { ...job.options, ...mesh });
        advance(sizes[i] / total);
        return decomposition;
      }),
    );
  } finally {
    await pool.dispose();
  }
}

/** The heuristics sample views of their own, so the scene's path, or the one `stageScene` adds, is new to them. */
function measureGain(scene: Scene, job: FileJob): Pick<FileResult, 'gain' | 'pictures'> {
  const count = job.views ?? chooseViews(scene);
  if (count === 0 || countParts(scene) === 0) return { gain: null };
  const cut = stageScene(scene);
  const wholeOf = new Map(cut.meshes.map((mesh) => [mesh, { ...mesh, decomposition: undefined }]));
  const whole = {
    ...cut,
    objects: cut.objects.map((object) => ({ ...object, mesh: wholeOf.get(object.mesh) ?? object.mesh })),
  };
  const [before, after] = [whole, cut].map((version) => measureShadows(version, 'split-plane', count));
  const [pixelsBefore, pixelsAfter] = [before, after].map(({ pixelsProcessed }) => Math.round(pixelsProcessed));
  const gain = {
    views: after.views,
    pixelsBefore,
    pixelsAfter,
    saved: pixelsBefore > 0 ? 1 - pixelsAfter / pixelsBefore : 0,
  };
  if (!job.pictures) return { gain };
  poseScene(cut, 0);
  return { gain, pictures: renderPictures(paintParts(cut), before.heat, after.heat) };
}
