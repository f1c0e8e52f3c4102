import { pointCameraLight, pointPointLight } from './plane-construction.ts';

/** A Point-Point-Light plane whose sine to the view ray is below this is too near edge-on to split anything. */
const EDGE_ON = 0.05;
const middle = new Float64Array(3);

/**
 * A part's plane for one frame. With a second point it is Point-Point-Light, unless that is degenerate or turns
 * edge-on to the camera; then, and with one point, it is Point-Camera-Light.
 */
export function partPlane(
  out: Float64Array,
  first: ArrayLike<number>,
  second: ArrayLike<number> | null,
  camera: ArrayLike<number>,
  light: ArrayLike<number>,
): void {
  for (let k = 0; k < 3; k++) middle[k] = second ? (first[k] + second[k]) / 2 : first[k];
  if (second) {
    pointPointLight(out, first, second, light);
    let along = 0;
    let squared = 0;
    for (let k = 0; k < 3; k++) {
      const toCamera = camera[k] - middle[k] * camera[3];
      along += out[k] * toCamera;
      squared += toCamera * toCamera;
    }
    if (along * along > EDGE_ON * EDGE_ON * squared) return;
  }
  pointCameraLight(out, middle, camera, light);
}
