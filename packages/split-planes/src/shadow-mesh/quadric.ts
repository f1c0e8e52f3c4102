// Sums of squared distances to planes: Garland and Heckbert, "Surface Simplification Using Quadric Error Metrics" (1997).

/** xᵀA x - 2 b·x + c as the upper half of A by rows (0 to 5), b (6 to 8) and c (9); then the planes' total weight. */
export const QUADRIC = 11;
export const WEIGHT = 10;

/** Adds the plane n·x = d, where n·x - d is the distance from it. */
export function addPlane(
  q: Float64Array,
  at: number,
  x: number,
  y: number,
  z: number,
  d: number,
  weight: number,
): void {
  q[at] += weight * x * x;
  q[at + 1] += weight * x * y;
  q[at + 2] += weight * x * z;
  q[at + 3] += weight * y * y;
  q[at + 4] += weight * y * z;
  q[at + 5] += weight * z * z;
  q[at + 6] += weight * d * x;
  q[at + 7] += weight * d * y;
  q[at + 8] += weight * d * z;
  q[at + 9] += weight * d * d;
  q[at + WEIGHT] += weight;
}

export function quadricAt(q: Float64Array, at: number, x: number, y: number, z: number): number {
  return (
    x * (q[at] * x + 2 * (q[at + 1] * y + q[at + 2] * z - q[at + 6])) +
    y * (q[at + 3] * y + 2 * (q[at + 4] * z - q[at + 7])) +
    z * (q[at + 5] * z - 2 * q[at + 8]) +
    q[at + 9]
  );
}
