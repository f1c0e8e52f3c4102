export { emptyStats } from './build/job.ts';
export { createPassBuilder, type PassBuilder } from './pass-builder.ts';
export type { PassOptions } from './settings.ts';
