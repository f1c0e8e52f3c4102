/** The work of one frame of `traced`. */
export interface TracedCounters {
  /** Pixels that read the grid: all of the scene's, but for those beyond the light's reach or the grid's edge. */
  pixelsLookedUp: number;
  /** Those of them that their cell found surely lit or surely dark. */
  pixelsDecidedByCell: number;
  /** Summed over the other pixels. */
  triangleTests: number;
  /** The most for one pixel. */
  worstTests: number;
  /** The sum if every pixel looked up waited for the slowest of its tile, as a GPU's threads do. */
  lockstepTests: number;
  /** Texels of the grid and its triangles, 16 bytes each. */
  texelsRead: number;
  /** Triangles that the CPU sorted into pages. */
  trianglesBuilt: number;
  /** The size of both textures. */
  bytesHeld: number;
  /** Their rows that changed since the frame before. */
  bytesUploaded: number;
}

export const noTracedWork = (): TracedCounters => ({
  pixelsLookedUp: 0,
  pixelsDecidedByCell: 0,
  triangleTests: 0,
  worstTests: 0,
  lockstepTests: 0,
  texelsRead: 0,
  trianglesBuilt: 0,
  bytesHeld: 0,
  bytesUploaded: 0,
});
