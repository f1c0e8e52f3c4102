/** Of the last trace, over all its lights. */
export interface TracedStats {
  /** Triangles that were sorted into pages, and those pages. Both are 0 while nothing changes. */
  trianglesBuilt: number;
  pagesBuilt: number;
  /** Of the memory budget. */
  bytesUsed: number;
}
