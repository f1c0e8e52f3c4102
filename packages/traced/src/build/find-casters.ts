// The casters that a face's due pages need. Those pages may lie far apart, so each node of the octree is tried against
// the pages themselves, and not against a rectangle around them.
import {
  BOX,
  boxFromBounds,
  createRegion,
  findWhere,
  type Octree,
  type Region,
  regionMeetsBounds,
} from '@splitplane/geometry/internal';
import { admitBox, findPagesUnder, type LightGrid } from '../light/light-grid.ts';
import { isRacing } from '../light/motion.ts';
import type { Outline } from '../light/seen-pages.ts';
import { NOT_DUE } from './due-pages.ts';

export interface CasterSearch {
  /** Lists in `octree.found` the bodies that may touch a due page, and some that do not. Returns how many. */
  find(grid: LightGrid, face: number): number;
  /** For the face last searched. If so, `grid.slack` is the box's. */
  touchesDuePage(box: Float64Array): boolean;
}

/** It reads `due`, the view's frustum and its outline as they are at each search. */
export function createCasterSearch(octree: Octree, due: Uint8Array, frustum: Region, outline: Outline): CasterSearch {
  const useful = createRegion(6);
  const nodeBox = new Float64Array(BOX);
  let grid: LightGrid;
  let face = 0;

  function touchesDuePage(box: Float64Array): boolean {
    if (!admitBox(grid, box, grid.motion.leeway)) return false;
    const { touched, frame } = grid;
    findPagesUnder(grid, box, face);
    for (let y = touched[1]; y < touched[3]; y++) {
      for (let x = touched[0]; x < touched[2]; x++) if (due[y * frame.pages + x] !== NOT_DUE) return true;
    }
    return false;
  }

  function enters(region: Region, bounds: Float64Array, at: number): boolean {
    boxFromBounds(nodeBox, 0, bounds, at);
    return regionMeetsBounds(region, bounds, at) && touchesDuePage(nodeBox);
  }

  return {
    touchesDuePage,
    find(nextGrid, nextFace) {
      grid = nextGrid;
      face = nextFace;
      // No ray to the light crosses a plane that has both the light and the whole view on its inner side. Only a grid
      // that serves this view alone may leave out what is beyond one.
      useful.planeCount = 0;
      for (let p = 0; p < frustum.planeCount && isRacing(grid.motion); p++) {
        if (outline.atLight[p] < 0) continue;
        for (let k = 0; k < 4; k++) useful.planes[4 * useful.planeCount + k] = frustum.planes[4 * p + k];
        useful.planeCount++;
      }
      return findWhere(octree, useful, regionMeetsBounds, enters);
    },
  };
}
