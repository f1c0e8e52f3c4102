/**
 * The origin (0 to 2) and the direction (3 to 5), followed by the numbers named below. The ray is the points
 * origin + t * direction, for t between its start and its end.
 */
export type Ray = Float64Array;

export const RAY_START = 6;
export const RAY_END = 7;
/** 1 over each component of the direction. */
const RECIPROCALS = 8;
/** The weights of the second and third corner at the last hit. */
export const HIT_WEIGHTS = 11;

export const createRay = (): Ray => new Float64Array(HIT_WEIGHTS + 2);

/** Call after writing the direction. */
export function aimRay(ray: Ray): void {
  // A huge reciprocal in place of infinity keeps 0 times it from becoming NaN.
  for (let k = 0; k < 3; k++) ray[RECIPROCALS + k] = 1 / (ray[3 + k] || 1e-200);
}

export function rayMeetsBounds(ray: Ray, bounds: Float64Array, at: number): boolean {
  let enter = ray[RAY_START];
  let leave = ray[RAY_END];
  for (let k = 0; k < 3; k++) {
    const scale = ray[RECIPROCALS + k];
    const near = (bounds[scale > 0 ? at + k : at + k + 3] - ray[k]) * scale;
    const far = (bounds[scale > 0 ? at + k + 3 : at + k] - ray[k]) * scale;
    if (near > enter) enter = near;
    if (far < leave) leave = far;
    if (enter > leave) return false;
  }
  return true;
}

/** Triangles overlap by this share of their size, so that no ray slips between two. */
const OVERLAP = 1e-9;

/** Möller and Trumbore's test, from either side. `a`, `b` and `c` are where the corners start in `p`. */
export function rayMeetsTriangle(ray: Ray, p: Float32Array, a: number, b: number, c: number): boolean {
  const ux = p[b] - p[a];
  const uy = p[b + 1] - p[a + 1];
  const uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a];
  const vy = p[c + 1] - p[a + 1];
  const vz = p[c + 2] - p[a + 2];
  const hx = ray[4] * vz - ray[5] * vy;
  const hy = ray[5] * vx - ray[3] * vz;
  const hz = ray[3] * vy - ray[4] * vx;
  const scale = 1 / (ux * hx + uy * hy + uz * hz);
  const sx = ray[0] - p[a];
  const sy = ray[1] - p[a + 1];
  const sz = ray[2] - p[a + 2];
  const u = (sx * hx + sy * hy + sz * hz) * scale;
  if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) return false;
  const qx = sy * uz - sz * uy;
  const qy = sz * ux - sx * uz;
  const qz = sx * uy - sy * ux;
  const v = (ray[3] * qx + ray[4] * qy + ray[5] * qz) * scale;
  const t = (vx * qx + vy * qy + vz * qz) * scale;
  ray[HIT_WEIGHTS] = u;
  ray[HIT_WEIGHTS + 1] = v;
  return v >= -OVERLAP && u + v <= 1 + OVERLAP && t > ray[RAY_START] && t < ray[RAY_END];
}
