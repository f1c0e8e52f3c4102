export type { Decomposition, MeshSource, PartPlane, Point, Pose } from './mesh-source.ts';
