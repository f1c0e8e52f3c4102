import type { Camera } from '@splitplane/geometry/internal';
import type { TracedBackEnd } from '@splitplane/traced';
import type { ShadowLight } from './lights.ts';
import type { ShadowSource } from './source.ts';
import { nameOf, type Warn } from './warnings.ts';

/** What is used of a system from `createShadowSystem`. It is spelt out so that three.js games need no bitECS. */
export interface TracingSystem {
  trace(camera: Camera, backEnd: TracedBackEnd): void;
  tracedLight(light: number): readonly number[];
  isLit(point: ArrayLike<number>, light: number): boolean;
}

const NO_ENTITY =
  'is left to its shadow map, as it names no light of the system. Set its userData.shadowEntity, or its userData.useShadowMap = true.';

const entityOf = (light: ShadowLight): number | undefined => light.userData.shadowEntity;

function namedEntityOf(light: ShadowLight): number {
  const entity = entityOf(light);
  if (entity !== undefined) return entity;
  throw new Error(`${nameOf(light)} names no light of the system. Set its userData.shadowEntity.`);
}

/** Shadows of an ECS system's casters and lights. three.js's lights only shade. */
export function createSystemSource(system: TracingSystem, warn: Warn): ShadowSource {
  return {
    casterCount: 0,
    hasCutOuts: false,
    shadows(light) {
      if (entityOf(light) === undefined) warn(light, NO_ENTITY);
      return entityOf(light) !== undefined;
    },
    addCaster() {},
    finishCasters() {},
    trace: (_lights, _camera, matrices, backEnd) => system.trace(matrices, backEnd),
    uniformOf: (light) => system.tracedLight(namedEntityOf(light)),
    isLit: (point, light) => system.isLit(point, namedEntityOf(light)),
    dispose() {},
  };
}
