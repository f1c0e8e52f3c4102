import type { Point } from '@splitplane/geometry';
import type { PreparedMesh } from '@splitplane/geometry/internal';
import { transform } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';

/** Enough to surround a point inside a limb. */
const ANCHORS = 8;
const anchorsOfMesh = new WeakMap<PreparedMesh, Map<Point, number[]>>();

function findAnchors({ pieces, triangles, positions, centre }: PreparedMesh, part: number, point: Point): number[] {
  const vertices = new Set<number>();
  for (const { firstTriangle, triangleCount } of pieces.filter((piece) => piece.part === part)) {
    for (const v of triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount))) vertices.add(v);
  }
  const distance = (v: number): number =>
    point.reduce((sum, p, k) => sum + (positions[4 * v + k] + centre[k] - p) ** 2, 0);
  return [...vertices].sort((a, b) => distance(a) - distance(b)).slice(0, ANCHORS);
}

function anchorsOf(mesh: PreparedMesh, part: number, point: Point): number[] {
  const known = anchorsOfMesh.get(mesh) ?? new Map<Point, number[]>();
  const anchors = known.get(point) ?? findAnchors(mesh, part, point);
  anchorsOfMesh.set(mesh, known.set(point, anchors));
  return anchors;
}

/** Takes a point of the job's part to view space. In a pose it moves as the part's vertices nearest to it do. */
export function placePlanePoint(out: Float64Array, job: Job, point: Point): void {
  const { shape } = job.body;
  const { prepared } = shape.mesh;
  for (let k = 0; k < 3; k++) out[k] = point[k] - prepared.centre[k];
  out[3] = 1;
  if (shape.deformed) {
    const anchors = anchorsOf(prepared, job.piece.part, point);
    for (let i = 0; i < anchors.length; i++) {
      for (let k = 0, v = 4 * anchors[i]; k < 3; k++, v++) {
        out[k] += (job.heap.f32[(shape.positions >> 2) + v] - prepared.positions[v]) / anchors.length;
      }
    }
  }
  transform(out, 0, job.toView, out, 0);
}
