export { posePositions } from './mesh/pose-positions.ts';
export type { Decomposition, MeshSource, PartPlane, Point, Pose } from './mesh-source.ts';
