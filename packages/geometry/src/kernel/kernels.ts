/**
 * The inner loops of posing, in a SIMD and a scalar version that give the same bits. Arguments that name data are
 * byte addresses in one heap, packed as layout.ts says.
 */
export interface Kernels {
  /** Adds `target`, times the number at `weight`, to `count` vertices. */
  morph(positions: number, target: number, count: number, weight: number): void;
  /** Skins in place. `bindings` has `influences` entries for each vertex. */
  skin(positions: number, count: number, bindings: number, influences: number, matrices: number): void;
  /** Writes the planes of the triangles from `first` up to `end`, and at `out` their bounds and volume. */
  measure(triangles: number, first: number, end: number, positions: number, planes: number, out: number): void;
}

/** One memory, seen three ways. The views are replaced when it grows. */
export interface HeapViews {
  u8: Uint8Array;
  u32: Uint32Array;
  f32: Float32Array;
}
