import type { Camera, Light, Stage } from '@splitplane/geometry/internal';
import { createTracer, LIGHT_OFF, type TracedBackEnd, type TracedStats, type Tracer } from '@splitplane/traced';
import type { ShadowAlgorithm } from './components.ts';
import type { TrackedLight } from './lights.ts';

export interface TracingSettings {
  readonly algorithm: ShadowAlgorithm;
  readonly memoryBudget: number | undefined;
}

/** The system's traced lights: keeps their grids, and hands them to the renderer. */
export interface Tracing {
  readonly stats: Readonly<TracedStats> & { bytesUploaded: number; lights: number };
  /** Where the grids go. */
  backEnd: TracedBackEnd | undefined;
  isTraced(light: TrackedLight | undefined): boolean;
  /** Whether `trace` has been called since the world was last read. */
  isCurrent(): boolean;
  /** Returns false while nothing can be drawn. */
  trace(slots: readonly (TrackedLight | undefined)[], camera: Camera): boolean;
  uniformOf(light: TrackedLight | undefined): readonly number[];
  addToMask(light: TrackedLight, slot: number): void;
  forget(light: Light): void;
  dispose(): void;
}

export function createTracing(stage: Stage, own: TracedBackEnd | undefined, settings: TracingSettings): Tracing {
  const stats = { trianglesBuilt: 0, pagesBuilt: 0, bytesUsed: 0, bytesUploaded: 0, lights: 0 };
  const shining: (Light | undefined)[] = [];
  let tracer: Tracer | undefined;
  let tracedAt = -1;

  const tracing: Tracing = {
    stats,
    backEnd: own,
    isTraced: (light) => light !== undefined && (light.algorithm ?? settings.algorithm) === 'traced',
    isCurrent: () => tracedAt === stage.steps,
    trace(slots, camera) {
      const { backEnd } = tracing;
      if (!backEnd) {
        throw new Error(
          'This shadow system has no renderer that can trace. Pass `renderer: createReglRenderer(regl)`.',
        );
      }
      tracedAt = stage.steps;
      stats.lights = stats.bytesUploaded = stats.trianglesBuilt = stats.pagesBuilt = 0;
      const target = backEnd.begin(camera);
      if (!target) return false;
      tracer ??= createTracer(stage, { memoryBudget: settings.memoryBudget, largestTexture: target.largestTexture });
      for (let slot = 0; slot < Math.max(slots.length, shining.length); slot++) {
        const light = slots[slot];
        shining[slot] = tracing.isTraced(light) && light?.usable ? light : undefined;
        if (shining[slot]) stats.lights++;
        else if (light) tracer.forget(light);
      }
      tracer.trace(shining, camera, target);
      Object.assign(stats, tracer.stats).bytesUploaded = backEnd.upload(tracer);
      return true;
    },
    uniformOf: (light) => tracer?.uniformOf(light) ?? LIGHT_OFF,
    addToMask(light, slot) {
      if (!own?.addToMask) throw new Error('This renderer makes no mask of traced lights. Call trace() instead.');
      own.addToMask(tracing.uniformOf(light), slot);
    },
    forget: (light) => tracer?.forget(light),
    dispose: () => tracer?.dispose(),
  };
  return tracing;
}
