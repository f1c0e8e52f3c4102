import type { Body, Stage } from '@splitplane/geometry/internal';
import {
  BOX,
  createSilhouette,
  type Heap,
  identity,
  type Matrix,
  type Piece,
  type Silhouette,
  WINDOW_BYTES,
} from '@splitplane/geometry/internal';
import type { PassOptions } from '../settings.ts';
import type { PassStats, ShadowPass } from '../shadow-pass.ts';
import { createRoutes, type Routes } from './routes.ts';
import { createStream, type Stream } from './stream.ts';
import { createView, type View } from './view.ts';

/** The inputs, scratch and outputs of building one pass, and how far the walk over its casters has come. */
export interface Job {
  readonly stage: Stage;
  readonly heap: Heap;
  readonly view: View;
  options: PassOptions;
  cull: boolean;
  /** Whether volumes must hold for any camera that is clear of them, so as to be kept. */
  forAnyCamera: boolean;

  readonly pass: ShadowPass;
  readonly routes: Routes;
  readonly silhouette: Silhouette;
  /** Polygons on their way to being clipped or examined. */
  readonly scratch: Stream;
  /** The address of the kernels' two matrices, followed by the eye in the shape's space. */
  readonly matrices: number;
  /** The address of the kernels' window. */
  readonly window: number;

  body: Body;
  /** From the body's shape to view space, and the same for the far ends of its volume. */
  readonly toView: Matrix;
  readonly toFarEnd: Matrix;
  /** Whether `toView` and `toFarEnd` are the matrices that the kernels hold. */
  loaded: boolean;
  /** In view space. */
  readonly bodyBox: Float64Array;
  /** In the shape's space. `nearBox` is set only when `bodyShadowsNearBox`. */
  readonly light: Float64Array;
  readonly nearBox: Float64Array;
  bodyShadowsNearBox: boolean;

  /** Which of the shell's triangles cast. */
  halves: number;
  /** Which of its light caps a ray from the camera can cross before it meets a surface. */
  seenThrough: 'none' | 'undrawn' | 'all';

  piece: Piece;
  /** In view space. */
  readonly pieceBox: Float64Array;
}

export const emptyStats = (): PassStats => ({
  castersBuilt: 0,
  castersKept: 0,
  piecesHidden: 0,
  piecesClamped: 0,
  piecesOnZFail: 0,
  silhouetteEdges: 0,
  triangles: 0,
});

export function createJob(stage: Stage): Job {
  return {
    stage,
    heap: stage.heap,
    view: createView(),
    options: { algorithm: 'auto' },
    cull: false,
    forAnyCamera: false,
    pass: {
      draws: [],
      drawCount: 0,
      baseCount: 0,
      probe: null,
      shadowMap: null,
      scissor: new Int32Array(4),
      parts: new Float32Array(0),
      partCount: 0,
      depthBounds: false,
      overlay: null,
      stats: emptyStats(),
    },
    routes: createRoutes(),
    silhouette: createSilhouette(stage.heap),
    scratch: createStream({ kind: 'overlay', topology: 'triangles', rule: 'always' }, false),
    matrices: stage.heap.allocate(144),
    window: stage.heap.allocate(WINDOW_BYTES),
    // The walk sets the body and the piece before anything reads them.
    body: null as unknown as Body,
    toView: identity(),
    toFarEnd: identity(),
    loaded: false,
    bodyBox: new Float64Array(BOX),
    light: new Float64Array(4),
    nearBox: new Float64Array(BOX),
    bodyShadowsNearBox: false,
    halves: 0,
    seenThrough: 'all',
    piece: null as unknown as Piece,
    pieceBox: new Float64Array(BOX),
  };
}
