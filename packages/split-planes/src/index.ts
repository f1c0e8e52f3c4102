export { DECOMPOSE_DEFAULTS, type DecomposeOptions, decompose } from './decompose/decompose.ts';
export { createShadowMesh, type ShadowMeshOptions } from './shadow-mesh/create-shadow-mesh.ts';
export type { DrawnMesh } from './shadow-mesh/runs.ts';
