// Laine, "Split-Plane Shadow Volumes": a pixel takes Z-pass where its surface is in front of the part's split plane,
// and Z-fail where it is behind (Equation 3). Either way most sides then change nothing, and are culled by the tile.
// The four steps of section 3.3 are the four kinds of draw:
//   1. the near-plane correction of ZP+, in Z-pass pixels;
//   2. the sides, by the split rule;
//   3. and 4. the light cap and the dark cap, in Z-fail pixels.
import { createFlatten } from '../write-draws/flatten.ts';
import { createVolumeWriter, type VolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';
import { correctAtNearPlane } from './zp-plus.ts';

const IN_Z_FAIL_PIXELS = { rule: 'z-fail', region: 'z-fail' } as const;

export function createSplitPlane(context: PassContext): Counting {
  const { arena, view } = context;
  // Depth clamp would act at the near plane too, where the correction counts on clipping.
  const style = { rule: 'split', darkCap: IN_Z_FAIL_PIXELS, clipper: createFlatten(arena) } as const;
  const opaque = createVolumeWriter(arena, view, { ...style, lightCap: IN_Z_FAIL_PIXELS });
  // The paper's casters are closed and drawn. A ray can pass through other light caps, so Z-pass must count them too.
  const seeThrough = createVolumeWriter(arena, view, style);
  const writer: VolumeWriter = {
    streams: [...opaque.streams, ...seeThrough.streams],
    write: (volume) => (volume.seeThrough === 'none' ? opaque : seeThrough).write(volume),
  };
  return { ...correctAtNearPlane(context, writer, 'z-pass'), needsParts: true };
}
