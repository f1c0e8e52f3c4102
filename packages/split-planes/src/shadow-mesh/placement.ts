// Where the two ends of a collapsing edge may meet. A point behind the planes of all their triangles only carves
// tetrahedra out of the solid, so the hull stays behind the drawn surface: the inner hull of Sander, Gu, Gortler,
// Hoppe and Snyder, "Silhouette Clipping" (2000).
import { BACK_DRAWN, FRONT_DRAWN, triangleNormal } from '@splitplane/geometry/internal';
import { applyMap } from './motion.ts';
import { addHalfSpace, contains, type HalfSpaces, nearestPoint } from './nearest-point.ts';
import { addPlane, QUADRIC, quadricAt, WEIGHT } from './quadric.ts';
import { LARGEST_RING, placeRing, RING_CORNERS, type Ring, type RingSource } from './ring.ts';

/** A weak pull towards the edge's middle, which decides where the planes do not. */
const PULL = 1e-3;

export interface Placement {
  /** Gathers a ring's planes in all its poses, for the calls below. */
  start(ring: Ring): void;
  /** Whether the vertex that stays may stay where it is. */
  mayStay(): boolean;
  /** Whether it lies on every plane, so that nothing is carved away. */
  isExact(): boolean;
  /** Writes the allowed point nearest to the planes. False when there is none. */
  findBest(out: Float64Array): boolean;
}

export function createPlacement(source: RingSource, barredSides: Uint8Array): Placement {
  const { points } = source.hull;
  const { rounding } = source.mesh;
  // The unknown in `region` and `quadric` is the step, at rest, from the vertex that stays to the merged one.
  const region: HalfSpaces = { values: new Float64Array(), count: 0 };
  const quadric = new Float64Array(QUADRIC);
  const scratch: HalfSpaces = { values: new Float64Array(), count: 0 };
  const corners = new Float64Array(9 * LARGEST_RING);
  const map = new Float64Array(12);
  const [normal, origin, step, noStep] = [0, 1, 2, 3].map(() => new Float64Array(3));
  let [from, into] = [0, 0];

  function addPlanes(ring: Ring, pose: number): void {
    placeRing(corners, map, source, ring, pose);
    applyMap(origin, 0, map, points, 3 * into);
    for (let i = 0; i < ring.triangles.length; i++) {
      triangleNormal(normal, corners, 3, RING_CORNERS, 3 * i);
      const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
      if (length === 0) continue;
      // The posed triangle's plane, taken back through `map` so that it limits a step made at rest.
      let [x, y, z, d] = [0, 0, 0, 0];
      for (let k = 0; k < 3; k++) {
        const component = normal[k] / length;
        x += component * map[k];
        y += component * map[3 + k];
        z += component * map[6 + k];
        d += component * (corners[9 * i + k] - origin[k]);
      }
      const sides = barredSides[ring.triangles[i]];
      if (sides & FRONT_DRAWN) addHalfSpace(region, x, y, z, d);
      if (sides & BACK_DRAWN) addHalfSpace(region, -x, -y, -z, -d);
      if (pose === 0) addPlane(quadric, 0, x, y, z, d, length);
    }
  }

  return {
    start(ring) {
      ({ from, into } = ring);
      region.count = 0;
      quadric.fill(0);
      for (const pose of ring.poses) addPlanes(ring, pose);
    },
    mayStay: () => contains(region, noStep, rounding),
    isExact: () => quadricAt(quadric, 0, 0, 0, 0) <= rounding ** 2 * quadric[WEIGHT],
    findBest(out) {
      const pull = PULL * quadric[WEIGHT];
      for (let k = 0; k < 3; k++) {
        const middle = (points[3 * from + k] - points[3 * into + k]) / 2;
        addPlane(quadric, 0, Number(k === 0), Number(k === 1), Number(k === 2), middle, pull);
      }
      nearestPoint(step, quadric, region, rounding / 4, scratch);
      for (let k = 0; k < 3; k++) {
        out[k] = Math.fround(points[3 * into + k] + step[k]);
        step[k] = out[k] - points[3 * into + k];
      }
      return contains(region, step, rounding);
    },
  };
}
