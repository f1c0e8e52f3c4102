import {
  BACK_DRAWN,
  boundsOfCorners,
  buildTopology,
  buildTree,
  createBounds,
  FRONT_DRAWN,
  fitTree,
  type Topology,
  type TriangleTree,
  triangleNormal,
  weldVertices,
} from '@splitplane/geometry/internal';
import { cornersOf, type DrawnMesh, type Run } from './runs.ts';

/** A mesh's solid triangles, welded across seams and materials. Vertices keep their numbers in the source. */
export interface WeldedMesh extends Topology {
  readonly points: Float32Array;
  /** Per triangle. */
  readonly runOfTriangle: Uint32Array;
  /** Of length 1, or 0 for a triangle without area. */
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  /** Over all the triangles, with the bounds of its nodes. */
  readonly tree: TriangleTree;
  readonly treeBounds: Float64Array;
  /** The least x, y, z, then the greatest. */
  readonly bounds: Float64Array;
  /** The diagonal of `bounds`. */
  readonly size: number;
  /** Distances below this are the rounding of 32-bit coordinates. */
  readonly rounding: number;
}

export const BOTH_DRAWN: number = FRONT_DRAWN | BACK_DRAWN;

export const cosineBetween = (normals: Float64Array, a: number, b: number): number =>
  normals[3 * a] * normals[3 * b] + normals[3 * a + 1] * normals[3 * b + 1] + normals[3 * a + 2] * normals[3 * b + 2];

export function weldMesh(mesh: DrawnMesh, runs: readonly Run[]): WeldedMesh {
  const points = Float32Array.from(mesh.positions);
  const solidCorners = runs.reduce((sum, run) => sum + (run.masked ? 0 : run.indexCount), 0);
  const indices = new Uint32Array(solidCorners);
  const runOfSource = new Uint32Array(solidCorners / 3);
  let end = 0;
  runs.forEach(({ masked, indexCount }, run) => {
    if (masked) return;
    indices.set(cornersOf(mesh, runs[run]), end);
    runOfSource.fill(run, end / 3, (end + indexCount) / 3);
    end += indexCount;
  });
  const topology = buildTopology({ positions: points, indices }, weldVertices(mesh));

  const normal = new Float64Array(3);
  const normals = new Float64Array(topology.triangles.length);
  const areas = new Float64Array(normals.length / 3).map((_, t) => {
    triangleNormal(normal, points, 3, topology.triangles, 3 * t);
    const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
    for (let k = 0; k < 3; k++) normals[3 * t + k] = normal[k] / (length || 1);
    return length / 2;
  });
  const tree = buildTree(points, 3, topology.triangles, Uint32Array.from(areas.keys()));
  const treeBounds = createBounds(tree);
  fitTree(treeBounds, tree, points, 0);
  const bounds = boundsOfCorners(points, mesh.indices ?? Uint32Array.from(topology.weld.keys()));
  return {
    ...topology,
    points,
    runOfTriangle: topology.sourceTriangle.map((t) => runOfSource[t]),
    normals,
    areas,
    tree,
    treeBounds,
    bounds,
    size: Math.hypot(bounds[3] - bounds[0], bounds[4] - bounds[1], bounds[5] - bounds[2]),
    rounding: 2 ** -22 * Math.max(...bounds.map(Math.abs)),
  };
}
