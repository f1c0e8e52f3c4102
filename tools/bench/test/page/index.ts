export * from './exact.ts';
export * from './faults.ts';
export * from './hosting.ts';
