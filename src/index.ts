// The everyday API. Nothing here needs regl or three at run time, so a server can import it too.
export {
  type Clip,
  cloneScene,
  listClips,
  loadScene,
  poseScene,
  readScene,
  type Scene,
} from '../packages/assets/src/index.ts';
export * from '../packages/ecs/src/index.ts';
export { type MeshSource, type Pose, posePositions } from '../packages/geometry/src/index.ts';
export * from '../packages/renderer-regl/src/index.ts';
export { ALGORITHMS, type Algorithm, type Camera } from '../packages/volumes/src/index.ts';
