import { createStage, lightReaches } from '@splitplane/geometry/internal';
import { createTracer, LIGHT_OFF, type Tracer } from '@splitplane/traced';
import type { Object3D } from 'three';
import { createAlphaImages, type ReadChannel } from './alpha-images.ts';
import { createCasters } from './casters.ts';
import { type ConeOf, createLightCopy, type LightCopy, layersOf, readLight, type ShadowLight } from './lights.ts';
import type { ShadowSource } from './source.ts';
import type { Warn } from './warnings.ts';

/** What only a renderer can tell of the scene. */
export interface Readers {
  readonly readChannel: ReadChannel;
  /** For a renderer whose spot lights may shine beyond their `angle`. */
  readonly coneOf?: ConeOf;
}

/** A light has one for each set of layers that a camera sees, so that cameras which take turns rebuild nothing. */
interface KeptLight {
  readonly light: ShadowLight;
  readonly copy: LightCopy;
  tracedAt: number;
}

/** A light's grid is freed when this many traces have gone by without it. */
const TRACES_TO_FORGET = 120;

/** Shadows of the scene's own meshes. */
export function createSceneSource(
  scene: Object3D,
  { readChannel, coneOf }: Readers,
  memoryBudget: number | undefined,
  warn: Warn,
): ShadowSource {
  const stage = createStage();
  const casters = createCasters(stage, scene, createAlphaImages(readChannel), warn);
  const kept: KeptLight[] = [];
  const shining: (LightCopy | undefined)[] = [];
  const asked = createLightCopy();
  let tracer: Tracer | undefined;
  let traces = 0;

  function keep(light: ShadowLight, layers: number): KeptLight {
    // Layers that no caster is on make no difference.
    for (let i = 0; i < kept.length; i++) {
      if (kept[i].light === light && ((kept[i].copy.layers ^ layers) & casters.layers) === 0) return kept[i];
    }
    kept.push({ light, copy: { ...createLightCopy(), layers }, tracedAt: 0 });
    return kept[kept.length - 1];
  }

  return {
    get casterCount() {
      return casters.count;
    },
    get hasCutOuts() {
      return casters.hasCutOuts;
    },
    shadows: () => true,
    addCaster: casters.add,
    finishCasters: casters.finish,
    trace(lights, camera, matrices, backEnd) {
      const target = backEnd.begin(matrices);
      if (!target) return;
      tracer ??= createTracer(stage, { memoryBudget, largestTexture: target.largestTexture });
      traces++;
      shining.fill(undefined);
      for (let i = 0; i < lights.length; i++) {
        const entry = keep(lights[i], layersOf(lights[i], camera));
        entry.tracedAt = traces;
        if (readLight(entry.copy, lights[i], coneOf)) shining[i] = entry.copy;
      }
      for (let i = kept.length - 1; i >= 0; i--) {
        if (traces - kept[i].tracedAt > TRACES_TO_FORGET) tracer.forget(kept.splice(i, 1)[0].copy);
      }
      tracer.trace(shining, matrices, target);
      backEnd.upload(tracer);
    },
    uniformOf(light) {
      for (let i = 0; tracer && i < kept.length; i++) {
        if (kept[i].light === light && kept[i].tracedAt === traces) return tracer.uniformOf(kept[i].copy);
      }
      return LIGHT_OFF;
    },
    isLit(point, light, camera) {
      asked.layers = layersOf(light, camera);
      return readLight(asked, light, coneOf) && lightReaches(stage, asked, point);
    },
    dispose() {
      tracer?.dispose();
      stage.dispose();
    },
  };
}
