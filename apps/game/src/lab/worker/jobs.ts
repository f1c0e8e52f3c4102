import { decompose } from '@splitplane/split-planes';
import { compare, paintOverlay, setSimulatedScene } from './compare.ts';
import { makeShadowMeshes } from './make-shadow-meshes.ts';
import { openScene } from './open-scene.ts';

export interface Jobs {
  openScene: typeof openScene;
  decompose: typeof decompose;
  setSimulatedScene: typeof setSimulatedScene;
  compare: typeof compare;
  paintOverlay: typeof paintOverlay;
  makeShadowMeshes: typeof makeShadowMeshes;
}

export const JOBS: Jobs = { openScene, decompose, setSimulatedScene, compare, paintOverlay, makeShadowMeshes };
