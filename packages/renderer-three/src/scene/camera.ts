import type { Camera } from 'three';

export interface CameraCopy {
  readonly view: Float64Array;
  readonly projection: Float64Array;
}

/** The value of three.js's WebGPUCoordinateSystem. */
const WEBGPU_COORDINATES = 2001;

export const createCameraCopy = (): CameraCopy => ({ view: new Float64Array(16), projection: new Float64Array(16) });

/** Whichever way the camera's depth runs, the copy's runs from -1 at the near plane to 1 at the far. */
export function readCamera({ view, projection }: CameraCopy, camera: Camera): void {
  view.set(camera.matrixWorldInverse.elements);
  projection.set(camera.projectionMatrix.elements);
  if (!camera.reversedDepth && camera.coordinateSystem !== WEBGPU_COORDINATES) return;
  const way = camera.reversedDepth ? -1 : 1;
  for (let z = 2; z < 16; z += 4) projection[z] = way * (2 * projection[z] - projection[z + 1]);
}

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
