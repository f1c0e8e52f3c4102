/** Where in the light's grid each pixel looked. The numbers only tell one page or cell from another; 0 is nowhere. */
export interface GridReads {
  readonly pages: Uint32Array;
  /** A pixel may read two cells, one of the still casters and one of the moving ones. This is the narrower. */
  readonly cells: Uint32Array;
}

export const createGridReads = (pixels: number): GridReads => ({
  pages: new Uint32Array(pixels),
  cells: new Uint32Array(pixels),
});
