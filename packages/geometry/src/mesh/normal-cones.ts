import {
  CONE_AXIS,
  CONE_CENTRE,
  CONE_PADDING,
  CONE_ROWS,
  CONE_SLACK,
  CONE_SPREAD,
  EDGE_BYTES,
  EDGE_TWIN,
} from '../kernel/layout.ts';
import { CLUSTER } from './pieces.ts';
import { triangleNormal } from './triangle.ts';

/** Where a triangle's plane starts. Planes are stored four at a time: x x x x y y y y z z z z d d d d. */
export const planeAt = (t: number): number => 4 * (t & ~3) + (t & 3);

/** Unit planes, worked out in double precision so that slivers get true ones. Triangles without area get zeros. */
export function trianglePlanes(positions: Float32Array, triangles: Uint32Array): Float32Array {
  const planes = new Float32Array((4 * triangles.length) / 3);
  const normal = new Float64Array(3);
  for (let t = 0; 3 * t < triangles.length; t++) {
    triangleNormal(normal, positions, 4, triangles, 3 * t);
    const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) || 1;
    let d = 0;
    for (let k = 0; k < 3; k++) {
      planes[planeAt(t) + 4 * k] = normal[k] / length;
      d -= (normal[k] / length) * positions[4 * triangles[3 * t] + k];
    }
    planes[planeAt(t) + 12] = d;
  }
  return planes;
}

/** Covers the 32-bit rounding of both the cone test and the facing test that it stands in for. */
const MARGIN = 1e-5;

/**
 * One cone per cluster, over its triangles and those across its edges, packed as kernel/layout.ts
 * says: axis a, spread s, centre c and slack r. With v = light - c, every plane's value at the light
 * lies within s |v| + r of a . v, so a cluster with |a . v| above that has no silhouette.
 */
export function normalCones(
  positions: Float32Array,
  triangles: Uint32Array,
  planes: Float32Array,
  edges: Uint32Array,
  clusterEdges: Uint32Array,
): Float32Array {
  const clusterCount = clusterEdges.length - 1;
  const row = clusterCount + CONE_PADDING;
  const cones = new Float32Array(CONE_ROWS * row);
  const members: number[] = [];
  const axis = new Float64Array(3);
  const centre = new Float64Array(3);
  for (let cluster = 0; cluster < clusterCount; cluster++) {
    members.length = 0;
    for (let t = CLUSTER * cluster; t < CLUSTER * (cluster + 1); t++) {
      if (triangles[3 * t] !== triangles[3 * t + 1]) members.push(t);
    }
    for (let e = clusterEdges[cluster]; e < clusterEdges[cluster + 1]; e++) {
      const twin = edges[(e * EDGE_BYTES + EDGE_TWIN) >> 2];
      if (Math.floor(twin / CLUSTER) !== cluster) members.push(twin);
    }
    axis.fill(0);
    centre.fill(0);
    for (const t of members) {
      for (let k = 0; k < 3; k++) {
        axis[k] += planes[planeAt(t) + 4 * k] / members.length;
        centre[k] += positions[4 * triangles[3 * t] + k] / members.length;
      }
    }
    let spread = 0;
    let slack = 0;
    for (const t of members) {
      const p = planeAt(t);
      const apart = (planes[p] - axis[0]) ** 2 + (planes[p + 4] - axis[1]) ** 2 + (planes[p + 8] - axis[2]) ** 2;
      const offset = planes[p] * centre[0] + planes[p + 4] * centre[1] + planes[p + 8] * centre[2] + planes[p + 12];
      spread = Math.max(spread, Math.sqrt(apart));
      slack = Math.max(slack, Math.abs(offset));
    }
    for (let k = 0; k < 3; k++) {
      cones[(CONE_AXIS + k) * row + cluster] = axis[k];
      cones[(CONE_CENTRE + k) * row + cluster] = centre[k];
    }
    cones[CONE_SPREAD * row + cluster] = spread + MARGIN;
    cones[CONE_SLACK * row + cluster] = slack + MARGIN * (slack + Math.hypot(centre[0], centre[1], centre[2]));
  }
  return cones;
}
