import type { BlendingOptions, DefaultContext, DrawConfig, Regl } from 'regl';
import { JOINT_COUNT } from '../art/skeleton.ts';
import type { Lamp, Look } from '../logic/components.ts';
import type { Camera } from './camera.ts';
import type { Drawable, Geometry } from './drawable.ts';
import type { Light } from './light.ts';
import * as shaders from './shaders.ts';

/** The game's own materials: ordinary regl commands, none of which mentions shadows. */
export type Surfaces = Record<
  'ambient' | 'outline' | Exclude<Look['finish'], 'lit'> | Lamp['type'],
  (item: Drawable) => void
>;

/** Adds a light, and dims what was there by the light's alpha. */
export const LIGHT_BLEND: BlendingOptions = { enable: true, func: { src: 'one', dst: 'one minus src alpha' } };

const read =
  <Value>(get: (item: Drawable) => Value) =>
  (_: DefaultContext, item: Drawable) =>
    get(item);

function createCommand(regl: Regl, shading: shaders.Shading, config: DrawConfig, skinned: boolean) {
  const names: (keyof Geometry['attributes'])[] = ['position', 'normal', 'color'];
  if (skinned) names.push('joints', 'weights');
  const joints = Array.from({ length: skinned ? JOINT_COUNT : 0 }, (_, joint) => [
    `jointMatrices[${joint}]`,
    read((item) => item.skeleton?.joints[joint]),
  ]);
  return regl<object, object, Drawable>({
    ...config,
    vert: shaders.vertexShader(shading, skinned),
    frag: shaders.fragmentShader(shading),
    attributes: Object.fromEntries(names.map((name) => [name, read((item) => item.geometry.attributes[name])])),
    uniforms: {
      ...config.uniforms,
      ...Object.fromEntries(joints),
      model: read((item) => item.matrix),
    },
    count: read((item) => item.geometry.count),
    cull: { enable: true },
  });
}

export function createSurfaces(regl: Regl, camera: Camera, light: Light): Surfaces {
  const uniforms = {
    viewProjection: () => camera.viewProjection,
    ...Object.fromEntries(Object.keys(light).map((name) => [name, () => light[name as keyof Light]])),
  };
  function material(shading: shaders.Shading, state: DrawConfig = {}) {
    const [rigid, skinned] = [false, true].map((skin) => createCommand(regl, shading, { ...state, uniforms }, skin));
    return (item: Drawable) => (item.skeleton ? skinned : rigid)(item);
  }
  return {
    ambient: material(shaders.AMBIENT),
    outline: material(shaders.OUTLINE, { depth: { func: 'greater', mask: false } }),
    tint: material(shaders.PLAIN, {
      blend: { enable: true, func: { src: 'dst color', dst: 'zero' } },
      depth: { mask: false },
    }),
    glowing: material(shaders.PLAIN),
    distant: material(shaders.DISTANT),
    // The renderer sets blending, depth and stencil for these.
    directional: material(shaders.DIRECTIONAL),
    point: material(shaders.POINT),
    spot: material(shaders.SPOT),
  };
}
