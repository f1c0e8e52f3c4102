import type { TracedStats } from '@splitplane/traced';
import type {
  Camera,
  Counter,
  DebugView,
  PassStats,
  RenderTarget,
  ShadowPass,
  ShadowRenderer,
} from '@splitplane/volumes';
import { NO_STATS, type PassBuilder, type PassOptions } from '@splitplane/volumes/internal';
import type { ShadowAlgorithm } from './components.ts';
import type { Lights, TrackedLight } from './lights.ts';
import type { Tracing } from './tracing.ts';

/** Of the last `trace`, `render` or `renderMask`, summed over its lights. */
export interface ShadowStats extends PassStats {
  /** Lights that reached the view. */
  lights: number;
  drawCalls: number;
  bytesUploaded: number;
  /** The routes taken because something optional was missing. */
  fallbacks: readonly string[];
  /** Of the last time that traced lights were readied. */
  readonly traced: Readonly<TracedStats>;
  /** Whether the inner loops run in WebAssembly SIMD or in its plain twin. */
  readonly simd: boolean;
}

export interface DrawingSettings {
  algorithm: ShadowAlgorithm;
  counter: Counter;
  readonly cull: boolean;
  readonly simd: boolean;
}

export interface Drawing<Mask> {
  readonly stats: ShadowStats;
  trace(camera: Camera): void;
  render(camera: Camera, drawLit: (light: number) => void, drawDepth?: () => void): void;
  renderMask(camera: Camera, drawDepth: () => void): Mask;
  renderDebug(camera: Camera, view: DebugView, light?: number): void;
}

/** Builds a pass per light and hands it to the renderer. */
export function createDrawing<Mask>(
  given: ShadowRenderer<Mask> | undefined,
  builder: PassBuilder,
  tracing: Tracing,
  lights: Lights,
  settings: DrawingSettings,
): Drawing<Mask> {
  const stats = {
    ...NO_STATS,
    lights: 0,
    drawCalls: 0,
    bytesUploaded: 0,
    fallbacks: [] as string[],
    traced: tracing.stats,
    simd: settings.simd,
  };
  const options: { -readonly [Key in keyof PassOptions]: PassOptions[Key] } = {
    algorithm: 'auto',
    cull: settings.cull,
    overlay: undefined,
  };
  let litEntity = 0;
  let drawLitEntity: (light: number) => void;
  const drawCurrent = (): void => drawLitEntity(litEntity);

  function rendererOrThrow(): ShadowRenderer<Mask> {
    if (given) return given;
    throw new Error('This shadow system has no renderer. Pass `renderer: createReglRenderer(regl)` when creating it.');
  }

  /** Null when the light reaches no pixel, or has no volumes. */
  function build(
    light: TrackedLight | undefined,
    camera: Camera,
    target: RenderTarget | null,
    overlay?: PassOptions['overlay'],
  ) {
    if (!target || !light?.usable || target.width === 0 || target.height === 0) return null;
    const algorithm = light.algorithm ?? settings.algorithm;
    if (algorithm === 'traced') return null;
    options.algorithm = algorithm;
    options.overlay = overlay;
    const pass = builder.build(light, camera, target, options);
    return pass.scissor[2] > 0 && pass.scissor[3] > 0 ? pass : null;
  }

  function begin(renderer: ShadowRenderer<Mask>, drawDepth: (() => void) | undefined): RenderTarget | null {
    Object.assign(stats, NO_STATS).lights = 0;
    return renderer.begin(settings.counter, drawDepth);
  }

  function count({ stats: pass }: ShadowPass): void {
    stats.lights++;
    stats.castersBuilt += pass.castersBuilt;
    stats.castersKept += pass.castersKept;
    stats.piecesHidden += pass.piecesHidden;
    stats.piecesClamped += pass.piecesClamped;
    stats.piecesOnZFail += pass.piecesOnZFail;
    stats.silhouetteEdges += pass.silhouetteEdges;
    stats.triangles += pass.triangles;
  }

  function end(renderer: ShadowRenderer<Mask>): void {
    const { drawCalls, bytesUploaded, fallbacks } = renderer.stats;
    stats.drawCalls = drawCalls;
    stats.bytesUploaded = bytesUploaded;
    // A copy, since the renderer empties its own list for `renderDebug` too.
    stats.fallbacks.length = fallbacks.length;
    for (let i = 0; i < fallbacks.length; i++) stats.fallbacks[i] = fallbacks[i];
  }

  function countTraced(): void {
    stats.lights += tracing.stats.lights;
    stats.bytesUploaded += tracing.stats.bytesUploaded;
  }

  return {
    stats,
    trace(camera) {
      tracing.trace(lights.slots, camera);
      Object.assign(stats, NO_STATS);
      stats.lights = stats.drawCalls = stats.bytesUploaded = 0;
      countTraced();
    },
    render(camera, drawLit, drawDepth) {
      const renderer = rendererOrThrow();
      // A game that has traced this frame draws those lights itself, and leaves only the others to the stencil.
      if (!tracing.isCurrent() && lights.slots.some(tracing.isTraced)) {
        throw new Error(
          'Stencil mode does not draw `traced` lights. Call trace() and use renderer.traced.glsl() in your shader, or call renderMask().',
        );
      }
      const target = begin(renderer, drawDepth);
      for (let slot = 0; slot < lights.slots.length; slot++) {
        const light = lights.slots[slot];
        const pass = build(light, camera, target);
        if (!light || !pass) continue;
        count(pass);
        litEntity = light.entity;
        drawLitEntity = drawLit;
        renderer.drawStencil(pass, drawCurrent);
      }
      end(renderer);
    },
    renderMask(camera, drawDepth) {
      const renderer = rendererOrThrow();
      const target = begin(renderer, drawDepth);
      const hasTraced = lights.slots.some(tracing.isTraced) && tracing.trace(lights.slots, camera);
      renderer.beginMask(lights.slots.length);
      for (let slot = 0; slot < lights.slots.length; slot++) {
        const light = lights.slots[slot];
        if (hasTraced && light?.usable && tracing.isTraced(light)) tracing.addToMask(light, slot);
        const pass = build(light, camera, target);
        if (!pass) continue;
        count(pass);
        renderer.addToMask(pass, slot);
      }
      const mask = renderer.endMask();
      end(renderer);
      if (hasTraced) countTraced();
      return mask;
    },
    renderDebug(camera, view, light) {
      const renderer = rendererOrThrow();
      const target = renderer.begin('stencil', undefined);
      const only = light === undefined ? -1 : lights.slotOf(light);
      const overlay = view === 'silhouettes' || view === 'split-planes' ? view : undefined;
      for (let slot = 0; slot < lights.slots.length; slot++) {
        const pass = only < 0 || slot === only ? build(lights.slots[slot], camera, target, overlay) : null;
        if (pass) renderer.drawDebug(pass, view);
      }
    },
  };
}
