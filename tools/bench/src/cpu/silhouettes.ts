import type { MeshSource } from '@splitplane/geometry';
import { createHeap, loadMesh } from '@splitplane/geometry/internal';
import {
  createArena,
  createFindSilhouette,
  createSilhouette,
  cutPiecesOf,
  FAR_HALF,
  planeAt,
  planesOf,
  restPlanesOf,
} from '@splitplane/volumes/internal';
import { type Figure, race } from './timing.ts';

const LIGHTS = 16;

/** The SIMD kernels against the plain loops one would write: packed planes, no needless rounding, no branches. */
export function measureSilhouettes(source: MeshSource): Figure[] {
  const heap = createHeap();
  if (!heap.simd) throw new Error('This Node has no WebAssembly SIMD. Use Node 20 or later.');
  const shape = loadMesh(heap, source);
  const { boxes } = shape.mesh.prepared;
  const packed = restPlanesOf(shape.mesh.prepared);
  const stored = planesOf(shape, heap);
  const arena = createArena(heap);
  const findSilhouette = createFindSilhouette(arena);
  const silhouette = createSilhouette();
  const pieces = cutPiecesOf(shape.mesh, heap);
  const { edges, clusterStarts } = pieces[0].edgeList;
  const clusters = clusterStarts.length - 1;
  const point = arena.allocate(16);
  const planes = packed.map((_, i) => packed[planeAt(i >> 2) + 4 * (i & 3)]);
  const facing = new Uint8Array(planes.length / 4);
  const pairs = new Uint32Array(2 * clusterStarts[clusters]).map((_, i) => edges[4 * (i >> 1) + (i & 1)]);
  const found = new Uint32Array(pairs.length);
  const reach = 4 * Math.hypot(...boxes.subarray(-9));
  const lights = Array.from({ length: LIGHTS }, (_, i) =>
    Float64Array.of(reach * Math.cos(2.4 * i), reach * (i / LIGHTS - 0.4), reach * Math.sin(2.4 * i), 1),
  );

  function scalarFacing(light: Float64Array): void {
    const [x, y, z] = light;
    for (let t = 0, p = 0; t < facing.length; t++, p += 4) {
      facing[t] = +(planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3] > 0);
    }
  }
  function scalarSilhouette(light: Float64Array): void {
    scalarFacing(light);
    for (let e = 0, count = 0; e < pairs.length; e += 2) {
      const lit = facing[pairs[e]];
      if (lit !== facing[pairs[e + 1]]) found[count++] = e + lit;
    }
  }
  function simdSilhouette(light: Float64Array): void {
    for (const piece of pieces) findSilhouette(silhouette, shape, piece, light, FAR_HALF);
  }
  function simdFacing(light: Float64Array): void {
    heap.f32.set(light, point / 4);
    arena.kernels().classify(stored, 0, clusters, point, silhouette.facing);
  }

  const contenders = [simdSilhouette, scalarSilhouette, simdFacing, scalarFacing];
  const times = race(
    contenders.map((contender) => () => lights.forEach(contender)),
    25,
  );
  const perTriangle = (ms: number): number => (1e6 * ms) / LIGHTS / facing.length;
  return [
    { name: 'facing test, SIMD', value: perTriangle(times[2]), unit: 'ns a triangle' },
    { name: 'facing test, scalar over SIMD', value: times[3] / times[2], unit: 'x' },
    { name: 'silhouette, SIMD and cones', value: perTriangle(times[0]), unit: 'ns a triangle' },
    { name: 'silhouette, flat scalar scan over that', value: times[1] / times[0], unit: 'x' },
  ];
}
