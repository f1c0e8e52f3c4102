// How far each triangle may sink into its mesh, so that thin parts stay and no crack opens.
import {
  aimRay,
  BACK_DRAWN,
  createRay,
  END_CORNER,
  FIRST_CORNER,
  nextLeaf,
  RAY_END,
  RAY_START,
  rayMeetsTriangle,
} from '@splitplane/geometry/internal';
import { type Flat, findFlats } from './flats.ts';
import { BOTH_DRAWN, cosineBetween, type WeldedMesh } from './welded-mesh.ts';

export interface Allowances {
  /** Per triangle, the sides towards which it may not move: `FRONT_DRAWN`, `BACK_DRAWN`, or both to hold it in its plane. */
  readonly barredSides: Uint8Array;
  /** Per triangle, how far the shadow mesh may be from it. */
  readonly distances: Float64Array;
  /**
   * 1 for a triangle that seals a contact: its flat is likely to touch another solid, and is wider than the tolerance.
   * Such a flat may shrink by that much, but not give way to a gentle slope, which would open a slit.
   */
  readonly seals: Uint8Array;
}

/** A part loses at most this share of its thickness on each side, which leaves a round bar three faces. */
const THICKNESS_SHARE = 0.3;
/** Faces nearer each other than this share of the tolerance touch. */
const TOUCHING = 0.02;
/** Another shell's face limits a thickness only at a cosine below this, where it abuts rather than crosses. */
const OPPOSITE = -0.9;
/** A flat larger than a square of both these sides may be where the next tile meets the mesh. */
const LARGE_FLAT = { ofSize: 0.04, ofTolerance: 8 };
/** One larger than a square of this share of the size is likely to be, even in a mesh that is turned off its axes. */
const WHOLE_SIDE = 0.2;

/**
 * For each triangle, the distance from its middle to the nearest face behind it that looks the other way, up to `most`.
 * The search starts at the distance `from`, which is negative so that a face that just touches is found too.
 */
function thicknesses(mesh: WeldedMesh, sides: Uint8Array, from: number, most: number): Float64Array {
  const { triangles, points, normals, shellOfTriangle, tree, treeBounds } = mesh;
  const { nodes, order, corners } = tree;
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
    ray[RAY_END] = height / (-signOf(t) * cosine);
  }

  return new Float64Array(sides.length).map((_, t) => {
    if (sides[t] === BOTH_DRAWN) return most;
    for (let k = 0; k < 3; k++) {
      ray[k] = 0;
      for (let h = 3 * t; h < 3 * t + 3; h++) ray[k] += points[3 * triangles[h] + k] / 3;
      ray[3 + k] = -signOf(t) * normals[3 * t + k];
    }
    ray[RAY_START] = from;
    ray[RAY_END] = most;
    aimRay(ray);
    for (let leaf = nextLeaf(tree, treeBounds, ray); leaf >= 0; leaf = nextLeaf(tree, treeBounds, ray, leaf)) {
      for (let i = nodes[leaf + FIRST_CORNER]; i < nodes[leaf + END_CORNER]; i += 3) shortenRay(t, i);
    }
    return ray[RAY_END];
  });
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
  const flats = findFlats(mesh);
  const largeFlat = Math.max(LARGE_FLAT.ofSize * mesh.size, LARGE_FLAT.ofTolerance * tolerance) ** 2;
  const isLikelyContact = flats.map(
    ({ area }, t) => thickness[t] < touching || liesOnBounds(mesh, t) || area > (WHOLE_SIDE * mesh.size) ** 2,
  );
  // Twice its area over its perimeter is about the radius of the largest circle in a flat.
  const isWide = ({ area, perimeter }: Flat): boolean => 2 * area > tolerance * perimeter;

  const barredSides = seenSides.map((sides, t) =>
    isLikelyContact[t] || flats[t].area > largeFlat ? BOTH_DRAWN : sides,
  );
  const seals = seenSides.map((_, t) => Number(isLikelyContact[t] && isWide(flats[t])));
  // A triangle that is held in its plane makes nothing thinner.
  const distances = thickness.map((each, t) => (barredSides[t] === BOTH_DRAWN ? tolerance : THICKNESS_SHARE * each));
  return { barredSides, seals, distances: distances.map((distance) => Math.max(distance, mesh.rounding)) };
}
