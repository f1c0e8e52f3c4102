import {
  BOX,
  completeFrame,
  countingSort,
  innerEdgesOf,
  type Piece,
  type PreparedMesh,
  planeAt,
  triangleNormal,
} from '@splitplane/geometry/internal';

export const MOST_FLAT_CORNERS = 12;
/** A flat covers at least this share of its mesh's area. */
const LEAST_AREA = 0.02;
/** How far from one plane a flat's corners may lie, as a share of the mesh's size. */
const PLANAR = 2e-6;

/** A large convex polygon that a mesh's triangles cover exactly: a floor, a wall, the side of a crate. */
export interface Flat {
  /** x, y, z, 1 per corner, wound as the triangles are. */
  readonly corners: Float64Array;
  readonly triangles: number[];
}

const normal = new Float64Array(3);

function areaOf(mesh: PreparedMesh, t: number): number {
  triangleNormal(normal, mesh.positions, 4, mesh.triangles, 3 * t);
  return Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) / 2;
}

function liesInPlane(
  { planes, positions, triangles }: PreparedMesh,
  t: number,
  other: number,
  tolerance: number,
): boolean {
  const p = planeAt(t);
  const q = planeAt(other);
  if (planes[p] * planes[q] + planes[p + 4] * planes[q + 4] + planes[p + 8] * planes[q + 8] < 0) return false;
  for (let k = 0; k < 3; k++) {
    const v = 4 * triangles[3 * other + k];
    const height = planes[p] * positions[v] + planes[p + 4] * positions[v + 1] + planes[p + 8] * positions[v + 2];
    if (Math.abs(height + planes[p + 12]) > tolerance) return false;
  }
  return true;
}

/** The connected sets of triangles that lie in one plane with their neighbours. */
function planarRegions(mesh: PreparedMesh, piece: Piece, tolerance: number): Uint32Array[] {
  const leader = Uint32Array.from({ length: piece.triangleCount }, (_, i) => i);
  const find = (from: number): number => {
    let i = from;
    while (leader[i] !== i) i = leader[i] = leader[leader[i]];
    return i;
  };
  const [first, end] = innerEdgesOf(mesh, piece);
  for (let e = first; e < end; e++) {
    const a = mesh.edges[4 * e];
    const b = mesh.edges[4 * e + 1];
    if (liesInPlane(mesh, a, b, tolerance) || liesInPlane(mesh, b, a, tolerance)) {
      leader[find(a - piece.firstTriangle)] = find(b - piece.firstTriangle);
    }
  }
  const { starts, order } = countingSort(leader.map(find), leader.length);
  const triangles = order.map((i) => i + piece.firstTriangle);
  const regions: Uint32Array[] = [];
  for (let i = 0; i < leader.length; i++)
    if (starts[i + 1] > starts[i]) regions.push(triangles.subarray(starts[i], starts[i + 1]));
  return regions;
}

/** The triangles as one flat, if they lie in one plane and fill their convex hull (Andrew's monotone chain). */
function asFlat(mesh: PreparedMesh, triangles: number[], area: number, tolerance: number): Flat | null {
  const largest = triangles.reduce((a, b) => (areaOf(mesh, b) > areaOf(mesh, a) ? b : a));
  if (!triangles.every((t) => liesInPlane(mesh, largest, t, tolerance))) return null;
  const frame = new Float64Array(9);
  triangleNormal(frame, mesh.positions, 4, mesh.triangles, 3 * largest);
  completeFrame(frame);
  const along = (v: number, at: number): number =>
    frame[at] * mesh.positions[4 * v] +
    frame[at + 1] * mesh.positions[4 * v + 1] +
    frame[at + 2] * mesh.positions[4 * v + 2];
  const points = [...new Set(triangles.flatMap((t) => [...mesh.triangles.subarray(3 * t, 3 * t + 3)]))]
    .map((v) => ({ v, x: along(v, 3), y: along(v, 6) }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  type Corner = (typeof points)[number];
  const turn = (a: Corner, b: Corner, c: Corner): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const hull = [points, points.slice().reverse()].flatMap((row) => {
    const chain: Corner[] = [];
    for (const point of row) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
  const hullArea = hull.reduce((sum, corner, i) => sum + turn(hull[0], corner, hull[(i + 1) % hull.length]) / 2, 0);
  // Corners that rounding has left just off a straight edge are no corners.
  for (let i = hull.length - 1; i >= 0 && hull.length > 3; i--) {
    const [a, c] = [hull[(i + hull.length - 1) % hull.length], hull[(i + 1) % hull.length]];
    if (turn(a, hull[i], c) <= tolerance * Math.hypot(c.x - a.x, c.y - a.y)) hull.splice(i, 1);
  }
  if (hull.length > MOST_FLAT_CORNERS || Math.abs(hullArea - area) > 1e-7 * area) return null;
  return {
    corners: Float64Array.from(hull.flatMap(({ v }) => [...mesh.positions.subarray(4 * v, 4 * v + 4)])),
    triangles,
  };
}

/** The area that a flat of this mesh must exceed. */
export function leastFlatArea(mesh: PreparedMesh): number {
  let area = 0;
  for (let t = 0; 3 * t < mesh.triangles.length; t++) area += areaOf(mesh, t);
  return LEAST_AREA * area;
}

export function findFlats(mesh: PreparedMesh, piece: Piece, leastArea: number): Flat[] {
  const box = mesh.boxes.subarray(mesh.boxes.length - BOX);
  const length = 2 * Math.hypot(box[3], box[4], box[5]);
  const tolerance = PLANAR * length;
  return planarRegions(mesh, piece, tolerance).flatMap((region) => {
    const area = region.reduce((sum, t) => sum + areaOf(mesh, t), 0);
    if (area <= leastArea) return [];
    const whole = asFlat(mesh, [...region], area, tolerance);
    if (whole) return [whole];
    return [...region]
      .filter((t) => areaOf(mesh, t) > leastArea)
      .flatMap((t) => asFlat(mesh, [t], areaOf(mesh, t), tolerance) ?? []);
  });
}
