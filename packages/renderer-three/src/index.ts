export type { AttachedShadows, AttachOptions, AttachStats } from './scene/handle.ts';
export { attachShadows } from './webgl/attach-shadows.ts';
