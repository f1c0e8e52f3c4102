import { BOX, boundsOfBox, boxFromBounds, emptyBounds, growBounds } from '@splitplane/geometry/internal';
import type { View } from '../view.ts';
import type { Caster, Casters } from './casters.ts';

/** Games hide things by shrinking them. So no typical caster is taken to be smaller than this, at the near plane. */
const LEAST_TYPICAL_PIXELS = 512;

/** The casters taken together, which is what a grid is sized by. */
export interface Extent {
  /** Holds every caster. It only grows, until `shrinkExtent` goes through them all. */
  readonly box: Float64Array;
  readonly bounds: Float64Array;
  isEmpty: boolean;
  /** The point of `bounds` nearest to the eye. */
  readonly nearest: Float64Array;
  /** The radius of a typical caster: the geometric mean, or what `LEAST_TYPICAL_PIXELS` asks if that is more. */
  typical: number;
  triangleCount: number;
  readonly scratch: Float64Array;
}

export const createExtent = (): Extent => ({
  box: new Float64Array(BOX),
  bounds: new Float64Array(6),
  isEmpty: true,
  nearest: new Float64Array(3),
  typical: Infinity,
  triangleCount: 0,
  scratch: new Float64Array(6),
});

export function growExtent(extent: Extent, caster: Caster): void {
  if (extent.isEmpty) emptyBounds(extent.bounds);
  extent.isEmpty = false;
  boundsOfBox(extent.scratch, caster.box, 0);
  growBounds(extent.bounds, extent.scratch);
}

/** Brings the rest up to date with `bounds` and the casters' totals. */
export function refreshExtent(extent: Extent, { count, triangleCount, logRadii }: Casters, view: View): void {
  const least = LEAST_TYPICAL_PIXELS * view.pixelGrowth * view.near;
  extent.isEmpty = count === 0;
  extent.typical = count > 0 ? Math.max(Math.exp(logRadii / count), least) : Infinity;
  extent.triangleCount = triangleCount;
  const { box, bounds, nearest } = extent;
  boxFromBounds(box, 0, bounds);
  for (let k = 0; k < 3; k++) nearest[k] = Math.max(bounds[k], Math.min(bounds[3 + k], view.eye[k]));
}

export function shrinkExtent(extent: Extent, casters: Casters, view: View): void {
  extent.isEmpty = true;
  for (let id = 0; id < casters.list.length; id++) {
    const caster = casters.list[id];
    if (caster) growExtent(extent, caster);
  }
  refreshExtent(extent, casters, view);
}
