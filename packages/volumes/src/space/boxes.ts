// A box is its centre and three half-axes, as in geometry's box.ts.
import { BOX, boxMeets, type Region } from '@splitplane/geometry/internal';

/** The places in a span. */
export const LEAST = 0;
export const GREATEST = 1;

/** Writes the least and the greatest value of a plane over a box. */
export function spanOverBox(span: Float64Array, plane: Float64Array, box: Float64Array): void {
  const a = plane[0];
  const b = plane[1];
  const c = plane[2];
  const middle = a * box[0] + b * box[1] + c * box[2] + plane[3];
  let reach = 0;
  for (let i = 3; i < BOX; i += 3) reach += Math.abs(a * box[i] + b * box[i + 1] + c * box[i + 2]);
  span[LEAST] = middle - reach;
  span[GREATEST] = middle + reach;
}

/** How many numbers a box's eight homogeneous corners take. */
export const CORNERS = 32;

/** Writes a box's corners as x, y, z, 1. Bit i of a corner's number says which end of axis i it is at. */
export function cornersOfBox(out: Float64Array, box: Float64Array, at: number): void {
  for (let corner = 0; corner < 8; corner++) {
    const u = corner & 1 ? 1 : -1;
    const v = corner & 2 ? 1 : -1;
    const w = corner & 4 ? 1 : -1;
    for (let k = 0; k < 3; k++) {
      out[4 * corner + k] = box[at + k] + u * box[at + 3 + k] + v * box[at + 6 + k] + w * box[at + 9 + k];
    }
    out[4 * corner + 3] = 1;
  }
}

/**
 * Whether the box `moving`, carried from where it is to a homogeneous `target`, may touch the box at `at`, whose axes
 * must be perpendicular. With no target it stays put. This is the slab test, on slabs widened by the moving box.
 */
export function pathMeetsBox(
  moving: Float64Array,
  target: Float64Array | null,
  boxes: Float64Array,
  at: number,
): boolean {
  let enter = 0;
  let leave = target && target[3] === 0 ? Infinity : 1;
  for (let i = at + 3; i < at + BOX; i += 3) {
    const x = boxes[i];
    const y = boxes[i + 1];
    const z = boxes[i + 2];
    let half = x * x + y * y + z * z;
    for (let j = 3; j < BOX; j += 3) half += Math.abs(x * moving[j] + y * moving[j + 1] + z * moving[j + 2]);
    const along = x * moving[0] + y * moving[1] + z * moving[2];
    const start = along - (x * boxes[at] + y * boxes[at + 1] + z * boxes[at + 2]);
    const speed = target ? x * target[0] + y * target[1] + z * target[2] - along * target[3] : 0;
    if (speed === 0) {
      if (Math.abs(start) > half) return false;
      continue;
    }
    enter = Math.max(enter, -start / speed - half / Math.abs(speed));
    leave = Math.min(leave, -start / speed + half / Math.abs(speed));
  }
  return enter <= leave;
}

/**
 * Writes a box around what the box at `at` has inside a region, or returns false if that is nothing. For each plane,
 * the corner that lies deepest inside it stays put, and the three edges from that corner are cut where they cross it.
 */
export function narrowBox(out: Float64Array, boxes: Float64Array, at: number, region: Region): boolean {
  if (!boxMeets(region, boxes, at)) return false;
  for (let i = 0; i < BOX; i++) out[i] = boxes[at + i];
  const { planes } = region;
  for (let p = 0; p < 4 * region.planeCount; p += 4) {
    const a = planes[p];
    const b = planes[p + 1];
    const c = planes[p + 2];
    let greatest = a * out[0] + b * out[1] + c * out[2] + planes[p + 3];
    for (let i = 3; i < BOX; i += 3) greatest += Math.abs(a * out[i] + b * out[i + 1] + c * out[i + 2]);
    if (greatest < 0) return false;
    for (let i = 3; i < BOX; i += 3) {
      const rise = a * out[i] + b * out[i + 1] + c * out[i + 2];
      const kept = greatest / (2 * Math.abs(rise));
      if (!(kept < 1)) continue;
      for (let k = 0; k < 3; k++) {
        out[k] += Math.sign(rise) * (1 - kept) * out[i + k];
        out[i + k] *= kept;
      }
    }
  }
  return true;
}
