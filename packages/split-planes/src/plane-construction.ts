// Laine, "Split-Plane Shadow Volumes", section 4. The light and the camera are homogeneous: w is 0 for a
// directional light or an orthographic camera, which is the limit of the paper's equations. A degenerate plane
// comes out as zeros, which is harmless: any plane gives the same shadows (section 4.4).
import { cross, normalize } from '@splitplane/geometry/internal';

const toPoint = new Float64Array(3);
const other = new Float64Array(3);

/** The direction from the light to a point. */
function fromLight(out: Float64Array, point: ArrayLike<number>, light: ArrayLike<number>): void {
  for (let k = 0; k < 3; k++) out[k] = point[k] * light[3] - light[k];
}

/** The plane through `point` with `other`, at unit length, as its normal. */
function writePlane(out: Float64Array, point: ArrayLike<number>): void {
  normalize(other, 0, 3);
  out.set(other);
  out[3] = -(out[0] * point[0] + out[1] * point[1] + out[2] * point[2]);
}

/** Equation 4: the plane through the light and `point` that faces the camera most squarely. */
export function pointCameraLight(
  out: Float64Array,
  point: ArrayLike<number>,
  camera: ArrayLike<number>,
  light: ArrayLike<number>,
): void {
  fromLight(toPoint, point, light);
  // (c - p) x (p - l) equals the paper's (c - l) x (p - l), and stays defined with l at infinity.
  for (let k = 0; k < 3; k++) other[k] = camera[k] - point[k] * camera[3];
  cross(other, 0, other, 0, toPoint, 0);
  cross(other, 0, other, 0, toPoint, 0);
  writePlane(out, point);
}

/** Equation 5: the plane through the light and two points. */
export function pointPointLight(
  out: Float64Array,
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  light: ArrayLike<number>,
): void {
  fromLight(toPoint, second, light);
  // (p1 - p2) x (p2 - l) equals the paper's (p1 - l) x (p2 - l).
  for (let k = 0; k < 3; k++) other[k] = first[k] - second[k];
  cross(other, 0, other, 0, toPoint, 0);
  writePlane(out, first);
}
