import {
  AS_DRAWN,
  BOX,
  type Body,
  castsOn,
  createRegion,
  findInRegion,
  IDENTITY,
  identity,
  isDrawn,
  type Matrix,
  multiply,
  projectFromLight,
  type Region,
  type Stage,
  transform,
} from '@splitplane/geometry/internal';
import { type Flat, flatsOf, MOST_FLAT_CORNERS } from '../flats/flats.ts';
import { createPlacedFlat, findPyramid, type PlacedFlat, placeFlat, sideOf } from '../flats/placed-flat.ts';
import { DEPTH_STEP } from '../view/depth-precision.ts';
import { bodyToView, boxInView, looksLargerThan, type View } from '../view/view.ts';
import { CLIP_Z_SHIFT, findDepthError } from '../write-draws/depth-offsets.ts';

/** A body that looks smaller than this radius, in pixels, is no ground. */
const LEAST_RADIUS = 128;
/** A footprint is lifted by this many of the rasterizer's snapping steps, and this many of the depth buffer's. */
const LIFT_SNAPS = 2;
const LIFT_DEPTH_STEPS = 8;

/** The flat that footprints are drawn on: the largest drawn one that faces both the camera and the light. */
export interface Ground {
  /** Null when the view has no ground. */
  body: Body | null;
  shell: number;
  readonly flat: PlacedFlat;
  /** What lies in here has its whole shadow on the flat. */
  readonly pyramid: Region;
  /** From view space, along the light's rays, onto the flat. */
  readonly toFlat: Matrix;
  /** The same, and on to clip space, lifted in depth until it is in front of the flat as the game drew it. */
  readonly toFootprint: Matrix;
  /** The height of that lift is `liftAtEye + liftPerW * w`. */
  liftAtEye: number;
  liftPerW: number;
}

export const createGround = (): Ground => ({
  body: null,
  shell: 0,
  flat: createPlacedFlat(),
  pyramid: createRegion(MOST_FLAT_CORNERS + 1),
  toFlat: identity(),
  toFootprint: identity(),
  liftAtEye: Number.NaN,
  liftPerW: Number.NaN,
});

export type FindGround = (out: Ground) => void;

export function createFindGround(stage: Stage, view: View): FindGround {
  const box = new Float64Array(BOX);
  const toView = identity();
  const placed = createPlacedFlat();
  const heightPer = new Float64Array(3);
  const corner = new Float64Array(4);
  const depthError = new Float64Array(1);
  const lifted = identity();

  /**
   * The ground's own shell gets no windows, so a shadow that falls on the flat must have nothing else of it to darken.
   * Either there is nothing else, or it lies beneath a flat that casts, and is in shadow already.
   */
  function mayBeGround(body: Body, flat: Flat): boolean {
    const frontIsDrawn = body.doubleSided || (body.shape.kinds[flat.shell] & AS_DRAWN) !== 0;
    return frontIsDrawn && (flat.isWholeShell || (flat.isTopOfShell && castsOn(body, view.layers)));
  }

  /**
   * The lift must cover every error in the depths of the flat and the footprint, each turned into a height above the
   * flat. In clip space that height is a x + b y + c z + d w, and `heightPer` holds the sizes of a, b and c.
   */
  function findLift(out: Ground, body: Body, flat: Flat): void {
    const { fromClip, toClip } = view;
    const { plane, corners, count } = out.flat;
    for (let axis = 0; axis < 3; axis++) {
      let height = 0;
      for (let k = 0; k < 4; k++) height += plane[k] * fromClip[4 * axis + k];
      heightPer[axis] = Math.abs(height);
    }
    const perSnap = ((2 * heightPer[0]) / view.width + (2 * heightPer[1]) / view.height) / (1 << view.subpixelBits);
    out.liftPerW = LIFT_SNAPS * perSnap + LIFT_DEPTH_STEPS * DEPTH_STEP * heightPer[2];

    // Some rasterizers snap the flat's own corners, even behind the camera. That moves far ones the most, and tilts it.
    let farthest = 0;
    for (let at = 0; at < 4 * count; at += 4) {
      transform(corner, 0, toClip, corners, at);
      farthest = Math.max(farthest, Math.abs(corner[3]));
    }
    let squaredScale = 0;
    for (let i = 0; i < 12; i++) squaredScale += toView[i] * toView[i];
    boxInView(box, body.box, view);
    findDepthError(depthError, box, view);
    out.liftAtEye = (perSnap * farthest) / 2 + depthError[0] * heightPer[2] + flat.thickness * Math.sqrt(squaredScale);

    // Take the lift off clip z. The matrix's row for w, one place on, gives the term that grows with w.
    lifted.set(toClip);
    for (let z = 2; z < 16; z += 4) lifted[z] -= (out.liftPerW / heightPer[2]) * toClip[z + 1];
    lifted[CLIP_Z_SHIFT] -= out.liftAtEye / heightPer[2];
    multiply(out.toFootprint, lifted, out.toFlat);
  }

  function offerFlats(out: Ground, body: Body): void {
    const flats = flatsOf(stage.heap, body.shape);
    bodyToView(toView, body, view);
    for (let i = 0; i < flats.length; i++) {
      if (!mayBeGround(body, flats[i]) || !placeFlat(placed, flats[i], toView, body.mirrored)) continue;
      if (out.body && placed.area <= out.flat.area) continue;
      if (sideOf(placed, view.eye) <= 0 || sideOf(placed, view.light) <= 0) continue;
      out.body = body;
      out.shell = flats[i].shell;
      placeFlat(out.flat, flats[i], toView, body.mirrored);
      findPyramid(out.pyramid, out.flat, view.light);
      projectFromLight(out.toFlat, view.light, out.flat.plane, IDENTITY);
      findLift(out, body, flats[i]);
    }
  }

  return (out) => {
    out.body = null;
    for (let i = findInRegion(stage.octree, view.frustumInWorld) - 1; i >= 0; i--) {
      const body = stage.bodies[stage.octree.found[i]] as Body;
      boxInView(box, body.box, view);
      if (isDrawn(body) && looksLargerThan(LEAST_RADIUS, box, view)) offerFlats(out, body);
    }
  };
}
