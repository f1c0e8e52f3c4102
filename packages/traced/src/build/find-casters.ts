import { createRegion, findInRegion, type Octree, type Region } from '@splitplane/geometry/internal';
import type { Extent } from '../casters/extent.ts';
import type { Rectangle } from '../light/box-on-face.ts';
import { AHEAD, findSlack } from '../light/faces.ts';
import type { LightGrid } from '../light/light-grid.ts';
import { isRacing } from '../light/motion.ts';
import type { Outline } from '../light/seen-pages.ts';

/** The window's four sides, the end of a lamp's range, and up to six planes of the frustum. */
export const createBeam = (): Region => createRegion(11);

/** Lists in `octree.found` the bodies in the beam of light that passes a window of a face. Returns how many. */
export function findInBeam(
  beam: Region,
  octree: Octree,
  grid: LightGrid,
  face: number,
  window: Rectangle,
  { box }: Extent,
  frustum: Region,
  { atLight }: Outline,
): number {
  const { frame, slack, sphere } = grid;
  const { fromWorld: m, axes } = frame.faces[face];
  const { planes } = beam;
  // No caster has more slack than a box around them all, at its deepest.
  findSlack(slack, frame, box);
  let deepest = Math.abs(m[2] * box[0] + m[6] * box[1] + m[10] * box[2] + m[14]);
  for (let k = 0; k < 3; k++) deepest += Math.abs(m[4 * k + 2] * box[3 + 4 * k]);
  for (let side = 0; side < 4; side++) {
    const inwards = side < 2 ? 1 : -1;
    const edge = window[side] - inwards * 2 * slack.pad;
    for (let k = 0; k < 4; k++) planes[4 * side + k] = inwards * (m[4 * k + (side & 1)] - edge * m[4 * k + 3]);
    planes[4 * side + 3] += 2 * slack.padPerDepth * deepest;
  }
  planes[19] = sphere[3];
  for (let k = 0; k < 3; k++) {
    planes[16 + k] = -axes[AHEAD + k];
    planes[19] += axes[AHEAD + k] * sphere[k];
  }
  beam.planeCount = 5;
  // No ray to the light crosses a plane that has both the light and the whole view on its inner side.
  for (let p = 0; p < frustum.planeCount && isRacing(grid.motion); p++) {
    if (atLight[p] < 0) continue;
    for (let k = 0; k < 4; k++) planes[4 * beam.planeCount + k] = frustum.planes[4 * p + k];
    beam.planeCount++;
  }
  return findInRegion(octree, beam);
}
