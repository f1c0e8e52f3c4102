// A sun's face has no natural edges. It must span the places that have casters and are near enough to be seen, and it
// spans some more, so that the camera and the casters can move for a while before the grid must be started again.
import type { Extent } from '../casters/extent.ts';
import type { View } from '../view.ts';
import { findBoxOnFace, type Rectangle } from './box-on-face.ts';
import { findSlack, type LightFrame, placeFaces, type Slack } from './faces.ts';

/** On each side, as a share of what is needed. */
const SPARE = 1 / 8;

/** Writes what the face must span, in its present coordinates. Returns false if that is nothing. */
function findNeeded(out: Rectangle, frame: LightFrame, { eye, reach }: View, extent: Extent, slack: Slack): boolean {
  if (extent.isEmpty) return false;
  const m = frame.faces[0].fromWorld;
  findSlack(slack, frame, extent.box);
  findBoxOnFace(out, frame.faces[0], frame.pages, slack, extent.box);
  const eyeDepth = m[2] * eye[0] + m[6] * eye[1] + m[10] * eye[2] + m[14];
  // A slant stretches the ball around the eye by up to root two, and drift by a little more.
  const radius = frame.scale * 1.5 * reach + slack.padPerDepth * Math.abs(eyeDepth);
  for (let k = 0; k < 2; k++) {
    const middle = m[k] * eye[0] + m[4 + k] * eye[1] + m[8 + k] * eye[2] + m[12 + k];
    out[k] = Math.max(out[k], middle - radius);
    out[2 + k] = Math.min(out[2 + k], middle + radius);
  }
  return out[0] < out[2] && out[1] < out[3];
}

export function sunFaceHolds(frame: LightFrame, view: View, extent: Extent, slack: Slack, needed: Rectangle): boolean {
  if (!findNeeded(needed, frame, view, extent, slack)) return true;
  return Math.min(needed[0], needed[1]) >= 0 && Math.max(needed[2], needed[3]) <= frame.pages;
}

/** Scales and shifts a face that `aimSunFrame` has made. */
export function fitSunFace(frame: LightFrame, view: View, extent: Extent, slack: Slack, needed: Rectangle): void {
  if (!findNeeded(needed, frame, view, extent, slack)) return;
  frame.scale = frame.pages / ((1 + 2 * SPARE) * Math.max(needed[2] - needed[0], needed[3] - needed[1]));
  frame.anchorX = (frame.pages - frame.scale * (needed[0] + needed[2])) / 2;
  frame.anchorY = (frame.pages - frame.scale * (needed[1] + needed[3])) / 2;
  placeFaces(frame);
}
