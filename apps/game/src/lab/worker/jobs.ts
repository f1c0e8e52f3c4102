import { decompose } from '@splitplane/split-planes';
import { compare, setModelScene } from './compare.ts';
import { openScene } from './open-scene.ts';

export interface Jobs {
  openScene: typeof openScene;
  decompose: typeof decompose;
  setModelScene: typeof setModelScene;
  compare: typeof compare;
}

export const JOBS: Jobs = { openScene, decompose, setModelScene, compare };
