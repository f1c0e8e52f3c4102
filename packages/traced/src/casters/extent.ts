import { BOX, boundsOfBox, boxFromBounds, emptyBounds, growBounds } from '@splitplane/geometry/internal';
import type { Caster, Casters } from './casters.ts';

/** The casters taken together, which is what a grid is sized by. */
export interface Extent {
  /** Holds every caster. Between measurements it only grows. */
  readonly box: Float64Array;
  readonly bounds: Float64Array;
  isEmpty: boolean;
  /** As of the last measurement: the geometric mean of their radii, and their triangles. */
  typical: number;
  triangleCount: number;
  readonly scratch: Float64Array;
}

export const createExtent = (): Extent => ({
  box: new Float64Array(BOX),
  bounds: new Float64Array(6),
  isEmpty: true,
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

/** Brings `box` up to date with `bounds`. */
export function closeExtent(extent: Extent): void {
  if (!extent.isEmpty) boxFromBounds(extent.box, 0, extent.bounds);
}

export function measureExtent(extent: Extent, { list }: Casters): void {
  let logs = 0;
  let count = 0;
  extent.isEmpty = true;
  extent.triangleCount = 0;
  for (let id = 0; id < list.length; id++) {
    const caster = list[id];
    if (!caster) continue;
    growExtent(extent, caster);
    let squared = 0;
    for (let i = 3; i < BOX; i++) squared += caster.box[i] ** 2;
    logs += Math.log(squared) / 2;
    count++;
    extent.triangleCount += caster.mesh.prepared.triangles.length / 3;
  }
  extent.typical = count > 0 ? Math.exp(logs / count) : Infinity;
  closeExtent(extent);
}
