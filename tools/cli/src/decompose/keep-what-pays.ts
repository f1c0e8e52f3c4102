import { poseScene, type Scene, type SceneMesh, stageScene, viewScene } from '@splitplane/assets';
import type { MeshJob } from '@splitplane/assets/internal';
import type { Decomposition } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';
import { createSimulator, type Simulator } from '@splitplane/hardware-model';
import { leaveWhole } from '@splitplane/split-planes/internal';
import { mat4 } from 'gl-matrix';

/** As many tiles as the measured screen has, and a quarter of its pixels. */
const TRIAL_SCREEN = { width: 256, height: 192, tileSize: 2 } as const;
/** A few views tell no finer than this. */
const LEAST_SAVING = 0.02;
/** Eighths of the staged path, in an order whose start is already well spread. */
const VIEWS = [0, 3, 6, 1, 4, 7, 2, 5].map((eighth) => eighth / 8);
/** A saving this large after so many views needs no more of them. */
const CLEAR = { saving: 0.15, views: 3 };
/** A larger mesh takes seconds to try, and its many samples make the estimate that cut it a good one. */
const MOST_TRIANGLES = 100_000;

/** The mesh alone and upright, on a floor, circled by a camera and a light. */
function stageAlone({ mesh: source, transform }: MeshJob, decomposition: Decomposition): Scene {
  const indices = Uint32Array.from(source.indices ?? []);
  const mesh: SceneMesh = {
    name: 'mesh',
    positions: Float32Array.from(source.positions),
    indices,
    doubleSided: false,
    surfaces: [
      { firstIndex: 0, indexCount: indices.length, doubleSided: false, alphaMode: 'opaque', color: [1, 1, 1, 1] },
    ],
    decomposition,
  };
  const matrix = transform ?? Float64Array.from(mat4.create());
  return stageScene({
    meshes: [mesh],
    objects: [{ name: 'mesh', mesh, matrix, castShadow: true }],
    duration: 0,
    warnings: [],
  });
}

function pixelsProcessed(scene: Scene, simulator: Simulator, along: number): number {
  poseScene(scene, along * scene.duration);
  const { camera, light } = viewScene(scene, TRIAL_SCREEN.width / TRIAL_SCREEN.height);
  simulator.setView(camera, light);
  return simulator.run({ algorithm: 'split-plane' }).counters.pixelsProcessed;
}

/** The parts, if they save pixels in the hardware model on views they were not made for; else the mesh left whole. */
export function keepWhatPays(job: MeshJob, parts: Decomposition): Decomposition {
  if (triangleCountOf(job.mesh) > MOST_TRIANGLES) return parts;
  const whole = leaveWhole(job.mesh, parts.weld);
  const trials = [whole, parts].map((decomposition) => {
    const scene = stageAlone(job, decomposition);
    return { scene, simulator: createSimulator(scene, TRIAL_SCREEN), pixels: 0 };
  });
  const saves = (share: number): boolean => trials[1].pixels < (1 - share) * trials[0].pixels;
  try {
    for (const [view, along] of VIEWS.entries()) {
      if (view >= CLEAR.views && saves(CLEAR.saving)) break;
      for (const trial of trials) trial.pixels += pixelsProcessed(trial.scene, trial.simulator, along);
    }
    return saves(LEAST_SAVING) ? parts : whole;
  } finally {
    for (const { simulator } of trials) simulator.dispose();
  }
}
