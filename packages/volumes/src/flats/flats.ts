import { BOX, cached, countingSort, type Heap, type LoadedMesh, type Shape } from '@splitplane/geometry/internal';
import { type Piece, wholeShellsOf } from '../find-silhouettes/pieces.ts';
import { restPlanesOf } from '../find-silhouettes/planes.ts';
import { EDGE_BYTES, EDGE_TRIANGLE, EDGE_TWIN } from '../kernel/layout.ts';
import {
  areasOfTriangles,
  heightAbove,
  hullOf,
  liesInPlaneOf,
  type MeshWithPlanes,
  riseAbove,
} from './planar-triangles.ts';

export const MOST_FLAT_CORNERS = 12;
/** A flat covers at least this share of its mesh's area. */
const LEAST_AREA = 0.02;
/** How far from one plane a flat's vertices may lie, as a share of the mesh's length. */
const PLANAR = 2e-6;
/** Triangles fill their hull when the two areas differ by less than this share. */
const FILLED = 1e-7;

/** A large convex polygon that a mesh's triangles cover exactly: a floor, a wall, the side of a crate. */
export interface Flat {
  /** x, y, z, 1 per corner, wound as the triangles are. */
  readonly corners: Float64Array;
  /** How far the surface strays from one plane. */
  readonly thickness: number;
  /** The number of its shell in the mesh. */
  readonly shell: number;
  readonly isWholeShell: boolean;
  /** Whether none of its shell rises above it. */
  readonly isTopOfShell: boolean;
}

/** The connected sets of a shell's triangles that lie in one plane with their neighbours, by union and find. */
function planarRegions({ u32 }: Heap, mesh: MeshWithPlanes, shell: Piece, tolerance: number): number[][] {
  const { firstTriangle, endTriangle, innerEdges } = shell;
  const leader = Uint32Array.from({ length: endTriangle - firstTriangle }, (_, i) => i);
  const find = (from: number): number => {
    let i = from;
    while (leader[i] !== i) i = leader[i] = leader[leader[i]];
    return i;
  };
  for (let edge = innerEdges.first; edge < innerEdges.end; edge += EDGE_BYTES) {
    const a = u32[(edge + EDGE_TRIANGLE) >> 2];
    const b = u32[(edge + EDGE_TWIN) >> 2];
    if (liesInPlaneOf(mesh, a, b, tolerance) || liesInPlaneOf(mesh, b, a, tolerance)) {
      leader[find(a - firstTriangle)] = find(b - firstTriangle);
    }
  }
  const { starts, order } = countingSort(leader.map(find), leader.length);
  const regions: number[][] = [];
  for (let i = 0; i < leader.length; i++) {
    if (starts[i + 1] > starts[i])
      regions.push(Array.from(order.subarray(starts[i], starts[i + 1]), (t) => t + firstTriangle));
  }
  return regions;
}

function findFlats(loaded: LoadedMesh, heap: Heap): Flat[] {
  const mesh = { ...loaded.prepared, planes: restPlanesOf(loaded.prepared) };
  const areas = areasOfTriangles(mesh);
  const areaOf = (triangles: number[]): number => triangles.reduce((sum, t) => sum + areas[t], 0);
  const leastArea = LEAST_AREA * areas.reduce((sum, area) => sum + area, 0);
  const box = mesh.boxes.subarray(-BOX);
  const tolerance = PLANAR * 2 * Math.hypot(box[3], box[4], box[5]);

  /** The triangles as one flat, if they are large, lie in one plane and fill their convex hull. */
  function asFlat(triangles: number[], shell: Piece): Flat | null {
    const area = areaOf(triangles);
    if (area <= leastArea) return null;
    const largest = triangles.reduce((a, b) => (areas[b] > areas[a] ? b : a));
    if (!triangles.every((t) => liesInPlaneOf(mesh, largest, t, tolerance))) return null;
    const vertices = [...new Set(triangles.flatMap((t) => [...mesh.triangles.subarray(3 * t, 3 * t + 3)]))];
    const hull = hullOf(mesh, vertices, largest, tolerance);
    if (hull.vertices.length > MOST_FLAT_CORNERS || Math.abs(hull.area - area) > FILLED * area) return null;
    const rise = riseAbove(mesh, largest, shell.firstTriangle, shell.endTriangle);
    const stray = vertices.reduce((most, v) => Math.max(most, Math.abs(heightAbove(mesh, largest, v))), 0);
    const isTopOfShell = rise <= tolerance;
    return {
      corners: Float64Array.from(hull.vertices.flatMap((v) => [...mesh.positions.subarray(4 * v, 4 * v + 4)])),
      thickness: 2 * Math.max(stray, isTopOfShell ? rise : 0),
      shell: shell.shell,
      isWholeShell: triangles.length === shell.triangleCount,
      isTopOfShell,
    };
  }

  return wholeShellsOf(loaded, heap).flatMap((shell) =>
    planarRegions(heap, mesh, shell, tolerance).flatMap(
      (region) => asFlat(region, shell) ?? region.flatMap((t) => asFlat([t], shell) ?? []),
    ),
  );
}

const NO_FLATS: readonly Flat[] = [];
const flatsOfMesh = cached(findFlats);

/** Found when first asked for. A shape that has left its rest pose has none. */
export function flatsOf(heap: Heap, { mesh, deformed }: Shape): readonly Flat[] {
  return deformed ? NO_FLATS : flatsOfMesh(mesh, heap);
}
