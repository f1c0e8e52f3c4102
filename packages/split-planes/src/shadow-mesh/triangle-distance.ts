function toSegment(px: number, py: number, pz: number, ux: number, uy: number, uz: number): number {
  const along = Math.min(1, Math.max(0, (px * ux + py * uy + pz * uz) / (ux * ux + uy * uy + uz * uz) || 0));
  return (px - along * ux) ** 2 + (py - along * uy) ** 2 + (pz - along * uz) ** 2;
}

/**
 * The squared distance from a point to the triangle whose nine coordinates start at `at`. When that is above `most`,
 * the result may be any number above `most`.
 */
export function squaredDistanceToTriangle(
  point: Float64Array,
  corners: Float64Array,
  at: number,
  most: number,
): number {
  const px = point[0] - corners[at];
  const py = point[1] - corners[at + 1];
  const pz = point[2] - corners[at + 2];
  const ux = corners[at + 3] - corners[at];
  const uy = corners[at + 4] - corners[at + 1];
  const uz = corners[at + 5] - corners[at + 2];
  const vx = corners[at + 6] - corners[at];
  const vy = corners[at + 7] - corners[at + 1];
  const vz = corners[at + 8] - corners[at + 2];
  const nx = uy * vz - uz * vy;
  const ny = uz * vx - ux * vz;
  const nz = ux * vy - uy * vx;
  const nn = nx * nx + ny * ny + nz * nz;
  const toPlane = (px * nx + py * ny + pz * nz) ** 2 / nn;
  if (toPlane > most) return toPlane;

  // The point's barycentric coordinates, times nn.
  const wx = ny * pz - nz * py;
  const wy = nz * px - nx * pz;
  const wz = nx * py - ny * px;
  const second = wx * vx + wy * vy + wz * vz;
  const third = -(wx * ux + wy * uy + wz * uz);
  if (nn > 0 && second >= 0 && third >= 0 && second + third <= nn) return toPlane;
  return Math.min(
    toSegment(px, py, pz, ux, uy, uz),
    toSegment(px, py, pz, vx, vy, vz),
    toSegment(px - ux, py - uy, pz - uz, vx - ux, vy - uy, vz - uz),
  );
}
