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
import { paintGrid } from './paint-grid.ts';

export interface ViewQuestion {
  readonly time: number;
  readonly clip?: number;
  readonly camera: Camera;
  readonly light: Light;
  readonly width: number;
  readonly height: number;
}

export interface Question extends ViewQuestion {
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

export interface Overlay {
  readonly picture: Uint8ClampedArray<ArrayBuffer>;
  /** The count at the top of a heat map's scale. */
  readonly most?: number;
}

/** After this many frames without a change, `traced` has the grid of a scene at rest, whatever views came before. */
const FRAMES_TO_SETTLE = 32;

let scene: Scene;
let current: { simulator: Simulator; width: number; height: number } | undefined;

/** Call it once, before `compare`. */
export function setSimulatedScene(given: Scene): void {
  scene = given;
}

function simulatorFor({ time, clip, camera, light, width, height }: ViewQuestion): Simulator {
  if (current?.width !== width || current.height !== height) {
    const simulator = createSimulator(scene, { width, height });
    current?.simulator.dispose();
    current = { simulator, width, height };
  }
  const { simulator } = current;
  poseScene(scene, time, clip);
  for (let frame = 0; frame < FRAMES_TO_SETTLE; frame++) simulator.warm(camera, light);
  simulator.setView(camera, light);
  return simulator;
}

/** Paints the light's grid, or each pixel's triangle tests, for one view of the scene. */
export function paintOverlay(question: ViewQuestion, kind: 'grid' | 'tests'): Overlay {
  const simulation = simulatorFor(question).run({ algorithm: 'traced' });
  if (kind === 'grid') return { picture: paintGrid(simulation) };
  const tests = simulation.perPixel.pixelsProcessed;
  const most = heatScaleOf([tests]);
  return { picture: paintHeatMap(tests, most), most };
}

/** Runs each method on the hardware model, for one view of the scene. */
export function compare(question: Question): Comparison {
  const { methods, counter } = question;
  const simulator = simulatorFor(question);
  const runs = methods.map((method) => {
    const { counters, perPixel } = simulator.run(method);
    return { counters, counts: perPixel[counter].slice() };
  });
  const most = heatScaleOf(runs.map(({ counts }) => counts));
  return { most, results: runs.map(({ counters, counts }) => ({ counters, picture: paintHeatMap(counts, most) })) };
}
