// Turn every casting triangle away from the light and add up their edges, with sign. What does not cancel is the
// silhouette. It is a boundary, and a boundary is always closed, so this holds for any soup and any cut.
import { CLUSTER, createBlock, type Shape, VERTEX_BYTES } from '@splitplane/geometry/internal';
import type { Arena } from '../kernel/arena.ts';
import {
  BOTH_HALVES,
  CLUSTER_FACING_BYTES,
  CONE_PADDING,
  EDGE_HIGHER,
  EDGE_LOWER,
  ENTRY_BYTES,
  INDEX_BYTES,
  REVERSED,
} from '../kernel/layout.ts';
import { flagAtLamp, scanAroundLamp } from './at-lamp.ts';
import { clusterCountOf } from './edge-list.ts';
import { conesOf } from './normal-cones.ts';
import type { Piece } from './pieces.ts';
import { planesOf } from './planes.ts';

/** Below this many clusters, cones settle too few to pay for themselves. */
const FEWEST_CLUSTERS_FOR_CONES = 48;

export interface Silhouette {
  /** The address of a flag for each of the mesh's triangles. The piece's are 1 facing the light, 0 or `AT_LAMP`. */
  facing: number;
  /** The address of `edgeCount` entries. */
  entries: number;
  edgeCount: number;
  /** The list starts with this many edges, and then the same ones again. */
  doubledCount: number;
}

export const createSilhouette = (): Silhouette => ({ facing: 0, entries: 0, edgeCount: 0, doubledCount: 0 });

/** The vertex that an entry's edge starts from or, with `flip` 1, ends at. */
export function vertexOfEntry(u32: Uint32Array, { entries }: Silhouette, index: number, flip: number): number {
  const entry = u32[(entries + index * ENTRY_BYTES) >> 2];
  return u32[((entry & ~REVERSED) + ((entry ^ flip) & REVERSED ? EDGE_HIGHER : EDGE_LOWER)) >> 2];
}

/**
 * `light` is homogeneous, in the shape's space. Triangles that meet `lampBox` are left out, and both halves must then
 * cast. What `out` points to is valid until the next call.
 */
export type FindSilhouette = (
  out: Silhouette,
  shape: Shape,
  piece: Piece,
  light: Float64Array,
  halves: number,
  lampBox?: Float64Array | null,
) => void;

export function createFindSilhouette(arena: Arena): FindSilhouette {
  const { heap } = arena;
  const point = arena.allocate(VERTEX_BYTES);
  // The kernels write one entry past the end of a list.
  const room = { facing: createBlock(), mixed: createBlock(), entries: createBlock() };

  /** Sets the facing flags, lists the inner edges where they change, and returns where that list ends. */
  function scanInnerEdges(shape: Shape, piece: Piece, facing: number, entries: number): number {
    const { mesh, deformed } = shape;
    const { firstCluster, endCluster, edgeList, innerEdges } = piece;
    const cones =
      deformed || endCluster - firstCluster < FEWEST_CLUSTERS_FOR_CONES ? undefined : conesOf(edgeList, heap);
    const planes = planesOf(shape, heap);
    const mixed = arena.reserve(room.mixed, (endCluster + 1) * INDEX_BYTES);
    const kernels = arena.kernels();
    if (cones === undefined) {
      kernels.classify(planes, firstCluster, endCluster, point, facing);
      return kernels.scanEdges(innerEdges.first, innerEdges.end, facing, entries);
    }
    const rowBytes = 4 * (clusterCountOf(mesh.prepared) + CONE_PADDING);
    const count = kernels.classifyByCones(planes, cones, rowBytes, firstCluster, endCluster, point, facing, mixed);
    return kernels.scanClusters(edgeList.edgesAddress, edgeList.clusterStartsAddress, mixed, count, facing, entries);
  }

  return (out, shape, piece, light, halves, lampBox) => {
    const { borders, endCluster } = piece;
    const facing = arena.reserve(room.facing, endCluster * CLUSTER_FACING_BYTES);
    const entries = arena.reserve(room.entries, (3 * CLUSTER * endCluster + 1) * ENTRY_BYTES);
    for (let k = 0; k < 4; k++) heap.f32[(point >> 2) + k] = light[k];
    let end = scanInnerEdges(shape, piece, facing, entries);
    const touchesLamp = lampBox && flagAtLamp(heap, facing, shape, piece, lampBox);
    if (touchesLamp) end = scanAroundLamp(heap, facing, piece, entries);
    // When both halves cast, two casting triangles fold over each such edge, and each is bounded by it.
    const doubledBytes = halves === BOTH_HALVES && !touchesLamp ? end - entries : 0;
    if (doubledBytes > 0) heap.u8.copyWithin(end, entries, end);
    end += doubledBytes;
    if (borders.first < borders.end) end = arena.kernels().scanBorders(borders.first, borders.end, facing, halves, end);
    out.facing = facing;
    out.entries = entries;
    out.doubledCount = (doubledBytes / ENTRY_BYTES) | 0;
    out.edgeCount = ((end - entries) / ENTRY_BYTES) | 0;
  };
}
