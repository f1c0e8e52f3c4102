import { BOX, completeFrame, emptyBounds, transform } from '@splitplane/geometry/internal';
import type { Light } from '../settings.ts';
import { cornersOfBox } from '../space/regions.ts';
import { growByBoxFaces, pixelsOf } from '../space/screen-bounds.ts';
import type { View } from './view.ts';

const frame = new Float64Array(9);
const box = new Float64Array(BOX);
const corners = new Float64Array(32);
const bounds = new Float64Array(6);
const pixels = new Int32Array(4);
const kept = new Int32Array(4);

/** Narrows `kept` to a pyramid along `frame`: from the eye around the light's sphere, or from the light around its cone. */
function narrow(view: View, light: Light, cone: boolean): void {
  // The sphere's radius over its distance. Near it, and for an orthographic camera, a box serves.
  let sine = (view.eye[3] * light.range) / Math.sqrt(frame[0] ** 2 + frame[1] ** 2 + frame[2] ** 2);
  if (cone || !(sine < 0.7)) sine = 0;
  completeFrame(frame);
  for (let i = 0; i < 9; i++) box[3 + i] = frame[i] * light.range * (cone && i >= 3 ? Math.tan(light.coneAngle) : 1);
  for (let k = 0; k < 3; k++) box[k] = view.light[k];
  cornersOfBox(corners, box, 0);
  for (let at = 0; at < 32; at += 4) {
    const along = at & 4 ? 1 : -1;
    const spread = (1 + along * sine) / Math.sqrt(1 - sine * sine);
    for (let k = 0; k < 3; k++) {
      const middle = box[k] + along * box[3 + k];
      corners[at + k] = cone && along < 0 ? box[k] : middle + spread * (corners[at + k] - middle);
    }
    transform(corners, at, view.toClip, corners, at);
  }
  emptyBounds(bounds);
  growByBoxFaces(bounds, corners, 0);
  pixelsOf(pixels, bounds, view);
  for (let k = 0; k < 2; k++) {
    kept[k] = Math.max(kept[k], pixels[k]);
    kept[k + 2] = Math.max(kept[k], Math.min(kept[k + 2], pixels[k + 2]));
  }
}

/** Lengyel's scissor: the pixels that a light with a range can reach, or the whole viewport when not culling. */
export function findScissor(scissor: Int32Array, view: View, light: Light, cull: boolean): void {
  kept[0] = kept[1] = 0;
  kept[2] = view.width;
  kept[3] = view.height;
  if (cull && view.reach[3] < Infinity) {
    for (let k = 0; k < 3; k++) frame[k] = view.light[k] * view.eye[3] - view.eye[k];
    narrow(view, light, false);
    for (let k = 0; k < 3; k++) frame[k] = light.direction[k];
    if (light.type === 'spot' && light.coneAngle < 1.2) narrow(view, light, true);
  }
  for (let k = 0; k < 4; k++) scissor[k] = k < 2 ? kept[k] : kept[k] - kept[k - 2];
}
