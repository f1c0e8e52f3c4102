export { emptyStats } from './build/job.ts';
export { createPassBuilder, type PassBuilder } from './pass-builder.ts';
export type { PassOptions } from './settings.ts';
export { identity, multiply } from './space/matrix.ts';
export type { Body, BodyOptions, StageMesh } from './stage/body.ts';
export { lightReaches } from './stage/point-query.ts';
export { createStage, type Stage } from './stage/stage.ts';
