// The build's inner loops. Each has a SIMD version in assembly/ and a plain twin here, in files of the same name.
// Arguments that name data are addresses in the stage's heap, laid out as records.ts says.

export interface ProjectKernels {
  /** Multiplies `count` vertices of four floats by a matrix. */
  transformVertices(positions: number, count: number, matrix: number, out: number): void;
  projectVertices(positions: number, count: number, projection: number, out: number): void;
  /**
   * Writes the triangles that may reach the window, and returns the address after the last. `triangles` and `entries`
   * have three integers for each: its vertices, and its corners' texels counted from the caster's first. With a
   * `winding` of 1 or -1, only triangles whose area may have that sign, or that may reach the hole, are written.
   * Those with an unsafe vertex are left for the caller to clip: their numbers are listed at `unsafe`, ending in -1.
   */
  projectTriangles(
    triangles: number,
    entries: number,
    count: number,
    vertices: number,
    projection: number,
    winding: number,
    out: number,
    unsafe: number,
  ): number;
}

/** Both return the address after the last link, or 0 if the room for links ran out. */
export interface BinKernels {
  /** Adds the projected triangles up to the address `end` to the grid's bins. */
  binTriangles(first: number, end: number, grid: number): number;
  /** Empties the grid's bins, then fills them from the larger bin that the grid divides. */
  divideBin(bin: number, grid: number): number;
}

export interface ListKernels {
  /** Writes a census of the bin that the grid's square stands for. */
  takeCensus(bin: number, grid: number, out: number): void;
  /**
   * Turns `count` bins into cells, from texel `firstCell` of the page, and their lists, from texel `top`. Returns the
   * new top. Bins of more than `longest` triangles are left out, and their numbers listed at `crowded`, ending in -1.
   */
  writeLists(
    bins: number,
    count: number,
    longest: number,
    page: number,
    firstCell: number,
    top: number,
    crowded: number,
  ): number;
}
