// The game wrote its depths with its own shaders, so a polygon that lies on a drawn surface never has quite the same.
// Pushed away from the camera by more than both can be off, it is behind that surface, which is right from either side.
import { BOX } from '@splitplane/geometry/internal';
import type { View } from '../view/view.ts';

/** Where tiles abut, a side starts on the lit surface itself, and would show through it as a dotted line. */
export const SIDE_OFFSET = { offsetFactor: 0, offsetUnits: 1 } as const;
/** A light cap lies on its caster. */
export const CAP_OFFSET = { offsetFactor: 0.13, offsetUnits: 8 } as const;
/** On a culled face it has nothing to hide behind, and a push would sink it into the faces that it meets. */
export const CULLED_CAP_OFFSET = { offsetFactor: 0.005, offsetUnits: 8 } as const;

/** In a matrix to clip space, the place of the term that is added to every vertex's clip z. */
export const CLIP_Z_SHIFT = 14;

/** A few roundings of a 32-bit number, as a share of it. */
const ROUNDING: number = 2 ** -22;

/**
 * Writes how far off clip z can be on a triangle in a box. Each corner's is rounded in proportion to its distance, and
 * clipping carries that to the camera's feet: a ground 100 km wide can be a hand's breadth off there.
 */
export function findDepthError(out: Float64Array, box: Float64Array, { toClip: m }: View): void {
  let size = 0;
  for (let i = 3; i < BOX; i++) size += Math.abs(box[i]);
  out[0] = ROUNDING * size * Math.sqrt(m[2] * m[2] + m[6] * m[6] + m[10] * m[10]);
}
