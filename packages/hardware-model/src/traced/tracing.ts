import type { Camera, Light, Stage } from '@splitplane/geometry/internal';
import { createLookup, createTracer, type DataTexture, takeChangedRows } from '@splitplane/traced';
import type { Gpu } from '../gpu.ts';
import type { Viewpoint } from '../viewpoint.ts';
import { noTracedWork, type TracedCounters } from './counters.ts';
import { createGridReads, type GridReads } from './grid-reads.ts';
import { shadeFrame } from './shade.ts';

const LARGEST_TEXTURE = 16_384;

/** `traced` on the simulated GPU. The grid is kept from one view to the next, as a game's is between frames. */
export interface Tracing {
  /** Brings the grid up to date with the stage. */
  trace(camera: Camera, light: Light): void;
  /** Fills the GPU's counts from its depth buffer and the last trace. */
  shade(viewpoint: Viewpoint): TracedCounters;
  /** Of the last `shade`. */
  readonly gridReads: GridReads;
  dispose(): void;
}

/** The model reads the textures where they are, so an upload is only counted. */
const upload = (texture: DataTexture<Float32Array | Uint8Array>): number => takeChangedRows(texture, () => {});

export function createTracing(stage: Stage, { frame, scissor }: Gpu, memoryBudget: number | undefined): Tracing {
  const { width, height } = frame.settings;
  const tracer = createTracer(stage, { memoryBudget, largestTexture: LARGEST_TEXTURE });
  const lookup = createLookup();
  /** The tracer keeps a grid under one object, and a view may bring a new one for the same light. */
  const kept = {} as Light;
  const gridReads = createGridReads(width * height);
  let bytesUploaded = 0;
  return {
    gridReads,
    trace(camera, light) {
      const { type, position, direction, range, coneAngle, layers } = light;
      tracer.trace(
        [Object.assign(kept, { type, position, direction, range, coneAngle, layers })],
        camera,
        frame.settings,
      );
      bytesUploaded = upload(tracer.texels) + upload(tracer.atlas);
    },
    shade(viewpoint) {
      const bytesHeld = tracer.texels.data.byteLength + tracer.atlas.data.byteLength;
      const counters = { ...noTracedWork(), trianglesBuilt: tracer.stats.trianglesBuilt, bytesHeld, bytesUploaded };
      Object.assign(scissor, { left: 0, bottom: 0, right: width, top: height });
      shadeFrame(frame, { data: tracer, uniform: tracer.uniformOf(kept), viewpoint, lookup, gridReads }, counters);
      return counters;
    },
    dispose: tracer.dispose,
  };
}
