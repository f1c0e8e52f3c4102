import { type Lookup, layout } from '@splitplane/traced';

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

/** Notes a lookup that has just read `data`. `pagesAcross` is the width of its light's faces. */
export function noteGridRead(
  out: GridReads,
  pixel: number,
  lookup: Lookup,
  data: Float32Array,
  pagesAcross: number,
): void {
  const page = lookup.firstPage + pagesAcross * Math.floor(lookup.y) + Math.floor(lookup.x);
  out.pages[pixel] = page + 1;
  let finest = 0;
  for (let layer = 0; layer < layout.LAYERS; layer++) {
    const at = layout.TEXEL * page + layout.PAGE_LAYER * layer;
    const address = data[at + layout.PAGE_ADDRESS];
    let first = address;
    let cellsAcross = 1;
    let cell = 0;
    for (let resolution = data[at + layout.PAGE_RESOLUTION]; resolution > 0; ) {
      const column = Math.floor(((lookup.x * cellsAcross) % 1) * resolution);
      const row = Math.floor(((lookup.y * cellsAcross) % 1) * resolution);
      cell = first + resolution * row + column;
      cellsAcross *= resolution;
      first = address + data[layout.TEXEL * cell + layout.CELL_START];
      resolution = data[layout.TEXEL * cell + layout.CELL_RESOLUTION];
    }
    if (cellsAcross > finest) out.cells[pixel] = cell + 1;
    finest = Math.max(finest, cellsAcross);
  }
}
