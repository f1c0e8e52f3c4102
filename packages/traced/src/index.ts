export * as layout from './layout.ts';
export * from './limits.ts';
export { type GlslOptions, lookupGlsl } from './lookup/glsl.ts';
export { createLookup, type Lookup, lookUp } from './lookup/look-up.ts';
export * from './lookup/tolerances.ts';
export { type DataTexture, takeChangedRows } from './memory/data-texture.ts';
export type { TracedStats } from './stats.ts';
export { checkMemoryBudget, createTracer, type TracedData, type Tracer, type TracerOptions } from './tracer.ts';
