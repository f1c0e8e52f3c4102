// Usta et al., "A Practical and Efficient Approach for Correct Z-Pass Stencil Shadow Volumes", section 3: with depth
// clamp, Z-pass counts from the eye itself, so one number corrects every pixel: the casting triangles between the light
// and the eye. It comes with the silhouette, and takes no pass of its own.
//
// The paper's geometry shader has every triangle in hand, and tests each. Our silhouette is found without reading a
// vertex, so the count is taken from its edges instead: see eye-segment.ts.
import { createVolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';
import { createEyeSegment, UNCERTAIN } from './eye-segment.ts';
import { createZFailFallback } from './z-fail.ts';

export function createAtomicZP(
  context: PassContext,
  { mergeDoubledSides = false }: { mergeDoubledSides?: boolean } = {},
): Counting {
  const { arena, view, pass } = context;
  const fromNearPlane = createVolumeWriter(arena, view, { rule: 'z-pass', mergeDoubledSides });
  const fromEye = createVolumeWriter(arena, view, { rule: 'z-pass', mergeDoubledSides, depthClamp: true });
  const fallback = createZFailFallback(context);
  const segment = createEyeSegment(arena, view);

  return {
    streams: [...fromNearPlane.streams, ...fromEye.streams, ...fallback.streams],
    write(volume) {
      if (!volume.mayHoldNearBox) return fromNearPlane.write(volume);
      const blockers = segment.countBlockers(volume);
      if (blockers === UNCERTAIN) return fallback.write(volume);
      pass.baseCount += blockers;
      volume.inBaseCount = blockers > 0;
      fromEye.write(volume);
    },
  };
}
