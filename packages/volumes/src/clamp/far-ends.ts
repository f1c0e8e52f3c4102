// Where a caster's volumes end. Every choice is a matrix on its vertices that moves them along the light's rays.
import { BOX, type Matrix, normalize, projectFromLight } from '@splitplane/geometry/internal';
import type { Caster } from '../find-casters/caster.ts';
import { GREATEST, LEAST, spanOverBox } from '../space/boxes.ts';
import type { View } from '../view/view.ts';

const AT_INFINITY = Float64Array.of(0, 0, 0, 1);
/** A plane serves as an end only if every ray through the caster closes on it at this share of the fastest rate. */
const LEAST_APPROACH = 0.02;
/** An end stays this share of a box's depth clear of the box. */
const CLEARANCE = 0.01;
/** A caster that is scaled about the light grows by no less, and no more, than this. */
const LEAST_SCALE = 2;
const MOST_SCALE = 1e4;

export interface FarEnds {
  atInfinity(out: Matrix, caster: Caster): void;
  /**
   * On a plane whose positive side holds what must stay inside the volumes, or on a parallel one behind the caster.
   * Returns false if some ray through the caster would never get there. Changes `plane`.
   */
  onPlane(out: Matrix, caster: Caster, plane: Float64Array): boolean;
  /** At least `extrusion` behind the caster. Without one, as far as the camera needs. */
  behind(out: Matrix, caster: Caster, extrusion?: number): void;
}

export function createFarEnds(view: View): FarEnds {
  const { light } = view;
  const across = new Float64Array(4);
  const span = new Float64Array(2);
  const frustumBox = new Float64Array(BOX);

  function atInfinity(out: Matrix, caster: Caster): void {
    projectFromLight(out, light, AT_INFINITY, caster.toView);
  }

  function onPlane(out: Matrix, caster: Caster, plane: Float64Array): boolean {
    spanOverBox(span, plane, caster.box);
    const atLight = plane[0] * light[0] + plane[1] * light[1] + plane[2] * light[2] + plane[3] * light[3];
    // A lamp's ray through a point closes on the plane at a rate that is the lamp's height less the point's.
    // A sun's rays all close alike, and are compared with one that meets the plane squarely.
    const slowest = atLight - span[GREATEST] * light[3];
    const fastest = light[3] === 0 ? 1 : atLight - span[LEAST];
    if (slowest <= LEAST_APPROACH * fastest) return false;
    plane[3] += Math.max(0, CLEARANCE * (span[GREATEST] - span[LEAST]) - span[LEAST]);
    // The same plane, scaled so that every vertex of the far end has a w of at least 1.
    for (let k = 0; k < 4; k++) plane[k] /= slowest;
    projectFromLight(out, light, plane, caster.toView);
    return true;
  }

  /** An orthographic view is a box, whose centre and half-axes are the columns of `fromClip`. */
  function findFrustumBox(): void {
    for (let k = 0; k < 3; k++) {
      frustumBox[k] = view.fromClip[12 + k];
      for (let axis = 0; axis < 3; axis++) frustumBox[3 + 3 * axis + k] = view.fromClip[4 * axis + k];
    }
  }

  /** For a caster that reaches around the light: itself, scaled about the light until it is clear of the view. */
  function byScaling(out: Matrix, caster: Caster): void {
    const { box } = caster;
    let farthestInView = 0;
    for (let i = 0; i < BOX; i++) farthestInView += Math.abs(i < 3 ? frustumBox[i] - light[i] : frustumBox[i]);
    let nearestOfCaster = 0;
    for (let k = 0; k < 3; k++) {
      const half = Math.abs(box[3 + k]) + Math.abs(box[6 + k]) + Math.abs(box[9 + k]);
      nearestOfCaster = Math.max(nearestOfCaster, Math.abs(box[k] - light[k]) - half);
    }
    // The direction from the light, plus the light over s, is the point s times as far from it.
    const scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, farthestInView / nearestOfCaster));
    atInfinity(out, caster);
    for (let k = 0; k < 4; k++) out[12 + k] += light[k] / scale;
  }

  function behind(out: Matrix, caster: Caster, extrusion = Infinity): void {
    // An orthographic view never reaches infinity, so there Z-fail needs a finite dark cap.
    const orthographic = view.eye[3] === 0;
    if (orthographic) findFrustumBox();
    else if (extrusion === Infinity) {
      atInfinity(out, caster);
      return;
    }
    // The end is a plane square to the ray through the caster's middle. It lies past the extrusion or, without one,
    // past the whole orthographic view.
    for (let k = 0; k < 3; k++) across[k] = light[k] - caster.box[k] * light[3];
    across[3] = 0;
    normalize(across, 0, 3);
    spanOverBox(span, across, extrusion < Infinity ? caster.box : frustumBox);
    const end = span[LEAST] - (extrusion < Infinity ? extrusion : CLEARANCE * (span[GREATEST] - span[LEAST]));
    // With the camera on the near side too, Z-pass never crosses the dark cap on its way to a surface.
    spanOverBox(span, across, view.nearBox);
    across[3] = -Math.min(end, span[LEAST]);
    if (onPlane(out, caster, across)) return;
    if (orthographic) byScaling(out, caster);
    else atInfinity(out, caster);
  }

  return { atInfinity, onPlane, behind };
}
