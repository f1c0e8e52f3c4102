import type { Scene } from '@splitplane/assets';
import { createShadowSystem, type ShadowAlgorithm, type ShadowStats } from '@splitplane/ecs';
import { createReglRenderer } from '@splitplane/renderer-regl';
import type { DebugView } from '@splitplane/volumes';
import { addEntity, createWorld } from 'bitecs';
import { mat3, mat4, vec3 } from 'gl-matrix';
import type { Regl, Vec4 } from 'regl';
import { GLOW } from '../../game/art/palette.ts';
import { withCastersDrawn } from '../scene/casters.ts';
import type { HomeView } from '../scene/home-view.ts';
import type { Lamp } from '../scene/lamp.ts';
import type { Orbit } from '../scene/orbit.ts';
import type { Images } from '../worker/decode-images.ts';
import { createSceneItems, type SceneItems } from './scene-items.ts';
import type { Shading, SharedUniforms } from './shading.ts';

export type Show = 'shadows' | 'grid' | 'tests' | 'shadow-mesh' | 'parts' | DebugView;

const DEBUG_VIEWS: readonly Show[] = ['volumes', 'silhouettes', 'overdraw', 'split-planes'];
const isDebugView = (show: Show): show is DebugView => DEBUG_VIEWS.includes(show);

/** A scene at one instant, as the visitor has arranged it. */
export interface Moment {
  readonly home: HomeView;
  readonly lamp: Lamp;
  orbit: Orbit;
  time: number;
  /** The one clip that plays. Without it, all do. */
  clip?: number;
}

/** One scene in a world of its own, with its shadows. */
export interface View {
  readonly scene: Scene;
  readonly stats: Readonly<ShadowStats>;
  draw(algorithm: ShadowAlgorithm, show: Show): void;
  dispose(): void;
}

const CLEAR = { color: [...GLOW.night, 1] as Vec4, depth: 1, stencil: 0 };
const ORIGIN = [0, 0, 0];
const [X, Y] = [
  [1, 0, 0],
  [0, 1, 0],
];
/** In distances from the scene's own camera to its target. */
const FADE_DISTANCE = 2.6;
/** Below every cosine, so that no direction is outside. */
const NO_CONE = -2;
const DIMMED = 0.3;

const rotation = mat3.create();

function writeShared(shared: SharedUniforms, { orbit, lamp: { light }, home }: Moment): void {
  shared.projection.set(orbit.projection);
  mat3.fromMat4(rotation, orbit.view);
  mat3.transpose(shared.toWorld, rotation);
  vec3.transformMat3(shared.up, Y, rotation);
  vec3.transformMat4(shared.focus, home.target, orbit.view);
  shared.focus[3] = FADE_DISTANCE * Math.max(home.distance, vec3.length(shared.focus));
  vec3.transformMat4(shared.lightPosition, light.position, orbit.view);
  shared.lightPosition[3] = light.type === 'directional' ? 0 : 1;
  vec3.transformMat3(shared.lightDirection, light.direction, rotation);
  shared.lightReach[0] = 1 / light.range;
  shared.lightReach[1] = light.type === 'spot' ? Math.cos(light.coneAngle) : NO_CONE;
}

export function createView(regl: Regl, shading: Shading, scene: Scene, images: Images, moment: Moment): View {
  const { light } = moment.lamp;
  const world = createWorld();
  const [modelEntity, lightEntity] = [addEntity(world), addEntity(world)];
  const renderer = createReglRenderer(regl);
  const shadows = createShadowSystem(world, {
    renderer,
    transform(entity, out) {
      if (entity !== lightEntity) return void mat4.identity(out);
      mat4.targetTo(out, ORIGIN, light.direction, Math.abs(light.direction[1]) < 0.9 ? Y : X);
      out.set(light.position, 12);
    },
  });
  try {
    shadows.addModel(modelEntity, scene);
  } catch (error) {
    shadows.dispose();
    throw error;
  }
  shadows.addLight(lightEntity);
  const { ShadowLight } = shadows.components;
  const modelItems = createSceneItems(regl, scene, images);
  let casterItems: SceneItems | undefined;
  let drawn = modelItems;
  const drawAmbient = () => shading.ambient(drawn.items);
  const drawLit = () => shading.lit(drawn.items);
  const drawTraced = () => shading.traced(drawn.items, renderer);
  const withGrid = regl({
    uniforms: { ...renderer.traced.uniforms, tracedLight: () => shadows.tracedLight(lightEntity) },
  });
  const box = { x: 0, y: 0, width: 0, height: 0 };
  const inBox = regl({ viewport: () => box });

  function itemsOfCasters(): SceneItems {
    if (!scene.meshes.some((mesh) => mesh.shadowMesh)) return modelItems;
    casterItems ??= createSceneItems(regl, withCastersDrawn(scene), images);
    return casterItems;
  }

  function drawShadowed(): void {
    if (ShadowLight.algorithm[lightEntity] === 'traced') {
      shadows.trace(moment.orbit);
      withGrid(drawTraced);
    } else {
      drawAmbient();
      shadows.render(moment.orbit, drawLit, drawAmbient);
    }
  }

  /** Fills one of so many columns of the canvas. */
  function drawColumn(items: SceneItems, column: number, columns: number): void {
    box.width = Math.floor(regl._gl.drawingBufferWidth / columns);
    box.height = regl._gl.drawingBufferHeight;
    box.x = column * box.width;
    drawn = items;
    drawn.update(moment.orbit.view, moment.time, moment.clip);
    inBox(drawShadowed);
  }

  return {
    scene,
    stats: shadows.stats,
    draw(algorithm, show) {
      ShadowLight.algorithm[lightEntity] = algorithm;
      ShadowLight.type[lightEntity] = light.type;
      ShadowLight.range[lightEntity] = light.range;
      if (light.type === 'spot') ShadowLight.coneAngle[lightEntity] = light.coneAngle;
      shadows.update();

      const { shared } = shading;
      writeShared(shared, moment);
      shared.showParts = show === 'parts' || show === 'split-planes';
      shared.showEdges = show === 'shadow-mesh';
      shared.brightness = isDebugView(show) ? DIMMED : 1;
      regl.poll();
      regl.clear(CLEAR);
      if (show === 'shadow-mesh') {
        drawColumn(modelItems, 0, 2);
        drawColumn(itemsOfCasters(), 1, 2);
      } else drawColumn(shared.showParts ? itemsOfCasters() : modelItems, 0, 1);
      if (isDebugView(show)) shadows.renderDebug(moment.orbit, show);
    },
    dispose() {
      shadows.dispose();
      modelItems.dispose();
      casterItems?.dispose();
    },
  };
}
