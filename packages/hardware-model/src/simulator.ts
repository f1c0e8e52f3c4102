import { createStage, fitBox } from '@splitplane/geometry/internal';
import {
  ALGORITHMS,
  type Algorithm,
  type Camera,
  type Light,
  type PassStats,
  type ShadowPass,
} from '@splitplane/volumes';
import { createPassBuilder, NO_STATS } from '@splitplane/volumes/internal';
import { createSceneScratch, drawScene } from './draw-scene.ts';
import { type Counters, spreadTiles, summarizeDepth } from './framebuffer.ts';
import { createGpu, executePass } from './gpu.ts';
import { resolveMask } from './resolve-mask.ts';
import type { SimulatedScene } from './scene.ts';
import { type HardwareOptions, oneOf } from './settings.ts';
import { addObjects } from './stage-objects.ts';
import type { TracedCounters } from './traced/counters.ts';
import type { GridReads } from './traced/grid-reads.ts';
import { createTracing, type Tracing } from './traced/tracing.ts';
import { checkView, createViewpoint, setViewpoint } from './viewpoint.ts';

/** How the shadow pass is built. The defaults are the set-up of Laine's section 7. */
export interface AlgorithmOptions {
  readonly algorithm: Algorithm | 'traced';
  /** Gives each part depth bounds. `split-plane` never takes them. */
  readonly depthBounds?: boolean;
  /** Leaves out volumes that cannot matter to the view. `auto` always does. */
  readonly cull?: boolean;
  /** How far volumes reach past their casters: the scene's diameter unless given. May be Infinity. */
  readonly extrusion?: number;
  /** Texels along a side of the hybrid's shadow map. */
  readonly shadowMapSize?: number;
}

/** One frame of one algorithm. Every picture has its top row first. */
export interface Simulation {
  readonly width: number;
  readonly height: number;
  readonly counters: Counters;
  /**
   * The same counts for each pixel. Under the two tile counters, a pixel has the count of its tile. With `traced`,
   * `pixelsProcessed` is the pixel's triangle tests.
   */
  readonly perPixel: Counters<Uint32Array>;
  /** RGBA: white is lit, black is not, and alpha 0 is background. */
  readonly mask: Uint8ClampedArray<ArrayBuffer>;
  /** 1 on each pixel the shadow map left to the volumes; null when the algorithm has no shadow map. */
  readonly silhouettePixels: Uint8Array | null;
  /** How many pixels are wrongly lit because the 8-bit stencil wrapped. The wide counter has none. */
  readonly wrappedPixels: number;
  /** Whether the pass used depth bounds. */
  readonly depthBounds: boolean;
  readonly stats: PassStats;
  /** Null for the volumes. */
  readonly traced: TracedCounters | null;
  /** For `traced`, the page and the cell of the light's grid that each pixel read. Null for the volumes. */
  readonly gridReads: GridReads | null;
}

export interface Simulator {
  /** Reads the objects' present matrices and poses, and draws the scene's depth. */
  setView(camera: Camera, light: Light): void;
  /** Takes `traced` through a frame without drawing it, so that the next view finds a grid as a running game would. */
  warm(camera: Camera, light: Light): void;
  /** Runs one algorithm on the present view. The next run rewrites the result's arrays. */
  run(options: AlgorithmOptions): Simulation;
  dispose(): void;
}

/** Prepares a scene's meshes once, for any number of views and algorithms. */
export function createSimulator(scene: SimulatedScene, hardware: HardwareOptions = {}): Simulator {
  const gpu = createGpu(hardware);
  const { frame } = gpu;
  const { width, height } = frame.settings;
  const stage = createStage({ fitBox });
  const builder = createPassBuilder(stage);
  const readObjects = addObjects(stage, scene);

  const scratch = createSceneScratch(scene);
  const viewpoint = createViewpoint();
  const mask = new Uint8ClampedArray(4 * width * height);
  const perPixel = {
    ...frame.work,
    tilesProcessed: new Uint32Array(width * height),
    tilesNotCulled: new Uint32Array(width * height),
  };
  let view: { camera: Camera; light: Light; diameter: number; isTraced: boolean } | undefined;
  let tracing: Tracing | undefined;

  /** A step ends before each trace, as in a game; by that the tracer tells what stands still. */
  function trace(camera: Camera, light: Light): void {
    stage.step();
    openTracing().trace(camera, light);
  }

  function openTracing(): Tracing {
    tracing ??= createTracing(stage, gpu, hardware.memoryBudget);
    return tracing;
  }

  function resolve(pass: ShadowPass | null, traced: TracedCounters | null): Simulation {
    const wrappedPixels = resolveMask(gpu, mask);
    spreadTiles(frame, frame.work.tilesProcessed, perPixel.tilesProcessed);
    spreadTiles(frame, frame.work.tilesNotCulled, perPixel.tilesNotCulled);
    return {
      width,
      height,
      counters: { ...frame.totals },
      perPixel,
      mask,
      silhouettePixels: pass?.shadowMap ? frame.openPixels : null,
      wrappedPixels,
      depthBounds: pass?.depthBounds ?? false,
      stats: { ...(pass?.stats ?? NO_STATS) },
      traced,
      gridReads: traced && openTracing().gridReads,
    };
  }

  return {
    setView(camera, light) {
      checkView(camera, light);
      setViewpoint(viewpoint, camera, light);
      readObjects();
      view = { camera, light, diameter: drawScene(frame.depth, scene, viewpoint, scratch), isTraced: false };
      summarizeDepth(frame);
    },

    warm(camera, light) {
      checkView(camera, light);
      view = undefined;
      readObjects();
      trace(camera, light);
    },

    run(given) {
      oneOf('algorithm', given?.algorithm, [...ALGORITHMS, 'traced']);
      const { algorithm, depthBounds = false, cull = false, extrusion, shadowMapSize } = given;
      if (!view) throw new Error('The simulator has no view. Call setView(camera, light) before run.');
      if (algorithm === 'traced') {
        if (!view.isTraced) trace(view.camera, view.light);
        view.isTraced = true;
        return resolve(null, openTracing().shade(viewpoint));
      }
      const options = { algorithm, depthBounds, cull, extrusion: extrusion ?? view.diameter, shadowMapSize };
      const pass = builder.build(view.light, view.camera, frame.settings, options);
      executePass(gpu, pass);
      return resolve(pass, null);
    },

    dispose() {
      tracing?.dispose();
      stage.dispose();
    },
  };
}

/** One frame of one algorithm, from start to finish. The result is the caller's to keep. */
export function simulate(
  scene: SimulatedScene,
  camera: Camera,
  light: Light,
  options: AlgorithmOptions & HardwareOptions,
): Simulation {
  const simulator = createSimulator(scene, options);
  try {
    simulator.setView(camera, light);
    return simulator.run(options);
  } finally {
    simulator.dispose();
  }
}
