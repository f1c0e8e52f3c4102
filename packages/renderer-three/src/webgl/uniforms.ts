// The values that receivers' shaders read, and the GL side of a trace.
import { type TracedBackEnd, writeSizes } from '@splitplane/traced';
import { type Texture, Vector4, type WebGLRenderer } from 'three';
import { kindOf, LIGHT_KINDS, type ShadowLight } from '../scene/lights.ts';
import type { SceneShadows } from '../scene/scene-shadows.ts';
import { createGpuCopy } from './gpu-copy.ts';
import { NO_SLOT, slotOf } from './shares-glsl.ts';

type SlotsName = `traced${(typeof LIGHT_KINDS)[number]}Slots`;

/** By the names that the shaders declare. An array may be longer than a shader's, but all of it is sent for each material. */
export interface UniformValues extends Record<SlotsName, Float32Array> {
  tracedTexels: Texture | null;
  tracedAtlas: Texture | null;
  tracedSizes: number[];
  tracedFromView: Float32Array;
  /** See `depthDoubtOf`. */
  tracedDepthDoubt: number;
  /** Of the draw at hand. */
  tracedViewport: Vector4;
  tracedOverhang: number;
  tracedCount: number;
  tracedLights: Float32Array;
  tracedIntensities: Float32Array;
}

const SLOTS_NAMES: readonly SlotsName[] = LIGHT_KINDS.map((kind) => `traced${kind}Slots` as const);

/** With these, nothing is in shadow in a shader with up to so many lights of each kind. */
export const createUniformValues = (mostLights = 1): UniformValues => ({
  tracedTexels: null,
  tracedAtlas: null,
  tracedSizes: [1, 1, 1, 1],
  tracedFromView: new Float32Array(16),
  tracedDepthDoubt: 0,
  tracedViewport: new Vector4(),
  tracedOverhang: 0,
  tracedCount: 0,
  tracedLights: new Float32Array(16),
  tracedIntensities: new Float32Array(1),
  ...(Object.fromEntries(SLOTS_NAMES.map((name) => [name, new Float32Array(mostLights).fill(NO_SLOT)])) as Record<
    SlotsName,
    Float32Array
  >),
});

export function createBackEnd(renderer: WebGLRenderer, values: UniformValues): TracedBackEnd & { dispose(): void } {
  const texels = createGpuCopy(renderer);
  const atlas = createGpuCopy(renderer);
  const target = { width: 0, height: 0, largestTexture: renderer.capabilities.maxTextureSize };
  return {
    begin() {
      target.width = Math.max(1, values.tracedViewport.z);
      target.height = Math.max(1, values.tracedViewport.w);
      return target;
    },
    upload(data) {
      const bytes = texels.update(data.texels) + atlas.update(data.atlas);
      values.tracedTexels = texels.texture;
      values.tracedAtlas = atlas.texture;
      writeSizes(values.tracedSizes, data);
      values.tracedFromView.set(data.fromView);
      return bytes;
    },
    dispose() {
      texels.dispose();
      atlas.dispose();
    },
  };
}

/** three.js lists lights with a shadow map first, then spot lights with a `map`, and else keeps the scene's order. */
const rankOf = (light: ShadowLight): number => (light.castShadow ? 2 : 0) + ('map' in light && light.map ? 1 : 0);
const HIGHEST_RANK = 3;

/** Writes the slot of each light in three.js's lists. The lights' `castShadow` must be as three.js will find it. */
export function writeSlots(values: UniformValues, { lights, traced }: SceneShadows): void {
  for (let kind = 0; kind < SLOTS_NAMES.length; kind++) {
    const name = SLOTS_NAMES[kind];
    if (values[name].length < lights.length) values[name] = new Float32Array(lights.length);
    const slots = values[name];
    for (let rank = HIGHEST_RANK, place = 0; rank >= 0; rank--) {
      for (let i = 0; i < lights.length; i++) {
        if (rankOf(lights[i]) === rank && kindOf(lights[i]) === kind)
          slots[place++] = slotOf(traced.indexOf(lights[i]));
      }
    }
  }
}

/** Writes the lights as of the last trace. */
export function writeLights(values: UniformValues, { traced, uniformOf }: SceneShadows): void {
  if (traced.length > values.tracedIntensities.length) {
    values.tracedLights = new Float32Array(16 * traced.length);
    values.tracedIntensities = new Float32Array(traced.length);
  }
  values.tracedCount = traced.length;
  for (let i = 0; i < traced.length; i++) {
    values.tracedLights.set(uniformOf(traced[i]), 16 * i);
    values.tracedIntensities[i] = traced[i].shadow.intensity;
  }
}

/** Whether depth is neither logarithmic nor reversed. Older releases have another name for the second. */
export const hasStandardDepth = ({ capabilities }: WebGLRenderer): boolean =>
  !(
    capabilities.logarithmicDepthBuffer ||
    capabilities.reversedDepthBuffer ||
    Reflect.get(capabilities, 'reverseDepthBuffer')
  );
