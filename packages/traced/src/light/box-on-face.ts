import { BOX, boundsOfBox, transformBox } from '@splitplane/geometry/internal';
import type { LightFrame, Slack } from './faces.ts';

/** Least x and y, then greatest. */
export type Rectangle = Float64Array;

const image = new Float64Array(BOX);
const bounds = new Float64Array(6);

/** A sun has no perspective, so the image of a box is a box. */
function findBoxUnderSun(out: Rectangle, m: Float64Array, slack: Slack, box: Float64Array): void {
  transformBox(image, 0, m, box, 0);
  boundsOfBox(bounds, image, 0);
  const pad = slack.pad + slack.padPerDepth * Math.max(-bounds[2], bounds[5]);
  for (let k = 0; k < 2; k++) {
    out[k] = bounds[k] - pad;
    out[2 + k] = bounds[3 + k] + pad;
  }
}

function findBoxBeforeLamp(out: Rectangle, m: Float64Array, pages: number, slack: Slack, box: Float64Array): void {
  out[0] = out[1] = Infinity;
  out[2] = out[3] = -Infinity;
  let sidesReached = 0;
  let reachesAround = false;
  for (let corner = 0; corner < 8; corner++) {
    const a = corner & 1 ? 1 : -1;
    const b = corner & 2 ? 1 : -1;
    const c = corner & 4 ? 1 : -1;
    const px = box[0] + a * box[3] + b * box[6] + c * box[9];
    const py = box[1] + a * box[4] + b * box[7] + c * box[10];
    const pz = box[2] + a * box[5] + b * box[8] + c * box[11];
    const w = m[3] * px + m[7] * py + m[11] * pz + m[15];
    const pad = slack.pad * Math.abs(w) + slack.padPerDepth * Math.abs(m[2] * px + m[6] * py + m[10] * pz + m[14]);
    if (w <= slack.leastW) reachesAround = true;
    for (let k = 0; k < 2; k++) {
      const along = m[k] * px + m[4 + k] * py + m[8 + k] * pz + m[12 + k];
      if (along + pad >= 0) sidesReached |= 1 << k;
      if (along - pad <= pages * w) sidesReached |= 4 << k;
      out[k] = Math.min(out[k], (along - pad) / w);
      out[2 + k] = Math.max(out[2 + k], (along + pad) / w);
    }
  }
  if (!reachesAround) return;
  const isOnFace = sidesReached === 0b1111;
  out[0] = out[1] = isOnFace ? -Infinity : Infinity;
  out[2] = out[3] = isOnFace ? Infinity : -Infinity;
}

/**
 * Writes a rectangle that holds the image of a box. It is empty, with its least above its greatest, when the box is
 * behind a lamp's face or beside it, and unbounded when the box reaches around the lamp.
 */
export function findBoxOnFace(out: Rectangle, frame: LightFrame, face: number, slack: Slack, box: Float64Array): void {
  const { fromWorld } = frame.faces[face];
  if (frame.isSun) findBoxUnderSun(out, fromWorld, slack, box);
  else findBoxBeforeLamp(out, fromWorld, frame.pages, slack, box);
}

/** Turns a rectangle into the pages that it touches: the first column and row, then those after the last. */
export function findPagesOf(out: Int32Array, rectangle: Rectangle, pages: number): void {
  for (let k = 0; k < 4; k++) out[k] = Math.max(0, Math.min(pages, Math.floor(rectangle[k]) + (k >> 1)));
}
