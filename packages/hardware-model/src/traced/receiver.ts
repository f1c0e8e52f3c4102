// What a fragment knows of its surface: its position and that position's derivatives. They give the lookup its margin.

import { GRAZING, type Lookup, PIXEL_ROUNDING, ROUNDING } from '@splitplane/traced';
import { vec3 } from 'gl-matrix';
import { SUBPIXELS } from '../clip.ts';
import { type DepthBuffer, pixelCentre, rowStart } from '../depth-buffer.ts';
import { transformPoint } from '../transform.ts';
import type { Viewpoint } from '../viewpoint.ts';

const point = new Float64Array(4);
const dx = new Float64Array(4);
const dy = new Float64Array(4);
const normal = new Float64Array(3);
const toLight = new Float64Array(3);

/** How far the point moves for a step of x, y, z in device space: the quotient rule. */
function differentiate(out: Float64Array, fromDevice: Float64Array, x: number, y: number, z: number): void {
  transformPoint(fromDevice, x, y, z, 0, out, 0);
  for (let k = 0; k < 3; k++) out[k] = (out[k] - point[k] * out[3]) / point[3];
}

/** Sets the lookup's point and margin for the surface at pixel x, y. `origin` is the tracer's. */
export function placeLookup(
  lookup: Lookup,
  depth: DepthBuffer,
  x: number,
  y: number,
  { fromDevice, eye, light }: Viewpoint,
  origin: Float64Array,
): void {
  const { width, height, depths, slopes } = depth;
  const at = rowStart(depth, y) + x;
  transformPoint(fromDevice, pixelCentre(x, width), pixelCentre(y, height), depths[at], 1, point, 0);
  for (let k = 0; k < 3; k++) point[k] /= point[3];
  differentiate(dx, fromDevice, 2 / width, 0, slopes[2 * at]);
  differentiate(dy, fromDevice, 0, 2 / height, slopes[2 * at + 1]);

  let pixel = 0;
  let size = 0;
  for (let k = 0; k < 3; k++) {
    lookup.point[k] = eye[k] + point[k];
    toLight[k] = light[k] - light[3] * point[k];
    pixel = Math.max(pixel, Math.abs(dx[k]) + Math.abs(dy[k]));
    size = Math.max(size, Math.abs(point[k]), Math.abs(lookup.point[k] - origin[k]));
  }
  vec3.normalize(normal, vec3.cross(normal, dx, dy));
  const facing = Math.abs(vec3.dot(normal, vec3.normalize(toLight, toLight)));
  // The point comes from depth, so it is off its triangle by as much as the corners were moved to the sub-pixel grid.
  const rounding = ROUNDING * size + (PIXEL_ROUNDING + 0.5 / SUBPIXELS) * pixel;
  lookup.margin = rounding / Math.max(facing, GRAZING);
}
