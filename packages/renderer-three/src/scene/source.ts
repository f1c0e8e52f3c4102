import type { Camera as CameraMatrices } from '@splitplane/geometry/internal';
import type { TracedBackEnd } from '@splitplane/traced';
import type { Camera, Object3D } from 'three';
import type { ShadowLight } from './lights.ts';

/** Where the shadows come from: the three.js scene itself, or an ECS system. */
export interface ShadowSource {
  readonly casterCount: number;
  /** Whether cut-outs are known to be among the casters before any is traced. */
  readonly hasCutOuts: boolean;
  /** Whether this light, which has `castShadow`, gets its shadows from here. */
  shadows(light: ShadowLight): boolean;
  /** Hears of each visible object that has `castShadow`, and then that there are no more. */
  addCaster(object: Object3D): void;
  finishCasters(): void;
  /** Readies the lights for a view and has the back end upload that. `camera` says which layers cast. */
  trace(lights: readonly ShadowLight[], camera: Camera, matrices: CameraMatrices, backEnd: TracedBackEnd): void;
  /** As a lookup takes the light, as of the last trace. */
  uniformOf(light: ShadowLight): readonly number[];
  isLit(point: ArrayLike<number>, light: ShadowLight, camera: Camera | undefined): boolean;
  dispose(): void;
}
