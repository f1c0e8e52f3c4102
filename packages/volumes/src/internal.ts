export { NO_STATS } from './empty-pass.ts';
export { cutPiecesOf } from './find-silhouettes/pieces.ts';
export { planeAt, planesOf, restPlanesOf } from './find-silhouettes/planes.ts';
export { createFindSilhouette, createSilhouette } from './find-silhouettes/silhouette.ts';
export { createArena } from './kernel/arena.ts';
export { FAR_HALF } from './kernel/layout.ts';
export { createPassBuilder, type PassBuilder } from './pass-builder.ts';
export type { PassOptions } from './settings.ts';
export { FINE_SUBPIXEL_BITS } from './view/view.ts';
