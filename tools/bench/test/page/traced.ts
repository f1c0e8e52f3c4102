export * from './sealed-rooms.ts';
export * from './traced-hosting.ts';
export * from './traced-pictures.ts';
