import { createShadowSystem, type ShadowAlgorithm, type ShadowSystem } from '@splitplane/ecs';
import {
  createReglRenderer,
  type ReglMask,
  type ReglRenderer,
  type ReglRendererOptions,
} from '@splitplane/renderer-regl';
import type { Counter } from '@splitplane/volumes';
import { addEntity, createWorld, type World } from 'bitecs';
import { mat4 } from 'gl-matrix';
import type { ClearOptions, Regl } from 'regl';
import type { PosedScene } from './posed-scene.ts';
import { createSceneDrawer, type Lamp, type SceneDrawer } from './scene-drawer.ts';
import type { Shadowing } from './scene-shaders.ts';

/** In `stencil` mode, `traced` is looked up in the scene's own shader. */
export type Mode = 'stencil' | 'mask';

export interface ShadowSettings {
  algorithm?: ShadowAlgorithm;
  /** For `traced` in the scene's own shader. A mask has none. */
  smoothEdges?: boolean;
  memoryBudget?: number;
  counter?: Counter;
  mode?: Mode;
  cull?: boolean;
  renderer?: ReglRendererOptions;
}

/** A posed scene in a bitECS world, drawn as a mask through the public API alone. */
export interface ShadowedScene {
  readonly world: World;
  readonly shadows: ShadowSystem<ReglMask>;
  readonly renderer: ReglRenderer;
  /** World matrices by entity. An entity without one sits at the origin. */
  readonly matrices: Map<number, Float64Array>;
  readonly lamps: readonly Lamp[];
  readonly drawer: SceneDrawer;
  /** Reads the scene's present pose and draws a whole frame. */
  drawFrame(): void;
  /** The part of a frame that follows clearing and drawing the scene in black. */
  drawLights(): void;
}

export const CLEAR: ClearOptions = { color: [0, 0, 0, 0], depth: 1 };
export const CLEAR_ALL: ClearOptions = { ...CLEAR, stencil: 0 };
const NO_LAMPS: Lamp[] = [];

export function whiteLamps({ lights }: PosedScene): Lamp[] {
  return lights.map((light, slot) => ({ light, slot, color: [1, 1, 1, 0] }));
}

export function createShadowedScene(regl: Regl, posed: PosedScene, settings: ShadowSettings): ShadowedScene {
  const { mode = 'stencil', smoothEdges = false, renderer: rendererOptions, ...options } = settings;
  const renderer = createReglRenderer(regl, rendererOptions);
  const world = createWorld();
  const matrices = new Map<number, Float64Array>();
  const identity = mat4.create();
  const shadows = createShadowSystem(world, {
    ...options,
    renderer,
    transform: (entity, out) => out.set(matrices.get(entity) ?? identity),
  });
  shadows.addModel(addEntity(world), posed.scene);

  const drawer = createSceneDrawer(regl, posed);
  const lamps = whiteLamps(posed);
  const lampOf = new Map<number, Lamp[]>();
  for (const lamp of lamps) {
    const { type, range, coneAngle, matrix } = lamp.light;
    const entity = addEntity(world);
    matrices.set(entity, matrix);
    shadows.addLight(entity, { type, range, ...(type === 'spot' && { coneAngle }) });
    lampOf.set(entity, [lamp]);
  }
  shadows.update();
  for (const [entity, [lamp]] of lampOf) lamp.slot = shadows.slotOf(entity);

  const drawDark = () => drawer.draw(NO_LAMPS);
  const drawLit = (entity: number) => drawer.draw(lampOf.get(entity) ?? NO_LAMPS);
  const drawLights = () => shadows.render(posed.camera, drawLit, drawDark);

  const entities = [...lampOf.keys()];
  const cutOuts = posed.scene.meshes.some((mesh) => mesh.cutOuts);
  const traced: Shadowing = {
    glsl: `${renderer.traced.glsl({ smoothEdges, cutOuts })}uniform mat4 ${entities.map((_, i) => `light${i}`)};`,
    uniforms: {
      ...renderer.traced.uniforms,
      ...Object.fromEntries(entities.map((entity, i) => [`light${i}`, () => shadows.tracedLight(entity)])),
    },
    visibility: (lamp) => `tracedShadowFromEye(fromEye, dx, dy, light${lamp})`,
  };

  function drawFrame(): void {
    shadows.update();
    drawer.update();
    regl.clear(rendererOptions?.stencilCleared ? CLEAR_ALL : CLEAR);
    if (mode === 'mask') {
      drawer.draw(lamps, shadows.renderMask(posed.camera, drawDark));
    } else if (options.algorithm === 'traced') {
      shadows.trace(posed.camera);
      drawer.draw(lamps, traced);
    } else {
      drawDark();
      drawLights();
    }
  }

  return { world, shadows, renderer, matrices, lamps, drawer, drawFrame, drawLights };
}
