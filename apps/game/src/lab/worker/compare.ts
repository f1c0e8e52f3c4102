import { poseScene, type Scene } from '@splitplane/assets';
import {
  type AlgorithmOptions,
  type Counters,
  createSimulator,
  heatScaleOf,
  paintHeatMap,
  type Simulator,
} from '@splitplane/hardware-model';
import type { Camera, Light } from '@splitplane/volumes';

export interface Question {
  readonly time: number;
  readonly camera: Camera;
  readonly light: Light;
  readonly width: number;
  readonly height: number;
  readonly methods: readonly AlgorithmOptions[];
  /** What the heat maps show. */
  readonly counter: keyof Counters;
}

export interface Comparison {
  /** The count at the top of the scale that the pictures share. */
  readonly most: number;
  /** One for each method. */
  readonly results: readonly { readonly counters: Counters; readonly picture: Uint8ClampedArray<ArrayBuffer> }[];
}

let scene: Scene;
let model: { simulator: Simulator; width: number; height: number } | undefined;

/** Call it once, before `compare`. */
export function setModelScene(given: Scene): void {
  scene = given;
}

/** Runs each method on the hardware model, for one view of the scene. */
export function compare({ time, camera, light, width, height, methods, counter }: Question): Comparison {
  if (model?.width !== width || model.height !== height) {
    const simulator = createSimulator(scene, { width, height });
    model?.simulator.dispose();
    model = { simulator, width, height };
  }
  const { simulator } = model;
  poseScene(scene, time);
  simulator.setView(camera, light);
  const runs = methods.map((method) => {
    const { counters, perPixel } = simulator.run(method);
    return { counters, counts: perPixel[counter].slice() };
  });
  const most = heatScaleOf(runs.map(({ counts }) => counts));
  return { most, results: runs.map(({ counters, counts }) => ({ counters, picture: paintHeatMap(counts, most) })) };
}
