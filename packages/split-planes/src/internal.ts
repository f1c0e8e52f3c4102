export * from './leave-whole.ts';
export * from './part-per-shell.ts';
export * from './part-plane.ts';
export * from './plane-construction.ts';
export * from './point-weights.ts';
export { checkTolerance, MOST_TOLERANCE, simplifySurfaces } from './shadow-mesh/create-shadow-mesh.ts';
export { joinSurfaces, type ShadowSurfaces } from './shadow-mesh/runs.ts';
export * from './split-test.ts';
