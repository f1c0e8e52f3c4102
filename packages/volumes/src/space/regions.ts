import { cross, normalize, type Region } from '@splitplane/geometry/internal';

/** Where a frustum's near plane starts among its planes. */
export const NEAR_PLANE = 16;

/** The six planes of a box, in opposite pairs. */
export function regionOfBox(out: Region, box: Float64Array): void {
  const { planes } = out;
  for (let axis = 0; axis < 3; axis++) {
    const p = 8 * axis;
    const opposite = p + 4;
    cross(planes, p, box, 3 + 3 * ((axis + 1) % 3), box, 3 + 3 * ((axis + 2) % 3));
    normalize(planes, p, 3);
    let middle = 0;
    let half = 0;
    for (let k = 0; k < 3; k++) {
      middle += planes[p + k] * box[k];
      half += planes[p + k] * box[3 + 3 * axis + k];
      planes[opposite + k] = -planes[p + k];
    }
    planes[p + 3] = Math.abs(half) - middle;
    planes[opposite + 3] = Math.abs(half) + middle;
  }
  out.planeCount = 6;
}

export const AWAY_FROM_LIGHT = 1;
export const TOWARDS_LIGHT = -1;
/** The most planes that `sweepRegion` makes. */
export const SWEPT_PLANES = 12;

/**
 * Sweeps a region of three pairs of opposite planes away from a homogeneous light, giving its shadow, or towards it,
 * giving all that can shadow it. The sweep moves away from some planes, and those stay. It passes through the others,
 * which go. An edge between one of each kind is on the silhouette, and gets a plane through the light: the sum of the
 * two, weighted so that their values at the light cancel.
 */
export function sweepRegion(out: Region, { planes }: Region, light: Float64Array, way: number): void {
  const x = way * light[0];
  const y = way * light[1];
  const z = way * light[2];
  const w = way * light[3];
  let to = 0;
  for (let stays = 0; stays < 4 * 6; stays += 4) {
    const below = planes[stays] * x + planes[stays + 1] * y + planes[stays + 2] * z + planes[stays + 3] * w;
    if (below > 0) continue;
    for (let goes = 0; goes < 4 * 6 && below < 0; goes += 4) {
      const above = planes[goes] * x + planes[goes + 1] * y + planes[goes + 2] * z + planes[goes + 3] * w;
      // A pair of planes takes eight numbers, and its two share no edge.
      const isOpposite = goes >> 3 === stays >> 3;
      if (above <= 0 || isOpposite) continue;
      for (let k = 0; k < 4; k++) out.planes[to + k] = planes[stays + k] * above - planes[goes + k] * below;
      if (normalize(out.planes, to, 4)) to += 4;
    }
    for (let k = 0; k < 4; k++) out.planes[to++] = planes[stays + k];
  }
  out.planeCount = to >> 2;
}

/** Adds a region's planes to `out`, in a space where its own origin lies at `origin`. */
export function addMovedPlanes(out: Region, { planes, planeCount }: Region, origin: Float64Array): void {
  for (let p = 0; p < 4 * planeCount; p += 4) {
    const to = 4 * out.planeCount++;
    for (let k = 0; k < 3; k++) out.planes[to + k] = planes[p + k];
    out.planes[to + 3] = planes[p + 3] - planes[p] * origin[0] - planes[p + 1] * origin[1] - planes[p + 2] * origin[2];
  }
}
