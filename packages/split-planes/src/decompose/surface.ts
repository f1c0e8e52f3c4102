import type { MeshSource, Point } from '@splitplane/geometry';
import { influencesOf, nextHalfEdge, type Topology, triangleNormal } from '@splitplane/geometry/internal';
import { cross, distanceBetween, dot, moved, pointAt, scaled } from './vector.ts';

/** A mesh as the heuristics see it: upright, centred, and with its bounding box just inside the unit sphere. */
export interface Surface extends Topology {
  /** x, y, z per source vertex; zeros for those no triangle uses. */
  readonly points: Float32Array;
  /** Per triangle, an outward normal twice its area long. */
  readonly normals: Float32Array;
  readonly areas: Float32Array;
  /** Per half-edge. */
  readonly edgeLengths: Float32Array;
  /** Per triangle, the joint that pulls it most; 0 without a skin. */
  readonly bones: Uint16Array;
  toRestSpace(point: Point): Point;
}

/** A transform's three axes, scaled so that their largest entry is ±1. One that squashes the mesh flat is ignored. */
function axesOf(transform: ArrayLike<number>): Point[] {
  const axes = [0, 4, 8].map((at): Point => [transform[at], transform[at + 1], transform[at + 2]]);
  const largest = Math.max(...axes.flat().map(Math.abs));
  const [x, y, z] = axes.map((axis) => scaled(axis, 1 / largest));
  if (Math.abs(dot(x, cross(y, z))) > 1e-6) return [x, y, z];
  return [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
}

function strongestJoints(mesh: MeshSource, triangles: Uint32Array): Uint16Array {
  const { joints, weights } = mesh;
  const bones = new Uint16Array(triangles.length / 3);
  if (!joints || !weights) return bones;
  const influences = influencesOf(mesh);
  const pulls = new Map<number, number>();
  return bones.map((_, t) => {
    let strongest = 0;
    pulls.clear();
    for (const v of triangles.subarray(3 * t, 3 * t + 3)) {
      for (let i = v * influences; i < (v + 1) * influences; i++) {
        const pull = (pulls.get(joints[i]) ?? 0) + weights[i];
        pulls.set(joints[i], pull);
        if (pull > (pulls.get(strongest) ?? 0)) strongest = joints[i];
      }
    }
    return strongest;
  });
}

/** Needs at least one triangle. */
export function createSurface(mesh: MeshSource, topology: Topology, transform: ArrayLike<number>): Surface {
  const { positions } = mesh;
  const { triangles } = topology;
  const [x, y, z] = axesOf(transform);
  const determinant = dot(x, cross(y, z));
  const origin = pointAt(positions, triangles[0]);
  const upright = (v: number, k: number): number =>
    x[k] * (positions[3 * v] - origin[0]) +
    y[k] * (positions[3 * v + 1] - origin[1]) +
    z[k] * (positions[3 * v + 2] - origin[2]);

  const used = new Uint8Array(positions.length / 3);
  for (const v of triangles) used[v] = 1;
  const low = [0, 0, 0];
  const high = [0, 0, 0];
  used.forEach((isUsed, v) => {
    for (let k = 0; isUsed && k < 3; k++) {
      low[k] = Math.min(low[k], upright(v, k));
      high[k] = Math.max(high[k], upright(v, k));
    }
  });
  const centre = scaled(moved(pointAt(low, 0), pointAt(high, 0), 1), 0.5);
  const radius = distanceBetween([...low, ...high], 0, 1) / 2 || 1;
  const points = new Float32Array(positions.length);
  used.forEach((isUsed, v) => {
    for (let k = 0; isUsed && k < 3; k++) points[3 * v + k] = (upright(v, k) - centre[k]) / radius;
  });

  const normal = new Float64Array(3);
  const normals = new Float32Array(triangles.length);
  const areas = new Float32Array(triangles.length / 3).map((_, t) => {
    triangleNormal(normal, points, 3, triangles, 3 * t);
    for (let k = 0; k < 3; k++) normals[3 * t + k] = normal[k] * Math.sign(determinant);
    return Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) / 2;
  });
  const edgeLengths = new Float32Array(triangles.length).map((_, h) =>
    distanceBetween(points, triangles[h], triangles[nextHalfEdge(h)]),
  );

  function toRestSpace(point: Point): Point {
    const p = moved(centre, point, radius);
    return moved(origin, [dot(p, cross(y, z)), dot(p, cross(z, x)), dot(p, cross(x, y))], 1 / determinant);
  }
  return { ...topology, points, normals, areas, edgeLengths, bones: strongestJoints(mesh, triangles), toRestSpace };
}
