// How far each triangle may sink into its mesh, so that thin parts stay and no crack opens.
import {
  aimRay,
  BACK_DRAWN,
  buildTree,
  createBounds,
  createRay,
  END_CORNER,
  FIRST_CORNER,
  fitTree,
  nextLeaf,
  rayMeetsTriangle,
  triangleOf,
} from '@splitplane/geometry/internal';
import { BOTH_DRAWN, type WeldedMesh } from './welded-mesh.ts';

export interface Allowances {
  /** Per triangle, the sides towards which it may not move: `FRONT_DRAWN`, `BACK_DRAWN`, or both to hold it in its plane. */
  readonly barredSides: Uint8Array;
  /** Per triangle, how far the shadow mesh may be from it. */
  readonly distances: Float64Array;
}

/** A part loses at most this share of its thickness on each side, which leaves a round bar three faces. */
const THICKNESS_SHARE = 0.3;
/** Faces nearer each other than this share of the tolerance touch. */
const TOUCHING = 0.02;
/** The cosine within which another shell's face is opposite: that shell abuts or overlaps, where others only cross. */
const OPPOSITE = -0.9;
/** A flat larger than a square of both these sides may be where the next tile meets the mesh. */
const LARGE_FLAT = { ofSize: 0.04, ofTolerance: 8 };
const COPLANAR = 1 - 1e-6;

const cosineBetween = (normals: Float64Array, a: number, b: number): number =>
  normals[3 * a] * normals[3 * b] + normals[3 * a + 1] * normals[3 * b + 1] + normals[3 * a + 2] * normals[3 * b + 2];

/** For each triangle, the distance from its middle to the nearest face behind it that looks the other way. */
function thicknesses(mesh: WeldedMesh, sides: Uint8Array, from: number, most: number): Float64Array {
  const { triangles, points, normals, shellOfTriangle } = mesh;
  const tree = buildTree(points, 3, triangles, Uint32Array.from(sides.keys()));
  const { nodes, order, corners } = tree;
  const bounds = createBounds(tree);
  fitTree(bounds, tree, points, 0);
  const ray = createRay();
  const signOf = (t: number): number => (sides[t] === BACK_DRAWN ? -1 : 1);

  /** Ends the ray from `t` at the triangle whose corners start at `i`, if it meets that and they face apart. */
  function shortenRay(t: number, i: number): void {
    const other = order[i / 3];
    const cosine = cosineBetween(normals, t, other);
    const facing = sides[other] === BOTH_DRAWN ? -Math.abs(cosine) : signOf(t) * signOf(other) * cosine;
    if (facing >= (shellOfTriangle[other] === shellOfTriangle[t] ? 0 : OPPOSITE)) return;
    if (!rayMeetsTriangle(ray, points, corners[i], corners[i + 1], corners[i + 2])) return;
    let height = 0;
    for (let k = 0; k < 3; k++) height += normals[3 * other + k] * (points[corners[i] + k] - ray[k]);
    ray[7] = height / (-signOf(t) * cosine);
  }

  return new Float64Array(sides.length).map((_, t) => {
    if (sides[t] === BOTH_DRAWN) return most;
    for (let k = 0; k < 3; k++) {
      ray[k] = 0;
      for (let h = 3 * t; h < 3 * t + 3; h++) ray[k] += points[3 * triangles[h] + k] / 3;
      ray[3 + k] = -signOf(t) * normals[3 * t + k];
    }
    ray[6] = from;
    ray[7] = most;
    aimRay(ray);
    for (let leaf = nextLeaf(tree, bounds, ray); leaf >= 0; leaf = nextLeaf(tree, bounds, ray, leaf)) {
      for (let i = nodes[leaf + FIRST_CORNER]; i < nodes[leaf + END_CORNER]; i += 3) shortenRay(t, i);
    }
    return ray[7];
  });
}

/** For each triangle, the area of the flat that it is part of. */
function flatAreas({ twins, normals, areas }: WeldedMesh): Float64Array {
  const result = new Float64Array(areas.length).fill(-1);
  for (let seed = 0; seed < areas.length; seed++) {
    if (result[seed] >= 0) continue;
    const members = [seed];
    let area = 0;
    result[seed] = 0;
    for (const t of members) {
      area += areas[t];
      for (let h = 3 * t; h < 3 * t + 3; h++) {
        const other = triangleOf(twins[h]);
        if (twins[h] < 0 || result[other] >= 0 || cosineBetween(normals, seed, other) < COPLANAR) continue;
        result[other] = 0;
        members.push(other);
      }
    }
    for (const t of members) result[t] = area;
  }
  return result;
}

function liesOnBounds({ triangles, points, bounds, rounding }: WeldedMesh, t: number): boolean {
  for (let side = 0; side < 6; side++) {
    let h = 3 * t;
    while (h < 3 * t + 3 && Math.abs(points[3 * triangles[h] + (side % 3)] - bounds[side]) <= rounding) h++;
    if (h === 3 * t + 3) return true;
  }
  return false;
}

/** `tolerance` is a distance. Faces that may touch another solid, of this mesh or the next, are held in their planes. */
export function findAllowances(mesh: WeldedMesh, seenSides: Uint8Array, tolerance: number): Allowances {
  const touching = TOUCHING * tolerance;
  const thickness = thicknesses(mesh, seenSides, -touching, tolerance / THICKNESS_SHARE);
  const flatArea = flatAreas(mesh);
  const largeFlat = Math.max(LARGE_FLAT.ofSize * mesh.size, LARGE_FLAT.ofTolerance * tolerance) ** 2;
  const mayTouch = (t: number): boolean => thickness[t] < touching || flatArea[t] > largeFlat || liesOnBounds(mesh, t);
  const barredSides = seenSides.map((sides, t) => (mayTouch(t) ? BOTH_DRAWN : sides));
  // A triangle that is held in its plane makes nothing thinner.
  const distances = thickness.map((each, t) => (barredSides[t] === BOTH_DRAWN ? tolerance : THICKNESS_SHARE * each));
  return { barredSides, distances: distances.map((distance) => Math.max(distance, mesh.rounding)) };
}
