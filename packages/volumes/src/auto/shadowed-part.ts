import { emptyBounds, type Region } from '@splitplane/geometry/internal';
import type { View } from '../build/view.ts';
import { growByBoxFaces, pixelsOf } from '../space/screen-bounds.ts';
import type { Receiver } from './receivers.ts';

/** The middle of what is left of a receiver along each of its axes, then half its length there. */
const part = new Float64Array(6);
const corners = new Float64Array(32);
const bounds = new Float64Array(6);

/** Shrinks the box, axis by axis, to the part that each plane allows. Returns false when nothing is left. */
function narrow({ planes, planeCount }: Region, box: Float64Array): boolean {
  let u = 0;
  let v = 0;
  let w = 0;
  let halfU = 1;
  let halfV = 1;
  let halfW = 1;
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const a = planes[p] * box[3] + planes[p + 1] * box[4] + planes[p + 2] * box[5];
    const b = planes[p] * box[6] + planes[p + 1] * box[7] + planes[p + 2] * box[8];
    const c = planes[p] * box[9] + planes[p + 1] * box[10] + planes[p + 2] * box[11];
    const reachU = Math.abs(a) * halfU;
    const reachV = Math.abs(b) * halfV;
    const reachW = Math.abs(c) * halfW;
    const middle = planes[p] * box[0] + planes[p + 1] * box[1] + planes[p + 2] * box[2] + planes[p + 3];
    const most = (middle + a * u + b * v + c * w + reachU + reachV + reachW) / 2;
    if (most < 0) return false;
    if (most < reachU) {
      u += (reachU - most) / a;
      halfU = most / Math.abs(a);
    }
    if (most < reachV) {
      v += (reachV - most) / b;
      halfV = most / Math.abs(b);
    }
    if (most < reachW) {
      w += (reachW - most) / c;
      halfW = most / Math.abs(c);
    }
  }
  part[0] = u;
  part[1] = v;
  part[2] = w;
  part[3] = halfU;
  part[4] = halfV;
  part[5] = halfW;
  return true;
}

/** Bounds what `narrow` left. Far from the camera, its centre and the slopes of the projection there are enough. */
function boundOnScreen(c: Float64Array): void {
  const depth = c[3] + part[0] * c[7] + part[1] * c[11] + part[2] * c[15];
  const least = depth - part[3] * Math.abs(c[7]) - part[4] * Math.abs(c[11]) - part[5] * Math.abs(c[15]);
  if (least > 0.9 * depth) {
    for (let k = 0; k < 2; k++) {
      const middle = (c[k] + part[0] * c[4 + k] + part[1] * c[8 + k] + part[2] * c[12 + k]) / depth;
      const reach =
        part[3] * Math.abs(c[4 + k] - middle * c[7]) +
        part[4] * Math.abs(c[8 + k] - middle * c[11]) +
        part[5] * Math.abs(c[12 + k] - middle * c[15]);
      bounds[k] = middle - reach / least;
      bounds[k + 3] = middle + reach / least;
    }
    return;
  }
  for (let corner = 0, at = 0; corner < 8; corner++, at += 4) {
    const u = part[0] + (corner & 1 ? part[3] : -part[3]);
    const v = part[1] + (corner & 2 ? part[4] : -part[4]);
    const w = part[2] + (corner & 4 ? part[5] : -part[5]);
    for (let k = 0; k < 4; k++) corners[at + k] = c[k] + u * c[4 + k] + v * c[8 + k] + w * c[12 + k];
  }
  emptyBounds(bounds);
  growByBoxFaces(bounds, corners, 0);
}

/** Writes the pixels around the part of a receiver's box that may lie in `shadow`. Returns false if none does. */
export function frameShadowedPart(pixels: Int32Array, view: View, shadow: Region, receiver: Receiver): boolean {
  if (!narrow(shadow, receiver.box)) return false;
  boundOnScreen(receiver.clipBox);
  pixelsOf(pixels, bounds, view);
  return pixels[0] < pixels[2] && pixels[1] < pixels[3];
}
