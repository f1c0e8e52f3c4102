import {
  completeFrame,
  PLANE_W,
  PLANE_X,
  PLANE_Y,
  PLANE_Z,
  type PreparedMesh,
  triangleNormal,
} from '@splitplane/geometry/internal';
import { planeAt } from '../find-silhouettes/planes.ts';

/** A mesh with its triangles' planes at rest. */
export interface MeshWithPlanes extends PreparedMesh {
  readonly planes: Float32Array;
}

/** A plane's numbers lie this many floats from its start. */
const X = PLANE_X / 4;
const Y = PLANE_Y / 4;
const Z = PLANE_Z / 4;
const W = PLANE_W / 4;

export function areasOfTriangles({ positions, triangles }: PreparedMesh): Float64Array {
  const normal = new Float64Array(3);
  return new Float64Array(triangles.length / 3).map((_, t) => {
    triangleNormal(normal, positions, 4, triangles, 3 * t);
    return Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) / 2;
  });
}

/** Of a vertex, above a triangle's plane. */
export function heightAbove({ planes, positions }: MeshWithPlanes, t: number, vertex: number): number {
  const p = planeAt(t);
  const v = 4 * vertex;
  return (
    planes[p + X] * positions[v] + planes[p + Y] * positions[v + 1] + planes[p + Z] * positions[v + 2] + planes[p + W]
  );
}

/** The greatest height, above the plane of `t`, of the triangles from `first` up to `end`. */
export function riseAbove(mesh: MeshWithPlanes, t: number, first: number, end: number): number {
  const { triangles } = mesh;
  let rise = 0;
  for (let i = 3 * first; i < 3 * end; i += 3) {
    const isCollapsed = triangles[i] === triangles[i + 1];
    for (let k = 0; k < 3 && !isCollapsed; k++) rise = Math.max(rise, heightAbove(mesh, t, triangles[i + k]));
  }
  return rise;
}

/** Whether the other triangle lies in the plane of `t`, and faces the same way. */
export function liesInPlaneOf(mesh: MeshWithPlanes, t: number, other: number, tolerance: number): boolean {
  const { planes, triangles } = mesh;
  const p = planeAt(t);
  const q = planeAt(other);
  if (planes[p + X] * planes[q + X] + planes[p + Y] * planes[q + Y] + planes[p + Z] * planes[q + Z] <= 0) return false;
  for (let k = 0; k < 3; k++) if (Math.abs(heightAbove(mesh, t, triangles[3 * other + k])) > tolerance) return false;
  return true;
}

interface Corner {
  readonly vertex: number;
  readonly x: number;
  readonly y: number;
}

/** Twice the signed area of a triangle. */
const turn = (a: Corner, b: Corner, c: Corner): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Half of Andrew's monotone chain: the hull's corners on the right of sorted points, but for the last. */
function chainOf(points: Corner[]): Corner[] {
  const chain: Corner[] = [];
  for (const point of points) {
    while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
    chain.push(point);
  }
  return chain.slice(0, -1);
}

/** The convex hull of vertices in the plane of `t`, wound as that is. */
export function hullOf(
  { positions, triangles }: PreparedMesh,
  vertices: number[],
  t: number,
  tolerance: number,
): { vertices: number[]; area: number } {
  const frame = new Float64Array(9);
  triangleNormal(frame, positions, 4, triangles, 3 * t);
  completeFrame(frame);
  const along = (v: number, at: number): number =>
    frame[at] * positions[4 * v] + frame[at + 1] * positions[4 * v + 1] + frame[at + 2] * positions[4 * v + 2];
  const points = vertices
    .map((vertex) => ({ vertex, x: along(vertex, 3), y: along(vertex, 6) }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const hull = [...chainOf(points), ...chainOf(points.reverse())];
  const area = hull.reduce((sum, corner, i) => sum + turn(hull[0], corner, hull[(i + 1) % hull.length]) / 2, 0);
  // Corners that rounding has left just off a straight edge are no corners.
  for (let i = hull.length - 1; i >= 0 && hull.length > 3; i--) {
    const [a, c] = [hull[(i + hull.length - 1) % hull.length], hull[(i + 1) % hull.length]];
    if (turn(a, hull[i], c) <= tolerance * Math.hypot(c.x - a.x, c.y - a.y)) hull.splice(i, 1);
  }
  return { vertices: hull.map(({ vertex }) => vertex), area };
}
