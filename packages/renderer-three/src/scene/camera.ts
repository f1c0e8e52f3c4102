import type { Camera } from 'three';

export interface CameraCopy {
  readonly view: Float64Array;
  readonly projection: Float64Array;
}

/** The value of three.js's WebGPUCoordinateSystem. */
export const WEBGPU_COORDINATES = 2001;

export const createCameraCopy = (): CameraCopy => ({ view: new Float64Array(16), projection: new Float64Array(16) });

/** Whichever way the camera's depth runs, the copy's runs from -1 at the near plane to 1 at the far. */
export function readCamera({ view, projection }: CameraCopy, camera: Camera): void {
  view.set(camera.matrixWorldInverse.elements);
  projection.set(camera.projectionMatrix.elements);
  if (!camera.reversedDepth && camera.coordinateSystem !== WEBGPU_COORDINATES) return;
  const way = camera.reversedDepth ? -1 : 1;
  for (let z = 2; z < 16; z += 4) projection[z] = way * (2 * projection[z] - projection[z + 1]);
}
