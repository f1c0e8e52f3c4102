export type { AttachedShadows, AttachOptions, AttachStats } from '../scene/handle.ts';
export { attachShadows } from './attach-shadows.ts';
