export { decomposeModel, type MeshJob } from './decompose-model.ts';
export { messageOf, namingFile } from './file-errors.ts';
export { MODEL_EXTENSIONS } from './formats/detect-format.ts';
export { builtInGltf } from './generated/built-in-scenes.ts';
export { readSourceName } from './gltf/source-name.ts';
export { writeGlb } from './gltf/write-gltf.ts';
export { checkLimit } from './limits.ts';
export { readSceneAtRest } from './read-scene.ts';
export { type Bounds, measureBounds } from './scene-bounds.ts';
