export * from './part-per-shell.ts';
export * from './part-plane.ts';
export * from './plane-construction.ts';
export * from './split-test.ts';
