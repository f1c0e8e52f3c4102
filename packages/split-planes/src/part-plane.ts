import { pointCameraLight, pointPointLight } from './plane-construction.ts';

/**
 * Two points make the better plane only while their line sweeps a wide volume across the view. It sweeps none when it
 * points at the light or its plane is edge-on to the camera; this is the least width, as a share of its length.
 */
const LEAST_WIDTH = 0.15;
const middle = new Float64Array(3);

/**
 * A part's plane for one frame. With a second point it is Point-Point-Light, unless that is nearly degenerate or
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
  pointCameraLight(out, middle, camera, light);
  if (!second) return;

  // The width is what is left of the line after its shares along the light's ray and along that plane's normal.
  let lineSquared = 0;
  let raySquared = 0;
  let alongRay = 0;
  let alongNormal = 0;
  for (let k = 0; k < 3; k++) {
    const line = second[k] - first[k];
    const ray = middle[k] * light[3] - light[k];
    lineSquared += line * line;
    raySquared += ray * ray;
    alongRay += line * ray;
    alongNormal += line * out[k];
  }
  const widthSquared = lineSquared - (alongRay * alongRay) / raySquared - alongNormal * alongNormal;
  if (widthSquared > LEAST_WIDTH * LEAST_WIDTH * lineSquared) pointPointLight(out, first, second, light);
}
