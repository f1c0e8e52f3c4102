export type { Algorithm, Camera, Light } from './settings.ts';
export { ALGORITHMS } from './settings.ts';
export type { Draw, PassStats, ShadowMapPlan, ShadowPass, StencilRule, VertexBuffer } from './shadow-pass.ts';
export { PART_DEPTH_BOUNDS, PART_PLANE, PART_RECTANGLE, PART_STRIDE } from './shadow-pass.ts';
export type { Counter, DebugView, RendererStats, RenderTarget, ShadowRenderer } from './shadow-renderer.ts';
