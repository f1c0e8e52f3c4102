import { cached, type Heap, type PreparedMesh, transform } from '@splitplane/geometry/internal';
import { type PointWeights, partPlane, weighVertices } from '@splitplane/split-planes/internal';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { View } from '../view/view.ts';

type Point = ArrayLike<number>;

function findWeights({ pieces, triangles, positions, centre }: PreparedMesh, part: number, point: Point): PointWeights {
  const vertices = new Set<number>();
  for (const { firstTriangle, triangleCount } of pieces.filter((piece) => piece.part === part)) {
    for (const v of triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount))) vertices.add(v);
  }
  const offset = (v: number, k: number): number => positions[4 * v + k] + centre[k] - point[k];
  return weighVertices([...vertices], (v) => [offset(v, 0), offset(v, 1), offset(v, 2)]);
}

/** Writes the split plane of a volume's part, in view space (Laine, section 4). */
export type FindPartPlane = (out: Float64Array, volume: Volume) => void;

export function createFindPartPlane(heap: Heap, view: View): FindPartPlane {
  const knownOf = cached(() => new Map<Point, PointWeights>());
  const first = new Float64Array(4);
  const second = new Float64Array(4);

  function weightsOf(mesh: PreparedMesh, part: number, point: Point): PointWeights {
    const known = knownOf(mesh);
    const weights = known.get(point) ?? findWeights(mesh, part, point);
    known.set(point, weights);
    return weights;
  }

  /** In a pose, a point moves, turns and scales with its part's vertices. */
  function placePoint(out: Float64Array, point: Point, { caster, piece }: Volume): void {
    const { shape } = caster.body;
    const { prepared } = shape.mesh;
    for (let k = 0; k < 3; k++) out[k] = shape.deformed ? 0 : point[k] - prepared.centre[k];
    out[3] = 1;
    if (shape.deformed) {
      const { vertices, weights } = weightsOf(prepared, piece.part, point);
      for (let i = 0; i < vertices.length; i++) {
        for (let k = 0; k < 3; k++) out[k] += weights[i] * heap.f32[(shape.positions >> 2) + 4 * vertices[i] + k];
      }
    }
    transform(out, 0, caster.toView, out, 0);
  }

  return (out, volume) => {
    const { parts, centre } = volume.caster.body.shape.mesh.prepared;
    const points = parts?.[volume.piece.part].points;
    placePoint(first, points?.[0] ?? centre, volume);
    if (points?.length === 2) placePoint(second, points[1], volume);
    partPlane(out, first, points?.length === 2 ? second : null, view.eye, view.light);
  };
}
