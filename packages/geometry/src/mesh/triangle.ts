/** Writes the normal of the triangle at `at`, twice its area long. `stride` is the numbers per vertex. */
export function triangleNormal(
  out: Float64Array,
  positions: ArrayLike<number>,
  stride: number,
  triangles: ArrayLike<number>,
  at: number,
): void {
  const a = stride * triangles[at];
  const b = stride * triangles[at + 1];
  const c = stride * triangles[at + 2];
  const ux = positions[b] - positions[a];
  const uy = positions[b + 1] - positions[a + 1];
  const uz = positions[b + 2] - positions[a + 2];
  const vx = positions[c] - positions[a];
  const vy = positions[c + 1] - positions[a + 1];
  const vz = positions[c + 2] - positions[a + 2];
  out[0] = uy * vz - uz * vy;
  out[1] = uz * vx - ux * vz;
  out[2] = ux * vy - uy * vx;
}
