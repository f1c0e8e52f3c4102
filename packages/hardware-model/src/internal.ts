export { MAX_SIDE } from './clip.ts';
export { COUNTER_NAMES } from './framebuffer.ts';
