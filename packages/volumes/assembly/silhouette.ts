import { dot3, splat } from '../../geometry/assembly/vector';
import {
  PLANE_GROUP_BYTES,
  PLANE_W,
  PLANE_X,
  PLANE_Y,
  PLANE_Z,
  VERTEX_W,
  VERTEX_Y,
  VERTEX_Z,
} from '../../geometry/src/kernel/layout';
import {
  BORDER_REVERSED,
  CLUSTER_FACING_BYTES,
  CLUSTER_PLANE_BYTES,
  CONE_AXIS,
  CONE_CENTRE,
  CONE_SLACK,
  CONE_SPREAD,
  EDGE_BYTES,
  EDGE_TRIANGLE,
  EDGE_TWIN,
  ENTRY_BYTES,
  INDEX_BYTES,
} from '../src/kernel/layout';

/** All ones in the lane of each of four planes that has the point in front. */
function facesPoint(group: usize, x: v128, y: v128, z: v128, w: v128): v128 {
  const along = dot3(v128.load(group, PLANE_X), v128.load(group, PLANE_Y), v128.load(group, PLANE_Z), x, y, z);
  return f32x4.gt(f32x4.add(along, f32x4.mul(v128.load(group, PLANE_W), w)), f32x4.splat(0));
}

/** Narrows sixteen such lanes to sixteen bytes. */
function classifyCluster(planes: usize, cluster: u32, x: v128, y: v128, z: v128, w: v128, facing: usize): void {
  const first = planes + cluster * CLUSTER_PLANE_BYTES;
  const a = inline.always(facesPoint(first, x, y, z, w));
  const b = inline.always(facesPoint(first + PLANE_GROUP_BYTES, x, y, z, w));
  const c = inline.always(facesPoint(first + 2 * PLANE_GROUP_BYTES, x, y, z, w));
  const d = inline.always(facesPoint(first + 3 * PLANE_GROUP_BYTES, x, y, z, w));
  const bytes = i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  v128.store(facing + cluster * CLUSTER_FACING_BYTES, v128.and(bytes, i8x16.splat(1)));
}

export function classify(planes: usize, first: u32, end: u32, point: usize, facing: usize): void {
  const x = splat(point);
  const y = splat(point + VERTEX_Y);
  const z = splat(point + VERTEX_Z);
  const w = splat(point + VERTEX_W);
  for (let cluster = first; cluster < end; cluster++) {
    inline.always(classifyCluster(planes, cluster, x, y, z, w, facing));
  }
}

export function classifyByCones(
  planes: usize,
  cones: usize,
  rowBytes: u32,
  first: u32,
  end: u32,
  point: usize,
  facing: usize,
  mixed: usize,
): u32 {
  const x = splat(point);
  const y = splat(point + VERTEX_Y);
  const z = splat(point + VERTEX_Z);
  const w = splat(point + VERTEX_W);
  let count: u32 = 0;
  for (let group = first; group < end; group += 4) {
    const column = cones + group * sizeof<f32>();
    const centre = column + rowBytes * CONE_CENTRE;
    const axis = column + rowBytes * CONE_AXIS;
    const vx = f32x4.sub(x, f32x4.mul(v128.load(centre), w));
    const vy = f32x4.sub(y, f32x4.mul(v128.load(centre + rowBytes), w));
    const vz = f32x4.sub(z, f32x4.mul(v128.load(centre + 2 * rowBytes), w));
    const along = dot3(v128.load(axis), v128.load(axis + rowBytes), v128.load(axis + 2 * rowBytes), vx, vy, vz);
    const spread = f32x4.mul(v128.load(column + rowBytes * CONE_SPREAD), f32x4.sqrt(dot3(vx, vy, vz, vx, vy, vz)));
    const slack = f32x4.mul(v128.load(column + rowBytes * CONE_SLACK), w);
    let doubts = ~i32x4.bitmask(f32x4.gt(f32x4.abs(along), f32x4.add(spread, slack)));
    let fronts = i32x4.bitmask(f32x4.gt(along, f32x4.splat(0)));
    const stop = min(group + 4, end);
    for (let cluster = group; cluster < stop; cluster++) {
      v128.store(facing + cluster * CLUSTER_FACING_BYTES, i8x16.splat(i8(fronts & 1)));
      store<u32>(mixed + count * INDEX_BYTES, cluster);
      count += doubts & 1;
      doubts >>= 1;
      fronts >>= 1;
    }
  }
  for (let i: u32 = 0; i < count; i++) {
    inline.always(classifyCluster(planes, load<u32>(mixed + i * INDEX_BYTES), x, y, z, w, facing));
  }
  return count;
}

// The scans do not branch: they write every edge, and move on only past those that belong.

export function scanEdges(first: usize, end: usize, facing: usize, out: usize): usize {
  for (let edge = first; edge < end; edge += EDGE_BYTES) {
    const lit = u32(load<u8>(facing + load<u32>(edge, EDGE_TRIANGLE)));
    store<u32>(out, edge | lit);
    out += (lit ^ u32(load<u8>(facing + load<u32>(edge, EDGE_TWIN)))) * ENTRY_BYTES;
  }
  return out;
}

export function scanClusters(edges: usize, starts: usize, mixed: usize, count: u32, facing: usize, out: usize): usize {
  for (let i: u32 = 0; i < count; i++) {
    const start = starts + load<u32>(mixed + i * INDEX_BYTES) * INDEX_BYTES;
    const first = edges + load<u32>(start) * EDGE_BYTES;
    out = inline.always(scanEdges(first, edges + load<u32>(start, INDEX_BYTES) * EDGE_BYTES, facing, out));
  }
  return out;
}

export function scanBorders(first: usize, end: usize, facing: usize, halves: u32, out: usize): usize {
  for (let edge = first; edge < end; edge += EDGE_BYTES) {
    const lit = u32(load<u8>(facing + load<u32>(edge, EDGE_TRIANGLE)));
    store<u32>(out, edge | (lit ^ load<u32>(edge, BORDER_REVERSED)));
    out += ((halves >> lit) & 1) * ENTRY_BYTES;
  }
  return out;
}
