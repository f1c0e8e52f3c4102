// A volume inside another adds nothing. Here the outer volume is that of one flat, which is convex, so a box is inside
// it when it is inside each of its planes.
import {
  BOX,
  type Body,
  boxWithin,
  createRegion,
  type Heap,
  identity,
  type Region,
} from '@splitplane/geometry/internal';
import { flatsOf, MOST_FLAT_CORNERS } from '../flats/flats.ts';
import { createPlacedFlat, findPyramid, placeFlat, sideOf, turnOver } from '../flats/placed-flat.ts';
import { bodyToView, type View } from '../view/view.ts';

/** Every box is tested against them all. */
const MOST_OCCLUDERS = 32;
/** Once there are that many, a flat must look this much larger than the least of them to take its place. */
const REPLACES_ABOVE = 1.5;
/** What is hidden lies at least this share of the flat's width inside its shadow. */
const MARGIN = 1e-4;

/** The shadows of the flats that look largest from the light. Boxes are in view space. */
export interface Occluders {
  count: number;
  clear(): void;
  /** Takes in the flats of a caster in that box, if they are among the largest. */
  offer(body: Body, box: Float64Array): void;
  /** Whether the box lies wholly in one of the shadows. */
  hide(box: Float64Array): boolean;
}

export function createOccluders(heap: Heap, view: View): Occluders {
  const shadows = Array.from({ length: MOST_OCCLUDERS }, () => createRegion(MOST_FLAT_CORNERS + 1));
  /** How large each looks: its solid angle, or its area across a directional light. */
  const sizes = new Float64Array(MOST_OCCLUDERS);
  const toView = identity();
  const flat = createPlacedFlat();
  /** The occluder that looks least large, once they are full. */
  let least = 0;

  function findShadowOfFlat(out: Region): void {
    findPyramid(out, flat, view.light);
    const behind = 4 * out.planeCount++;
    for (let k = 0; k < 4; k++) out.planes[behind + k] = -flat.plane[k];
    for (let p = 0; p <= behind; p += 4) out.planes[p + 3] -= MARGIN * Math.sqrt(flat.area);
  }

  /** `flat` must face the light. */
  function addFlat(): void {
    const { light } = view;
    // The solid angle is area times cosine over squared distance. Adding the area to that bounds it for a near light.
    let squared = light[3] * flat.area;
    let height = 0;
    for (let k = 0; k < 3; k++) {
      const toLight = light[k] - flat.centre[k] * light[3];
      squared += toLight * toLight;
      height += flat.plane[k] * toLight;
    }
    const size = (flat.area * height) / (squared * Math.sqrt(squared));
    const isFull = occluders.count === MOST_OCCLUDERS;
    if (isFull && size < REPLACES_ABOVE * sizes[least]) return;
    const slot = isFull ? least : occluders.count++;
    sizes[slot] = size;
    findShadowOfFlat(shadows[slot]);
    least = 0;
    for (let i = 1; i < occluders.count; i++) if (sizes[i] < sizes[least]) least = i;
  }

  /** Estimates a box's flats by the largest rectangle in the sphere around it, of area 2 r², seen squarely. */
  function isLargeEnough(box: Float64Array): boolean {
    if (occluders.count < MOST_OCCLUDERS) return true;
    let squaredRadius = 0;
    let squaredDistance = 0;
    for (let i = 3; i < BOX; i++) squaredRadius += box[i] * box[i];
    for (let k = 0; k < 3; k++) squaredDistance += (view.light[k] - box[k] * view.light[3]) ** 2;
    return 2 * squaredRadius > REPLACES_ABOVE * sizes[least] * squaredDistance;
  }

  const occluders: Occluders = {
    count: 0,
    clear() {
      occluders.count = 0;
    },
    offer(body, box) {
      if (!isLargeEnough(box)) return;
      const flats = flatsOf(heap, body.shape);
      if (flats.length === 0 || occluders.hide(box)) return;
      bodyToView(toView, body, view);
      for (let i = 0; i < flats.length; i++) {
        const side = placeFlat(flat, flats[i], toView, body.mirrored) ? sideOf(flat, view.light) : 0;
        if (side < 0) turnOver(flat);
        if (side !== 0) addFlat();
      }
    },
    hide(box) {
      for (let i = 0; i < occluders.count; i++) if (boxWithin(shadows[i], box, 0)) return true;
      return false;
    },
  };
  return occluders;
}
