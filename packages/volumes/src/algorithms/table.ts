import type { Algorithm, PassOptions } from '../settings.ts';
import type { Counting, PassContext, Pipeline } from './algorithm.ts';
import { createAtomicZP } from './atomic-zp.ts';
import { createAuto } from './auto/auto.ts';
import { createHybrid } from './hybrid.ts';
import { createSilhouetteOverlay, createSplitPlaneOverlay } from './overlays.ts';
import { createPlusPlusZP } from './plus-plus-zp.ts';
import { createSplitPlane } from './split-plane.ts';
import { createWholeVolumes } from './whole-volumes.ts';
import { createZFail } from './z-fail.ts';
import { createZPass } from './z-pass.ts';
import { createZPPlus } from './zp-plus.ts';

export type PipelineName = Algorithm | NonNullable<PassOptions['overlay']>;

const whole = (createCounting: (context: PassContext) => Counting) => (context: PassContext) =>
  createWholeVolumes(context, createCounting(context));

export const PIPELINES: Record<PipelineName, (context: PassContext) => Pipeline> = {
  auto: createAuto,
  'z-pass': whole(createZPass),
  'z-fail': whole(createZFail),
  'zp-plus': whole(createZPPlus),
  'plus-plus-zp': whole(createPlusPlusZP),
  'atomic-zp': whole(createAtomicZP),
  'split-plane': whole(createSplitPlane),
  hybrid: whole(createHybrid),
  silhouettes: whole(createSilhouetteOverlay),
  'split-planes': whole(createSplitPlaneOverlay),
};
