// The point of a convex region that is nearest to a set of planes: a quadratic program in three unknowns, solved one
// constraint at a time as in Seidel, "Small-Dimensional Linear Programming and Convex Hulls Made Easy" (1991).

import { withRoom } from '@splitplane/geometry/internal';

/** Half-spaces n·x ≤ d, four numbers each, in which n·x - d is a distance. */
export interface HalfSpaces {
  values: Float64Array;
  count: number;
}

export function addHalfSpace(list: HalfSpaces, x: number, y: number, z: number, d: number): void {
  list.values = withRoom(list.values, 4 * list.count + 4);
  const at = 4 * list.count++;
  list.values[at] = x;
  list.values[at + 1] = y;
  list.values[at + 2] = z;
  list.values[at + 3] = d;
}

const excess = (planes: Float64Array, i: number, x: number, y: number, z: number): number =>
  planes[4 * i] * x + planes[4 * i + 1] * y + planes[4 * i + 2] * z - planes[4 * i + 3];

const breaks = (point: Float64Array, planes: Float64Array, i: number, slack: number): boolean =>
  excess(planes, i, point[0], point[1], point[2]) > slack;

export function contains({ values, count }: HalfSpaces, point: Float64Array, slack: number): boolean {
  for (let i = 0; i < count; i++) if (!(excess(values, i, point[0], point[1], point[2]) <= slack)) return false;
  return true;
}

/** The shortest vector on the planes i and j that obeys the half-spaces before j. False when there is none. */
function nearestOnLine(out: Float64Array, planes: Float64Array, i: number, j: number, slack: number): boolean {
  const [ax, ay, az, a] = [planes[4 * i], planes[4 * i + 1], planes[4 * i + 2], planes[4 * i + 3]];
  const [bx, by, bz, b] = [planes[4 * j], planes[4 * j + 1], planes[4 * j + 2], planes[4 * j + 3]];
  // The planes meet in a line along u. `out` starts at its point nearest the origin, and then slides along it.
  const [ux, uy, uz] = [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
  const scale = 1 / (ux * ux + uy * uy + uz * uz);
  const [vx, vy, vz] = [a * bx - b * ax, a * by - b * ay, a * bz - b * az];
  out[0] = (vy * uz - vz * uy) * scale;
  out[1] = (vz * ux - vx * uz) * scale;
  out[2] = (vx * uy - vy * ux) * scale;
  let lastStep = 0;
  for (let k = 0; k < j; k++) {
    const over = excess(planes, k, out[0], out[1], out[2]);
    if (!(over > slack)) continue;
    const step = over / (planes[4 * k] * ux + planes[4 * k + 1] * uy + planes[4 * k + 2] * uz);
    // To turn back would break the half-space that caused the last step.
    if (step * lastStep < 0) return false;
    lastStep = step;
    out[0] -= step * ux;
    out[1] -= step * uy;
    out[2] -= step * uz;
  }
  return true;
}

/** If the nearest point so far breaks a half-space, the nearest one that does not lies on its plane. */
function shortestVector(out: Float64Array, { values: planes, count }: HalfSpaces, slack: number): void {
  out.fill(0);
  for (let i = 0; i < count; i++) {
    if (!breaks(out, planes, i, slack)) continue;
    const along = planes[4 * i + 3] / (planes[4 * i] ** 2 + planes[4 * i + 1] ** 2 + planes[4 * i + 2] ** 2);
    for (let k = 0; k < 3; k++) out[k] = along * planes[4 * i + k];
    for (let j = 0; j < i; j++) if (breaks(out, planes, j, slack) && !nearestOnLine(out, planes, i, j, slack)) return;
  }
}

/**
 * Writes the x in `region` that makes `quadric` least; the quadric must be positive definite. If the region is empty
 * the result lies outside it, or is NaN, so check it with `contains`. `scratch` is overwritten.
 */
export function nearestPoint(
  out: Float64Array,
  quadric: Float64Array,
  region: HalfSpaces,
  slack: number,
  scratch: HalfSpaces,
): void {
  // With the quadric's matrix as L Lᵀ and its vector as L c, it is |y|² and a constant, where y = Lᵀx - c.
  const l00 = Math.sqrt(quadric[0]);
  const l10 = quadric[1] / l00;
  const l20 = quadric[2] / l00;
  const l11 = Math.sqrt(quadric[3] - l10 * l10);
  const l21 = (quadric[4] - l10 * l20) / l11;
  const l22 = Math.sqrt(quadric[5] - l20 * l20 - l21 * l21);
  const c0 = quadric[6] / l00;
  const c1 = (quadric[7] - l10 * c0) / l11;
  const c2 = (quadric[8] - l20 * c0 - l21 * c1) / l22;
  scratch.count = 0;
  for (let at = 0, { values } = region; at < 4 * region.count; at += 4) {
    const x = values[at] / l00;
    const y = (values[at + 1] - l10 * x) / l11;
    const z = (values[at + 2] - l20 * x - l21 * y) / l22;
    addHalfSpace(scratch, x, y, z, values[at + 3] - x * c0 - y * c1 - z * c2);
  }
  shortestVector(out, scratch, slack);
  out[2] = (out[2] + c2) / l22;
  out[1] = (out[1] + c1 - l21 * out[2]) / l11;
  out[0] = (out[0] + c0 - l10 * out[1] - l20 * out[2]) / l00;
}
