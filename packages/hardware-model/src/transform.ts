import type { VertexBuffer } from '@splitplane/volumes';

/**
 * Writes `matrix` times x, y, z, w at `out[at]`. Equal vertices come out equal to the last bit, which is what
 * keeps the seams between triangles shut.
 */
export function transformPoint(
  matrix: Float64Array,
  x: number,
  y: number,
  z: number,
  w: number,
  out: Float64Array,
  at: number,
): void {
  out[at] = matrix[0] * x + matrix[4] * y + matrix[8] * z + matrix[12] * w;
  out[at + 1] = matrix[1] * x + matrix[5] * y + matrix[9] * z + matrix[13] * w;
  out[at + 2] = matrix[2] * x + matrix[6] * y + matrix[10] * z + matrix[14] * w;
  out[at + 3] = matrix[3] * x + matrix[7] * y + matrix[11] * z + matrix[15] * w;
}

/** Transforms `count` vertices, from vertex `first` on, to the start of `out`. */
export function transformVertices(
  matrix: Float64Array,
  { positions }: VertexBuffer,
  first: number,
  count: number,
  out: Float64Array,
): void {
  for (let vertex = 0, at = 4 * first; vertex < count; vertex++, at += 4) {
    transformPoint(matrix, positions[at], positions[at + 1], positions[at + 2], positions[at + 3], out, 4 * vertex);
  }
}
