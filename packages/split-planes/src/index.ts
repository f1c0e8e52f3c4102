export { DECOMPOSE_DEFAULTS, type DecomposeOptions, decompose } from './decompose/decompose.ts';
