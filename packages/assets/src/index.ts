export { BUILT_IN_SCENES, type BuiltInSceneName, builtInScene } from './generated/built-in-scenes.ts';
export { loadScene } from './load-scene.ts';
export { poseScene } from './pose-scene.ts';
export type { ReadOptions } from './read-model.ts';
export { readScene } from './read-scene.ts';
export type { Scene, SceneCamera, SceneLight, SceneMesh, SceneObject, Surface } from './scene.ts';
export { stageScene } from './stage-scene.ts';
export { type SceneView, viewScene } from './view-scene.ts';
