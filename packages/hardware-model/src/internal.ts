export { MAX_SIDE } from './clip.ts';
export { createDepthBuffer, drawDepth } from './depth-buffer.ts';
export { COUNTER_NAMES } from './framebuffer.ts';
export { transformPoint } from './transform.ts';
export { createRasterState, rasterize } from './triangle.ts';
