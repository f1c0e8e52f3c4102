// The twin of assembly/vector.ts. Every step is rounded to 32 bits, as a SIMD lane rounds it.

const f = Math.fround;

export const roundedDot3 = (ax: number, ay: number, az: number, bx: number, by: number, bz: number): number =>
  f(f(f(ax * bx) + f(ay * by)) + f(az * bz));

/** Takes a vertex through a matrix, both given as addresses in `f32`, to four numbers from `out[to]` on. */
export function transformVertex(
  out: Float32Array,
  to: number,
  f32: Float32Array,
  matrix: number,
  vertex: number,
): void {
  const v = vertex >> 2;
  for (let k = 0, m = matrix >> 2; k < 4; k++, m++) {
    out[to + k] = roundedDot3(f32[m], f32[m + 4], f32[m + 8], f32[v], f32[v + 1], f32[v + 2]) + f32[m + 12];
  }
}
