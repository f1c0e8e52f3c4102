import { poseScene, type Scene, type SceneMesh, stageScene, viewScene } from '@splitplane/assets';
import type { MeshJob } from '@splitplane/assets/internal';
import type { Decomposition } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';
import { createSimulator } from '@splitplane/hardware-model';
import { leaveWhole } from '@splitplane/split-planes/internal';
import { mat4 } from 'gl-matrix';
import { chooseViews } from '../measure-shadows.ts';

/** As many tiles as the measured screen has, and a quarter of its pixels. */
const TRIAL_SCREEN = { width: 256, height: 192, tileSize: 2 } as const;
/** A few views tell no finer than this. */
const LEAST_SAVING = 0.02;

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

function pixelsProcessed(scene: Scene): number {
  const views = chooseViews(scene);
  const simulator = createSimulator(scene, TRIAL_SCREEN);
  try {
    let sum = 0;
    for (let view = 0; view < views; view++) {
      poseScene(scene, (view * scene.duration) / views);
      const { camera, light } = viewScene(scene, TRIAL_SCREEN.width / TRIAL_SCREEN.height);
      simulator.setView(camera, light);
      sum += simulator.run({ algorithm: 'split-plane' }).counters.pixelsProcessed;
    }
    return sum;
  } finally {
    simulator.dispose();
  }
}

/** A larger mesh takes seconds to try, and its many samples make the estimate that cut it a good one. */
const MOST_TRIANGLES = 100_000;

/** The parts, if they save pixels in the hardware model on views they were not made for; else the mesh left whole. */
export function keepWhatPays(job: MeshJob, parts: Decomposition): Decomposition {
  if (triangleCountOf(job.mesh) > MOST_TRIANGLES) return parts;
  const whole = leaveWhole(job.mesh, parts.weld);
  const [before, after] = [whole, parts].map((decomposition) => pixelsProcessed(stageAlone(job, decomposition)));
  return after < (1 - LEAST_SAVING) * before ? parts : whole;
}
