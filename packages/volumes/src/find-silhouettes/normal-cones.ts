import { type Cached, CLUSTER, cached, type Heap } from '@splitplane/geometry/internal';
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
import type { EdgeList } from './edge-list.ts';
import { planeAt, restPlanesOf } from './planes.ts';

/** Covers the 32-bit rounding of both the cone test and the facing test that it stands in for. */
const MARGIN = 1e-5;

/**
 * One cone per cluster, over its triangles and those across its edges, packed as kernel/layout.ts
 * says: axis a, spread s, centre c and slack r. With v = light - c, every plane's value at the light
 * lies within s |v| + r of a . v, so a cluster with |a . v| above that has no silhouette.
 */
function normalCones({ mesh, edges, clusterStarts }: EdgeList): Float32Array {
  const { positions, triangles } = mesh.prepared;
  const planes = restPlanesOf(mesh.prepared);
  const clusterCount = clusterStarts.length - 1;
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
    for (let e = clusterStarts[cluster]; e < clusterStarts[cluster + 1]; e++) {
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

/** The address of the cones of a mesh at rest. Made when first asked for, which may replace the heap's views. */
export const conesOf: Cached<EdgeList, number, Heap> = cached((edgeList, heap) => {
  const cones = heap.store(normalCones(edgeList));
  edgeList.mesh.blocks.push(cones);
  return cones;
});
