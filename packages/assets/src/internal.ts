export { messageOf, namingFile } from './file-errors.ts';
export { builtInGltf } from './generated/built-in-scenes.ts';
export { writeGlb, writeGltf } from './gltf/write-gltf.ts';
export { checkLimit } from './limits.ts';
export { type Bounds, measureBounds } from './scene-bounds.ts';
