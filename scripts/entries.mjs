/** Each file of dist/ that users reach, and its source. A package that is not listed is private to the others. */
export const ENTRIES = {
  index: 'src/index.ts',
  assets: 'packages/assets/src/index.ts',
  ecs: 'packages/ecs/src/index.ts',
  geometry: 'packages/geometry/src/index.ts',
  'hardware-model': 'packages/hardware-model/src/index.ts',
  'renderer-regl': 'packages/renderer-regl/src/index.ts',
  'split-planes': 'packages/split-planes/src/index.ts',
  three: 'packages/renderer-three/src/index.ts',
  'three-webgpu': 'packages/renderer-three/src/webgpu/index.ts',
  volumes: 'packages/volumes/src/index.ts',
  cli: 'tools/cli/src/main.ts',
};
