// Makes a shadow mesh by collapsing edges, as docs/decomposition.md describes. This folder uses these words:
//
//   run        a range of the drawn triangles that has one material
//   hull       the shadow mesh while it is being made, which starts as the welded mesh
//   allowance  how far the hull may be from a drawn triangle
//   sample     a point of the drawn surface, "held" by a triangle of the hull that is within its allowance
//   ring       the hull's triangles at the two ends of an edge that is to collapse
import type { MeshSource, Pose } from '@splitplane/geometry';
import { checkMeshSource, nextHalfEdge, triangleCountOf } from '@splitplane/geometry/internal';
import { findAllowances } from './allowances.ts';
import { collapseAll } from './collapse-all.ts';
import { createHull, unenclosedVertices } from './hull.ts';
import { createMotion, type Motion } from './motion.ts';
import { cornersOf, type DrawnMesh, joinSurfaces, type Run, runsOf, type ShadowSurfaces } from './runs.ts';
import { takeSamples } from './samples.ts';
import { seenSides } from './seen-sides.ts';
import { findLenders, splitHull } from './split-hull.ts';
import { type WeldedMesh, weldMesh } from './welded-mesh.ts';

export interface ShadowMeshOptions {
  /** How far the shadow mesh may lie from the drawn one, as a share of the diagonal of its bounding box. */
  readonly tolerance: number;
  /** Poses of a skinned mesh in which the shadow mesh must stay inside too. Without any, all that bends is kept. */
  readonly poses?: readonly Pose[];
}

/** Beyond this a mesh no longer looks like itself; a larger number is more likely a percentage or a distance. */
export const MOST_TOLERANCE = 0.1;
/** A second mesh costs memory, and a skinned one a second skinning, so it must save this share of the triangles. */
const LEAST_SAVING = 0.05;

export function checkTolerance(tolerance: number): void {
  if (typeof tolerance === 'number' && tolerance >= 0 && tolerance <= MOST_TOLERANCE) return;
  throw new Error(
    `tolerance is ${tolerance}. Give a share of the mesh's size from 0 to ${MOST_TOLERANCE}, such as 0.005.`,
  );
}

function checkPoses({ joints = [] }: MeshSource, poses: readonly Pose[]): void {
  const needed = 16 * Array.from(joints).reduce((most, joint) => Math.max(most, joint + 1), 0);
  for (const [i, { jointMatrices }] of poses.entries()) {
    if (!jointMatrices || (jointMatrices.length >= needed && Array.from(jointMatrices).every(Number.isFinite)))
      continue;
    throw new Error(`Pose ${i} does not fit the skin. Give ${needed} finite numbers in \`jointMatrices\`, 16 a joint.`);
  }
}

/** Borders stay, so that they meet what they met; so do cut-outs' vertices, and joints whose bending is unknown. */
function lockVertices(drawn: DrawnMesh, runs: readonly Run[], mesh: WeldedMesh, { unposedSkins }: Motion): Uint8Array {
  const locked = unenclosedVertices(mesh);
  for (const run of runs) if (run.masked) for (const vertex of cornersOf(drawn, run)) locked[mesh.weld[vertex]] = 1;
  mesh.triangles.forEach((vertex, h) => {
    const other = mesh.triangles[nextHalfEdge(h)];
    if (unposedSkins[vertex] !== unposedSkins[other]) locked[vertex] = locked[other] = 1;
  });
  return locked;
}

/** The lighter surfaces of a mesh; none when too little can be saved. */
export function simplifySurfaces(drawn: DrawnMesh, options: ShadowMeshOptions): ShadowSurfaces {
  checkTolerance(options?.tolerance);
  const { tolerance, poses = [] } = options;
  checkMeshSource(drawn);
  checkPoses(drawn, poses);
  const runs = runsOf(drawn);
  const mesh = weldMesh(drawn, runs);
  if (mesh.shellCount === 0) return new Map();

  const motion = createMotion(drawn, poses);
  const distance = tolerance * mesh.size;
  const allowances = findAllowances(mesh, seenSides(mesh, runs), distance);
  const lenderOf = findLenders(drawn, runs, mesh.weld, motion.kinds);
  const hull = createHull(mesh);
  collapseAll(
    { mesh, hull, motion, samples: takeSamples(mesh, allowances, motion) },
    {
      ...allowances,
      tolerance: distance,
      locked: lockVertices(drawn, runs, mesh, motion),
      canUse: (triangle, vertex) => lenderOf(mesh.runOfTriangle[triangle], vertex) !== undefined,
    },
  );
  if (hull.gone.reduce((sum, gone) => sum + gone, 0) < LEAST_SAVING * triangleCountOf(drawn)) return new Map();
  const surfaces = splitHull(hull, mesh, runs.length, lenderOf);
  return new Map(runs.flatMap(({ masked, firstIndex }, i) => (masked ? [] : [[firstIndex, surfaces[i]] as const])));
}

/**
 * A lighter mesh to cast in `mesh`'s place. It lies behind the drawn surface, so it does not shade it, and takes the same
 * poses. Undefined when too little can be saved. The same mesh and options always give the same result.
 */
export function createShadowMesh(mesh: DrawnMesh, options: ShadowMeshOptions): MeshSource | undefined {
  const surfaces = simplifySurfaces(mesh, options);
  return surfaces.size > 0 ? joinSurfaces(mesh, surfaces) : undefined;
}
