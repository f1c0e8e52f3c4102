/** Which triangles of a shell cast: bit 0 for those turned from the light, bit 1 for those that face it. */
export const FAR_HALF = 1;
export const NEAR_HALF = 2;
export const BOTH_HALVES = 3;

/** A rectangle, and room for two polygons of 16 corners. */
export const WINDOW_BYTES = 528;
export const FACE_BYTES: number = 256 + WINDOW_BYTES;

/**
 * The inner loops, in a SIMD and a scalar version that give the same bits. Arguments that name data are byte
 * addresses in one heap, laid out as in `PreparedMesh`; `first` and `end` count clusters, edges or triangles.
 * `facing` has a byte per triangle, 1 where it faces `light` (x, y, z, w). A silhouette is a list of codes:
 * twice the edge's index, plus 1 if it runs from higher to lower vertex once its triangle is turned from the light.
 * A kernel with an `out` list returns the address after its last entry.
 */
export interface Kernels {
  classify(planes: number, first: number, end: number, light: number, facing: number): void;
  /** Like `classify`, but settles whole clusters by their cones. Lists the others in `mixed` and returns how many. */
  classifyByCones(
    planes: number,
    cones: number,
    row: number,
    first: number,
    end: number,
    light: number,
    facing: number,
    mixed: number,
  ): number;
  scanEdges(edges: number, first: number, end: number, facing: number, out: number): number;
  scanClusters(edges: number, starts: number, mixed: number, count: number, facing: number, out: number): number;
  scanBorders(edges: number, first: number, end: number, facing: number, halves: number, out: number): number;
  /**
   * Writes a quad per code, from the edge under the first of two matrices to the edge under the second. Its
   * diagonal does not depend on its direction, so the two sides of a cut cancel exactly.
   */
  writeSides(
    edges: number,
    codes: number,
    count: number,
    positions: number,
    matrices: number,
    flip: number,
    out: number,
  ): void;
  /** Writes the casting triangles turned from the light, but for those flagged in `skipped` (0 for none). */
  writeCaps(
    triangles: number,
    first: number,
    end: number,
    facing: number,
    halves: number,
    skipped: number,
    positions: number,
    matrix: number,
    flip: number,
    out: number,
  ): number;
  /**
   * Cuts clip-space triangles or quads, up to the address `end`, to a rectangle of the screen, and writes at most
   * six triangles for each. Neighbours get the very same points on a shared edge. `window` is `WINDOW_BYTES` long,
   * and starts with -left, -bottom, right and top in device space. `lanes` is 1 for that. With 3, and a window of
   * zeros, polygons are cut to where none of their four numbers is negative.
   */
  cropPolygons(polygons: number, end: number, corners: number, window: number, lanes: number, out: number): number;
  /**
   * Cuts triangles to a face, and writes at most six for each, turned over if `flip`. `list`, up to the address `end`,
   * has their addresses. Each is three vertices, the first with a lean for its w. `face` is `FACE_BYTES` long: three
   * matrices, a vector, room for a triangle, and a window of zeros. The first matrix takes a vertex to four heights,
   * and the second to a margin for each. A triangle counts if each height passes its margin at some corner. It is cut
   * to where no height is below margin x lean x vector, and the third matrix then takes the heights to the output.
   */
  cutShares(list: number, end: number, flip: number, face: number, out: number): number;
  /** Adds `target`, times the number at `weight`, to `count` vertices. */
  morph(positions: number, target: number, count: number, weight: number): void;
  /** Skins in place. `bindings` has `influences` pairs of joint and weight per vertex. */
  skin(positions: number, count: number, bindings: number, influences: number, matrices: number): void;
  /** Writes the triangles' planes, and at `out` their six bounds and six times their signed volume. */
  measure(triangles: number, first: number, end: number, positions: number, planes: number, out: number): void;
}

/** One memory, seen three ways. The views are replaced when it grows. */
export interface HeapViews {
  u8: Uint8Array;
  u32: Uint32Array;
  f32: Float32Array;
}
