export * from './traced-hosting.ts';
export * from './traced-pictures.ts';
