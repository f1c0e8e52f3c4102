// A face buried less deeply than the depth buffer resolves may win the depth test, and must not show as a dark speck.
// So a point is looked up from that much nearer to the light.
import type { Camera } from 'three';
import { WEBGPU_COORDINATES } from './camera.ts';

/** Two steps of a 24-bit depth buffer, on clip space's scale of -1 to 1: each surface's depth is rounded. */
const DEPTH_DOUBT = 2 ** -22;

/** However coarse the depth buffer is, a blocker this many pixels' widths away still blocks. */
export const MOST_BURIED_PIXELS = '1.0';

/**
 * A standard depth buffer may confuse surfaces that are within the square of this times their distance. Orthographic
 * depth does not grow coarse with distance, and nor do logarithmic and reversed depth.
 */
export function depthDoubtOf({ projectionMatrix: { elements }, coordinateSystem }: Camera): number {
  const clipScale = coordinateSystem === WEBGPU_COORDINATES ? 2 : 1;
  return elements[11] === 0 ? 0 : Math.sqrt(DEPTH_DOUBT / Math.abs(clipScale * elements[14]));
}
