// A sun's face has no natural edges. It must span the places that have casters and are near enough to be seen, and it
// spans some more, so that the camera and the casters can move for a while. When they reach its edge, it slides after
// them by whole pages, and keeps the pages that it still covers:
//
//      ┌─┬─┬─┬─┬─┬─┐
//      │ │ │▓│▓│▓│▓│            ▓ is needed
//      └─┴─┴─┴─┴─┴─┘
//        ┌─┬─┬─┬─┬─┬─┐
//        │ │▓│▓│▓│▓│ │
//        └─┴─┴─┴─┴─┴─┘
import type { Extent } from '../casters/extent.ts';
import type { Texels } from '../memory/texels.ts';
import type { View } from '../view.ts';
import { findBoxOnFace, type Rectangle } from './box-on-face.ts';
import { findSlack, type LightFrame, placeFaces, type Slack } from './faces.ts';
import type { Motion } from './motion.ts';
import { type Pages, shiftPages } from './pages.ts';

/** On each side, as a share of what is needed. */
const SPARE = 1 / 8;
/** A face is not slid after less than this share of its width: a new one will have smaller pages. */
const LEAST_FILLED = 0.5;

/** A sun's grid. `slack` and `rectangle` are scratch. */
interface SunGrid {
  readonly frame: LightFrame;
  readonly motion: Motion;
  readonly pages: Pages;
  readonly slack: Slack;
  readonly rectangle: Rectangle;
}

/** Sets `rectangle` to what the face must span, in its present coordinates. Returns false if that is nothing. */
function findNeeded({ frame, motion, slack, rectangle }: SunGrid, { eye, reach }: View, extent: Extent): boolean {
  if (extent.isEmpty) return false;
  const m = frame.faces[0].fromWorld;
  findSlack(slack, frame, extent.box, motion.leeway);
  findBoxOnFace(rectangle, frame, 0, slack, extent.box);
  const eyeDepth = m[2] * eye[0] + m[6] * eye[1] + m[10] * eye[2] + m[14];
  // A slant stretches the ball around the eye by up to root two, and drift by a little more.
  const radius = frame.scale * 1.5 * reach + slack.padPerDepth * Math.abs(eyeDepth);
  for (let k = 0; k < 2; k++) {
    const middle = m[k] * eye[0] + m[4 + k] * eye[1] + m[8 + k] * eye[2] + m[12 + k];
    rectangle[k] = Math.max(rectangle[k], middle - radius);
    rectangle[2 + k] = Math.min(rectangle[2 + k], middle + radius);
  }
  return rectangle[0] < rectangle[2] && rectangle[1] < rectangle[3];
}

const widthOf = (needed: Rectangle): number => Math.max(needed[2] - needed[0], needed[3] - needed[1]);

export function sunFaceHolds(grid: SunGrid, view: View, extent: Extent): boolean {
  const { frame, rectangle: needed } = grid;
  if (!findNeeded(grid, view, extent)) return true;
  return Math.min(needed[0], needed[1]) >= 0 && Math.max(needed[2], needed[3]) <= frame.pages;
}

/** Puts what is needed in the middle of the face, or near it. Returns false if the face is the wrong size for it. */
export function slideSunFace(grid: SunGrid, view: View, extent: Extent, texels: Texels): boolean {
  const { frame, motion, pages, rectangle: needed } = grid;
  if (sunFaceHolds(grid, view, extent)) return true;
  if (widthOf(needed) < LEAST_FILLED * frame.pages) return false;
  const columns = Math.round((frame.pages - needed[0] - needed[2]) / 2);
  const rows = Math.round((frame.pages - needed[1] - needed[3]) / 2);
  frame.anchorX += columns;
  frame.anchorY += rows;
  placeFaces(frame);
  if (!sunFaceHolds(grid, view, extent)) return false;
  shiftPages(pages, texels, frame.pages, columns, rows);
  // The hand that drops a drifting light's pages in turn goes with them.
  const turns = motion.handTo + (rows * frame.pages + columns) / pages.count;
  motion.handTo = turns - Math.floor(turns);
  return true;
}

/** Scales and shifts a face that `aimSunFrame` has made. */
export function fitSunFace(grid: SunGrid, view: View, extent: Extent): void {
  const { frame, rectangle: needed } = grid;
  if (!findNeeded(grid, view, extent)) return;
  frame.scale = frame.pages / ((1 + 2 * SPARE) * widthOf(needed));
  frame.anchorX = (frame.pages - frame.scale * (needed[0] + needed[2])) / 2;
  frame.anchorY = (frame.pages - frame.scale * (needed[1] + needed[3])) / 2;
  placeFaces(frame);
}
