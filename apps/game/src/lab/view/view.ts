import type { Scene } from '@splitplane/assets';
import { createShadowSystem, type ShadowStats } from '@splitplane/ecs';
import { createReglRenderer } from '@splitplane/renderer-regl';
import type { Algorithm, DebugView } from '@splitplane/volumes';
import { addEntity, createWorld } from 'bitecs';
import { mat3, mat4, vec3 } from 'gl-matrix';
import type { Regl, Vec4 } from 'regl';
import { GLOW } from '../../game/art/palette.ts';
import type { Lamp } from '../scene/lamp.ts';
import type { Orbit } from '../scene/orbit.ts';
import type { Setting } from '../scene/setting.ts';
import { createSceneItems } from './scene-items.ts';
import type { Look, Shading } from './shading.ts';

export type Show = 'shadows' | 'parts' | DebugView;

/** A scene at one instant, as the visitor has arranged it. */
export interface Moment {
  readonly setting: Setting;
  readonly lamp: Lamp;
  orbit: Orbit;
  time: number;
}

/** One scene in a world of its own, with its shadows. */
export interface View {
  readonly scene: Scene;
  readonly stats: Readonly<ShadowStats>;
  draw(algorithm: Algorithm, show: Show): void;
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

function writeLook(look: Look, { orbit, lamp: { light }, setting }: Moment): void {
  look.projection.set(orbit.projection);
  mat3.fromMat4(rotation, orbit.view);
  vec3.transformMat3(look.up, Y, rotation);
  vec3.transformMat4(look.focus, setting.target, orbit.view);
  look.focus[3] = FADE_DISTANCE * Math.max(setting.distance, vec3.length(look.focus));
  vec3.transformMat4(look.lightPosition, light.position, orbit.view);
  look.lightPosition[3] = light.type === 'directional' ? 0 : 1;
  vec3.transformMat3(look.lightDirection, light.direction, rotation);
  look.lightReach[0] = 1 / light.range;
  look.lightReach[1] = light.type === 'spot' ? Math.cos(light.coneAngle) : NO_CONE;
}

export function createView(regl: Regl, shading: Shading, scene: Scene, moment: Moment): View {
  const { light } = moment.lamp;
  const world = createWorld();
  const [modelEntity, lightEntity] = [addEntity(world), addEntity(world)];
  const shadows = createShadowSystem(world, {
    renderer: createReglRenderer(regl),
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
  const sceneItems = createSceneItems(regl, scene);
  const drawAmbient = () => shading.ambient(sceneItems.items);
  const drawLit = () => shading.lit(sceneItems.items);

  return {
    scene,
    stats: shadows.stats,
    draw(algorithm, show) {
      const { orbit, time } = moment;
      ShadowLight.algorithm[lightEntity] = algorithm;
      ShadowLight.type[lightEntity] = light.type;
      ShadowLight.range[lightEntity] = light.range;
      if (light.type === 'spot') ShadowLight.coneAngle[lightEntity] = light.coneAngle;
      shadows.update();

      sceneItems.update(orbit.view, time);
      writeLook(shading.look, moment);
      shading.look.showParts = show === 'parts' || show === 'split-planes';
      shading.look.brightness = show === 'shadows' ? 1 : DIMMED;
      regl.poll();
      regl.clear(CLEAR);
      drawAmbient();
      shadows.render(orbit, drawLit, drawAmbient);
      if (show !== 'shadows' && show !== 'parts') shadows.renderDebug(orbit, show);
    },
    dispose() {
      shadows.dispose();
      sceneItems.dispose();
    },
  };
}
