import { VECTOR_BYTES, VERTEX_Y, VERTEX_Z } from '../src/kernel/layout';

/** The float at an address, in every lane. */
export function splat(at: usize): v128 {
  return v128.load32_splat(at);
}

/** Four dot products at once. */
export function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz));
}

export function column(matrix: usize, index: u32): v128 {
  return v128.load(matrix + VECTOR_BYTES * index);
}

/** Takes the vertex at an address, with a w of 1, through a matrix given as its columns. */
export function transformByColumns(c0: v128, c1: v128, c2: v128, c3: v128, vertex: usize): v128 {
  return f32x4.add(dot3(c0, c1, c2, splat(vertex), splat(vertex + VERTEX_Y), splat(vertex + VERTEX_Z)), c3);
}

export function transform(m: usize, vertex: usize): v128 {
  return inline.always(transformByColumns(column(m, 0), column(m, 1), column(m, 2), column(m, 3), vertex));
}
