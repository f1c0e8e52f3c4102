export { createSceneShadows } from './scene/scene-shadows.ts';
