export type { CasterOptions, LightOptions, ReceiverOptions, ShadowComponents } from './components.ts';
export { createShadowComponents } from './components.ts';
export type { ShadowStats } from './drawing.ts';
export type { Model, ModelOptions } from './models.ts';
export type { ShadowSystem, ShadowSystemOptions } from './shadow-system.ts';
export { createShadowSystem } from './shadow-system.ts';
export type { Placement, Transform, TransformAccessor, TransformComponents } from './transform.ts';
export { createTransform, readTransform } from './transform.ts';
