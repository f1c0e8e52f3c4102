export { posePositions } from './mesh/pose-positions.ts';
export type { AlphaImage, CutOut, Decomposition, MeshSource, PartPlane, Point, Pose, Wrap } from './mesh-source.ts';
