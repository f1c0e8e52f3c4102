export { measureFacetSine, type ShadedMesh } from './facet-sine.ts';
export { isSoftwareDriver, SHADOW_EXTENSIONS } from './gl/extensions.ts';
export type { ReglMask } from './mask.ts';
export type { ReglRendererOptions } from './options.ts';
export { createReglRenderer, type ReglRenderer } from './renderer.ts';
export { SHADOW_GLSL } from './shadow-glsl.ts';
