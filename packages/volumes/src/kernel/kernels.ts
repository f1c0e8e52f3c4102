// The inner loops, in a SIMD and a scalar version that give the same bits. Arguments that name data are byte addresses
// in one heap, packed as layout.ts says. A kernel that returns where its `out` ends needs room for its worst case.

export interface SilhouetteKernels {
  /** Sets the `facing` flags of the clusters from `first` up to `end`, for a homogeneous point. */
  classify(planes: number, first: number, end: number, point: number, facing: number): void;
  /** Like `classify`, but settles whole clusters by their cones. Lists the others in `mixed` and returns how many. */
  classifyByCones(
    planes: number,
    cones: number,
    rowBytes: number,
    first: number,
    end: number,
    point: number,
    facing: number,
    mixed: number,
  ): number;
  /** Lists the edges, from the address `first` up to `end`, whose two triangles face different ways. */
  scanEdges(first: number, end: number, facing: number, out: number): number;
  /** The same for the edges of `count` listed clusters. `starts` has the index of each cluster's first edge. */
  scanClusters(edges: number, starts: number, mixed: number, count: number, facing: number, out: number): number;
  /** Lists the borders whose one triangle casts. */
  scanBorders(first: number, end: number, facing: number, halves: number, out: number): number;
}

export interface ExtrudeKernels {
  /**
   * Writes a quad for each silhouette entry, facing out of the volume unless `flip` is 1. Its diagonal does not
   * depend on the edge's direction, so the two sides of a cut cancel exactly.
   */
  writeSides(entries: number, count: number, positions: number, ends: number, flip: number, out: number): void;
  /**
   * Writes the casting triangles from `first` up to `end`, turned from the light unless `flip` is 1. `skipped` is 0,
   * or has a flag for each triangle to leave out.
   */
  writeCap(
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
}

export interface CropKernels {
  /** Cuts clip-space triangles or quads, up to the address `end`, to a window, and writes what is left as triangles. */
  cropPolygons(polygons: number, end: number, corners: number, window: number, out: number): number;
}

export type Kernels = SilhouetteKernels & ExtrudeKernels & CropKernels;
