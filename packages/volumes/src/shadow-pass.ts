/**
 * A shadow pass: everything a back end needs to find one light's shadows in one view, as plain data.
 *
 * Each pixel has a counter that starts at `baseCount`. The draws add to it and subtract from it, and the pixel
 * is in shadow when it ends anywhere but zero. The count means nothing on background pixels, on surfaces outside
 * the light's range or cone, or on flat surfaces turned away from the light: shading darkens those.
 *
 * Matrices are column-major. Clip space, device space (-1 to 1, z too) and pixels (from the viewport's lower left
 * corner) are OpenGL's. A pass and its arrays belong to their builder and are valid until it builds again.
 */
export interface ShadowPass {
  /** The first `drawCount` are live. Their order does not matter. */
  readonly draws: Draw[];
  drawCount: number;
  /** The count every pixel starts from: AtomicZP's blockers between light and camera. */
  baseCount: number;
  /**
   * ++ZP's one-pixel pass, or null. Run it on a 1x1 viewport of its own, with no depth buffer; what it counts
   * there is added to `baseCount`.
   */
  probe: Draw | null;
  /** The hybrid's shadow map, or null. A back end may ignore it: the draws alone are exact. */
  shadowMap: ShadowMapPlan | null;
  /** x, y, width, height in pixels. The light reaches nothing outside, so nothing there is counted or lit. */
  readonly scissor: Int32Array;
  /** `PART_STRIDE` numbers per part that a draw's `runs` name. */
  parts: Float32Array;
  partCount: number;
  /** Whether each run skips pixels whose stored depth lies outside its part's depth bounds. Only saves work. */
  depthBounds: boolean;
  /** Filled only for the debug view that was asked for: silhouettes as lines, or split planes as quads. */
  overlay: Draw | null;
  readonly stats: PassStats;
}

/** A part's split plane in device space, as P in Laine's Equations 6 to 8. */
export const PART_PLANE = 0;
/** Least and greatest device z of the part's volume. */
export const PART_DEPTH_BOUNDS = 4;
/** Left, bottom, right, top in whole pixels (right and top exclusive): all the part's draws stay inside. */
export const PART_RECTANGLE = 6;
export const PART_STRIDE = 10;

/** Homogeneous vertices. A back end that keeps a copy sends it again only when `version` changes. */
export interface VertexBuffer {
  /** x, y, z, w per vertex; w is 0 at infinity. May be longer than `vertexCount` needs. */
  positions: Float32Array;
  vertexCount: number;
  version: number;
}

/**
 * What a fragment adds to its pixel's counter. "In front" means its depth is less than the stored depth.
 *
 * | rule     | counts when  | front face | back face |
 * |----------|--------------|------------|-----------|
 * | `z-pass` | in front     | +1         | -1        | (Equation 1)
 * | `z-fail` | not in front | -1         | +1        | (Equation 2)
 * | `always` | always       | +1         | -1        |
 *
 * `split` is `z-pass` where the stored depth is less than the depth of the run's split plane, and `z-fail`
 * elsewhere (Equation 3). That choice may be made per pixel or per tile, but it must come out the same for every
 * draw of one part.
 */
export type StencilRule = 'z-pass' | 'z-fail' | 'always' | 'split';

export interface Draw {
  /** What the geometry is. For statistics and debug views; it does not change how the draw is run. */
  kind: 'sides' | 'light-cap' | 'dark-cap' | 'near-correction' | 'footprint' | 'overlay';
  buffer: VertexBuffer;
  /** In vertices. For quads both are multiples of four. */
  first: number;
  count: number;
  /** A quad is the triangles 0 1 2 and 0 2 3. Only an overlay has lines. */
  topology: 'triangles' | 'quads' | 'lines';
  /** From the buffer's space to clip space. */
  readonly matrix: Float32Array;
  /** Whether front faces run clockwise on screen. No face is ever culled. */
  clockwise: boolean;
  rule: StencilRule;
  /** How much each fragment counts. Only plain Z-pass draws have 2, which is the same as drawing them twice. */
  weight: 1 | 2;
  /** Limits the draw to the pixels where the run's split test chooses this rule. */
  region: 'everywhere' | 'z-pass' | 'z-fail';
  /** Clamp depth in place of clipping at the near and far planes. Never set unless the back end offered it. */
  depthClamp: boolean;
  /** As in `glPolygonOffset`, with a unit of 2^-24 of the depth range. */
  offsetFactor: number;
  offsetUnits: number;
  /**
   * Part, first vertex and vertex count, `runCount` times over, covering the draw's vertices in order. The parts are
   * sure to rise too only for a target that `ignoresParts`. Present whenever the draw needs a split plane or the pass
   * has depth bounds; otherwise `runCount` is 0.
   */
  runs: Int32Array;
  runCount: number;
}

/**
 * Chan and Durand's first stage. Draw the triangles, both sides, into one depth map per face. Then take each
 * pixel's surface to the first face that contains it in x and y (with w > 0), clamp its depth to just under 1,
 * and compare it with the four nearest texels. Where they agree they decide the pixel. Where they disagree, or one
 * would lie outside the map, it is a silhouette pixel. The faces hold every caster, so a surface that none contains
 * is lit. The pass's draws need only run on silhouette pixels.
 */
export interface ShadowMapPlan {
  /** Texels along a face's side. */
  size: number;
  /** 1 to 6. */
  faceCount: number;
  readonly triangles: VertexBuffer;
  /** Per face: from the triangles' space to the face's clip space. */
  readonly toFace: readonly Float32Array[];
  /** Per face: from the camera's device space to the face's clip space. */
  readonly deviceToFace: readonly Float32Array[];
  /** The polygon offset to draw the maps with. */
  offsetFactor: number;
  offsetUnits: number;
}

/** What went into a pass. A piece is a connected shell, or as much of one as lies in one part. */
export interface PassStats {
  /** Casters whose volumes were built for this pass, and casters drawn from volumes kept since an earlier one. */
  castersBuilt: number;
  castersKept: number;
  /** Pieces left out because they lie wholly in another's shadow. Whole octree cells that do are not counted. */
  piecesHidden: number;
  /** Pieces drawn only where receivers are. */
  piecesClamped: number;
  /** Pieces that took Z-fail because the chosen Z-pass correction could not be exact for them. */
  piecesOnZFail: number;
  silhouetteEdges: number;
  triangles: number;
}
