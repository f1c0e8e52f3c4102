// Everitt and Kilgard, "Practical and Robust Stenciled Shadow Volumes": count the volume's faces behind the surface
// (Laine's Equation 2). Wherever the camera is, a ray ends outside a closed volume, so both caps are drawn and the far
// plane must not cut them off.
import { createFlatten } from '../write-draws/flatten.ts';
import { createVolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';

export function createZFail({ arena, view }: PassContext, mayPassThroughEye?: boolean): Counting {
  const clamped = createVolumeWriter(arena, view, { rule: 'z-fail', depthClamp: true });
  const flattened = createVolumeWriter(arena, view, { rule: 'z-fail', clipper: createFlatten(arena) });
  return {
    streams: [...clamped.streams, ...flattened.streams],
    // Depth clamp leaves no near plane to cut a side that passes through the eye, and drivers then misdraw it.
    write: (volume) => (view.depthClamp && !(mayPassThroughEye && view.eye[3]) ? clamped : flattened).write(volume),
  };
}

/** For the volumes that a corrected Z-pass cannot count exactly. Each volume counts on its own, so the two mix. */
export function createZFailFallback(context: PassContext): Counting {
  const zFail = createZFail(context, true);
  return {
    streams: zFail.streams,
    write(volume) {
      context.pass.stats.piecesOnZFail++;
      zFail.write(volume);
    },
  };
}
