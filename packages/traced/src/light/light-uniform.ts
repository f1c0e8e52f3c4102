import type { Light } from '@splitplane/geometry/internal';
import { LIGHT_ANCHOR, LIGHT_BEAM, LIGHT_PAGES, SUN_RANGE } from '../layout.ts';
import { NEVER } from '../limits.ts';
import type { View } from '../view.ts';
import { ACROSS, UP } from './faces.ts';
import type { LightGrid } from './light-grid.ts';

/** Below every cosine, so that a point light's cone holds everything. */
const NO_CONE = -2;

/** Describes the light, as it is now, and its grid to a lookup. */
export function writeLightUniform(
  { uniform: out, frame, pages }: LightGrid,
  light: Light,
  origin: Float64Array,
  view: View,
): void {
  const { axes } = frame.faces[0];
  for (let k = 0; k < 3; k++) {
    const corner = frame.anchor[k] - (frame.anchorX * axes[ACROSS + k] + frame.anchorY * axes[UP + k]) / frame.scale;
    out[4 * LIGHT_ANCHOR + k] = (frame.isSun ? corner : light.position[k]) - origin[k];
    out[4 * LIGHT_BEAM + k] = light.type === 'point' ? 0 : Math.fround(light.direction[k]);
  }
  out[4 * LIGHT_ANCHOR + 3] = frame.isSun ? SUN_RANGE : Math.min(light.range, NEVER);
  out[4 * LIGHT_BEAM + 3] = frame.isSun ? frame.scale : light.type === 'spot' ? Math.cos(light.coneAngle) : NO_CONE;
  out[4 * LIGHT_PAGES] = pages.table;
  out[4 * LIGHT_PAGES + 1] = frame.pages;
  out[4 * LIGHT_PAGES + 2] = view.handedness;
  out[4 * LIGHT_PAGES + 3] = frame.sunFace >> 1;
}

/** A lamp with no range, which lights nothing. */
export const LIGHT_OFF: readonly number[] = new Array(16).fill(0);
