/** Where in the light's grid each pixel looked. The numbers only tell one page or cell from another; 0 is nowhere. */
export interface GridReads {
  readonly pages: Uint32Array;
  /** Within its page. Of the still and the moving casters' cells, it is the smaller. */
  readonly cells: Uint32Array;
}

export const createGridReads = (pixels: number): GridReads => ({
  pages: new Uint32Array(pixels),
  cells: new Uint32Array(pixels),
});
