// Brute-force checks of a shadow mesh against the drawn one.
import { posePositions } from '@splitplane/geometry';
import { aimRay, createRay, rayMeetsTriangle } from '@splitplane/geometry/internal';
import { cross, dot, moved, pointAt, scaled, unit } from '../src/decompose/vector.ts';
import { squaredDistanceToTriangle } from '../src/shadow-mesh/triangle-distance.ts';

export const countOf = (mesh) => mesh.indices.length / 3;

export function posed(mesh, pose = {}) {
  const positions = new Float32Array(mesh.positions.length);
  posePositions(mesh, pose, positions);
  return { positions, indices: mesh.indices };
}

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  };
}

/** Whether a posed mesh blocks a ray. */
export function blocks({ positions, indices }, origin, direction) {
  const ray = createRay();
  ray.set([...origin, ...direction, 0, Infinity]);
  aimRay(ray);
  for (let at = 0; at < indices.length; at += 3) {
    if (rayMeetsTriangle(ray, positions, 3 * indices[at], 3 * indices[at + 1], 3 * indices[at + 2])) return true;
  }
  return false;
}

function surfacePoints({ positions, indices }, count, random) {
  return Array.from({ length: count }, () => {
    const t = Math.floor((random() * indices.length) / 3);
    const [a, b, c] = [0, 1, 2].map((k) => pointAt(positions, indices[3 * t + k]));
    const [u, v] = [random(), random()].sort();
    const [ab, ac] = [moved(b, a, -1), moved(c, a, -1)];
    return { point: moved(moved(a, ab, u), ac, v - u), normal: cross(ab, ac) };
  }).filter(({ normal }) => dot(normal, normal) > 1e-20);
}

/** The share of lit points of a posed mesh that its posed shadow mesh darkens. `side` -1 looks at the backs. */
export function stainedShare(drawn, shadow, side = 1) {
  const random = seeded(7);
  let [lit, stained] = [0, 0];
  for (const { point, normal } of surfacePoints(drawn, 600, random)) {
    const out = scaled(unit(normal), side);
    const toLight = moved(out, unit([random() - 0.5, random() - 0.5, random() - 0.5]), 0.95);
    const origin = moved(point, out, 2e-5);
    if (blocks(drawn, origin, toLight)) continue;
    lit++;
    if (blocks(shadow, origin, toLight)) stained++;
  }
  return stained / lit;
}

/** The furthest that a random point of either mesh is from the other, as a share of the first one's size. */
export function deviation(drawn, shadow) {
  function furthest(from, to) {
    const corners = Float64Array.from(Array.from(to.indices).flatMap((v) => pointAt(to.positions, v)));
    const distances = surfacePoints(from, 400, seeded(3)).map(({ point }) => {
      const place = Float64Array.from(point);
      let least = Infinity;
      for (let at = 0; at < corners.length; at += 9) {
        least = Math.min(least, squaredDistanceToTriangle(place, corners, at, least));
      }
      return Math.sqrt(least);
    });
    return Math.max(...distances);
  }
  const extents = [0, 1, 2].map((k) => {
    const values = Array.from(drawn.positions).filter((_, i) => i % 3 === k);
    return Math.max(...values) - Math.min(...values);
  });
  return Math.max(furthest(drawn, shadow), furthest(shadow, drawn)) / Math.hypot(...extents);
}
