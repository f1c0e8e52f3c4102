export * from './part-plane.ts';
export * from './plane-construction.ts';
export * from './split-test.ts';
