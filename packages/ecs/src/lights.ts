import { identity } from '@splitplane/geometry/internal';
import type { Light } from '@splitplane/volumes';
import type { Wiring } from './bodies.ts';
import { completeRow } from './columns.ts';
import { ALL_LAYERS, checkLight, DEFAULT_CONE_ANGLE, LIGHT, type ShadowAlgorithm } from './components.ts';
import { watch } from './watch.ts';
import { createPrefabTest, indexMaskOf } from './world.ts';

/** A light entity as of the last update. */
export interface TrackedLight extends Light {
  readonly entity: number;
  type: Light['type'];
  readonly position: Float64Array;
  readonly direction: Float64Array;
  range: number;
  coneAngle: number;
  layers: number;
  algorithm: ShadowAlgorithm | undefined;
  /** False before its first update, while it is a prefab, and while its transform gives no finite place or direction. */
  usable: boolean;
  warned: boolean;
}

export interface Lights {
  /** By slot, with gaps. A light keeps its slot while it lives; a new one takes the lowest free. */
  readonly slots: (TrackedLight | undefined)[];
  slotOf(entity: number): number;
  update(): void;
  dispose(): void;
}

export function trackLights({ world, components, transform, warn }: Wiring, forget: (light: Light) => void): Lights {
  const { ShadowLight } = components;
  const mask = indexMaskOf(world);
  const isPrefab = createPrefabTest(world);
  const slots: (TrackedLight | undefined)[] = [];
  const matrix = identity();

  function find(entity: number): number {
    for (let slot = 0; slot < slots.length; slot++) if (slots[slot]?.entity === entity) return slot;
    return -1;
  }

  function slotOf(entity: number): number {
    const slot = find(entity | 0);
    if (slot >= 0) return slot;
    if (isPrefab(entity | 0))
      throw new Error(`Entity ${entity} is a prefab, which does not shine. Use an instance of it.`);
    throw new Error(`Entity ${entity} is not a light. Call addLight for it first.`);
  }

  function add(entity: number): void {
    const free = slots.indexOf(undefined);
    slots[free < 0 ? slots.length : free] = {
      entity,
      type: 'point',
      position: new Float64Array(3),
      direction: new Float64Array(3),
      range: Infinity,
      coneAngle: DEFAULT_CONE_ANGLE,
      layers: ALL_LAYERS,
      algorithm: undefined,
      usable: false,
      warned: false,
    };
  }

  function remove(entity: number): void {
    const slot = find(entity);
    if (slot < 0) return;
    forget(slots[slot] as Light);
    slots[slot] = undefined;
    while (slots.length > 0 && !slots[slots.length - 1]) slots.pop();
  }

  function read(light: TrackedLight): void {
    const i = light.entity & mask;
    light.usable = false;
    if (isPrefab(light.entity)) return;
    // With `??` instead, engines would box these two fractions every frame.
    if (ShadowLight.range[i] === undefined || ShadowLight.coneAngle[i] === undefined) {
      completeRow(ShadowLight, LIGHT.defaults, i);
    }
    light.type = ShadowLight.type[i] || 'point';
    light.range = ShadowLight.range[i];
    light.coneAngle = ShadowLight.coneAngle[i];
    light.layers = ShadowLight.layers[i] ?? ALL_LAYERS;
    light.algorithm = ShadowLight.algorithm[i] || undefined;
    checkLight(light);
    transform(light.entity, matrix);
    const length = Math.sqrt(matrix[8] ** 2 + matrix[9] ** 2 + matrix[10] ** 2);
    let sum = 0;
    for (let k = 0; k < 3; k++) {
      light.position[k] = light.type === 'directional' ? 0 : matrix[12 + k];
      light.direction[k] = light.type === 'point' ? 0 : -matrix[8 + k] / length;
      sum += light.position[k] + light.direction[k];
    }
    light.usable = Number.isFinite(sum);
    if (light.usable || light.warned) return;
    light.warned = true;
    warn(
      `Light ${light.entity} is off while its transform holds NaN, Infinity or a zero scale. Give it finite values.`,
    );
  }

  const stop = watch(world, ShadowLight, add, remove);
  return {
    slots,
    slotOf,
    update() {
      for (let slot = 0; slot < slots.length; slot++) {
        const light = slots[slot];
        if (light) read(light);
      }
    },
    dispose() {
      stop();
      slots.length = 0;
    },
  };
}
