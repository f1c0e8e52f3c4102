// ++ZP, from Eisemann et al., "Real-Time Shadows", as Usta et al. describe it in section 2.4: Z-pass from the eye,
// starting from the casting triangles between the light and the eye. The GPU counts those in a pass of one pixel.
import { identity, multiply } from '@splitplane/geometry/internal';
import type { Volume } from '../find-silhouettes/volume.ts';
import { NEAR_END } from '../kernel/layout.ts';
import { BLOCKERS, createExtruder } from '../write-draws/extruder.ts';
import { createStream, publishStream } from '../write-draws/stream.ts';
import { createVolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';
import { createEyeSegment, UNCERTAIN } from './eye-segment.ts';
import { createZFailFallback } from './z-fail.ts';

export function createPlusPlusZP(context: PassContext): Counting {
  const { arena, view, pass } = context;
  const fromNearPlane = createVolumeWriter(arena, view, { rule: 'z-pass' });
  const fromEye = createVolumeWriter(arena, view, { rule: 'z-pass', depthClamp: true });
  const fallback = createZFailFallback(context);
  const probe = createStream(arena, {
    kind: 'near-correction',
    topology: 'triangles',
    rule: 'always',
    inClipSpace: true,
  });
  const segment = createEyeSegment(arena, view);
  const extruder = createExtruder(arena, view);
  const projection = identity();
  const toProbe = identity();

  /** An orthographic view along the segment, as wide as its margin, and clipped at the eye and at the light. */
  function writeProbe(volume: Volume): void {
    projection[0] = projection[5] = 1 / segment.margin;
    projection[10] = 2 / segment.length;
    projection[14] = -1;
    multiply(toProbe, projection, segment.fromShape);
    extruder.setEnd(NEAR_END, toProbe);
    extruder.writeCap(probe.vertices, volume, BLOCKERS);
  }

  return {
    streams: [...fromNearPlane.streams, ...fromEye.streams, ...fallback.streams],
    begin() {
      probe.vertices.count = 0;
    },
    write(volume) {
      if (!volume.mayHoldNearBox) return fromNearPlane.write(volume);
      // One pixel cannot tell that the eye is on a volume's boundary, so that much is asked of the CPU.
      const blockers = segment.countBlockers(volume);
      if (blockers === UNCERTAIN) return fallback.write(volume);
      if (segment.length > 0) writeProbe(volume);
      volume.inBaseCount = blockers > 0;
      fromEye.write(volume);
    },
    end() {
      if (probe.vertices.count > 0) pass.probe = publishStream(arena.heap, probe, view.toClip);
    },
  };
}
