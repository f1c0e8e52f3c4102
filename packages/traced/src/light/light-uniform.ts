import type { Light } from '@splitplane/geometry/internal';
import * as layout from '../layout.ts';
import { NEVER } from '../limits.ts';
import { ACROSS, AHEAD, type LightFrame, UP } from './faces.ts';
import type { LightGrid } from './light-grid.ts';

/** Below every cosine, so that a point light's cone holds everything. */
const NO_CONE = -2;

/**
 * One row of a sun: it takes a point to `axis · (point - anchor) + atAnchor`. The axes across the light are tilted to be
 * square to its true direction, so that all points of one ray get the same place however the sun has drifted.
 */
function writeSunRow(out: number[], row: number, frame: LightFrame, light: Light, origin: Float64Array): void {
  const { axes } = frame.faces[0];
  const axis = row === layout.SUN_ACROSS ? ACROSS : row === layout.SUN_UP ? UP : AHEAD;
  let along = 0;
  let ahead = 0;
  for (let k = 0; k < 3; k++) {
    along += light.direction[k] * axes[axis + k];
    ahead += light.direction[k] * axes[AHEAD + k];
  }
  const tilt = axis === AHEAD ? 0 : along / ahead;
  let offset = axis === AHEAD ? 0 : (axis === ACROSS ? frame.anchorX : frame.anchorY) / frame.scale;
  for (let k = 0; k < 3; k++) {
    out[4 * row + k] = axes[axis + k] - tilt * axes[AHEAD + k];
    offset += out[4 * row + k] * (origin[k] - frame.anchor[k]);
  }
  out[4 * row + 3] = offset;
}

/** Describes the light and its grid to a shader, as layout.ts says. */
export function writeLightUniform({ uniform: out, frame, pages }: LightGrid, light: Light, origin: Float64Array): void {
  if (frame.isSun) {
    for (let row = 0; row < 3; row++) writeSunRow(out, row, frame, light, origin);
  } else {
    for (let k = 0; k < 3; k++) {
      out[4 * layout.LAMP_SPHERE + k] = light.position[k] - origin[k];
      out[4 * layout.LAMP_CONE + k] = light.type === 'spot' ? light.direction[k] : 0;
    }
    out[4 * layout.LAMP_SPHERE + 3] = Math.min(light.range, NEVER);
    out[4 * layout.LAMP_CONE + 3] = light.type === 'spot' ? Math.cos(light.coneAngle) : NO_CONE;
  }
  const grid = 4 * layout.LIGHT_GRID;
  out[grid + layout.GRID_KIND] = frame.isSun ? layout.KIND_SUN : layout.KIND_LAMP;
  out[grid + layout.GRID_ADDRESS] = pages.table;
  out[grid + layout.GRID_PAGES] = frame.pages;
  out[grid + layout.GRID_SCALE] = frame.scale;
}

/** A light with this uniform lights nothing. */
export const LIGHT_OFF: readonly number[] = new Array(16).fill(layout.KIND_OFF);
