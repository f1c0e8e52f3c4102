// A plane's point follows a posed mesh as an affine combination of its part's vertices, so whatever moves, turns or
// scales them does the same to it. The weights are those of moving least squares (Schaefer, McPhail and Warren,
// "Image Deformation Using Moving Least Squares", 2006), which favour the nearest vertices.
import type { Point } from '@splitplane/geometry';
import { cross, dot, moved, scaled } from './decompose/vector.ts';

/** The nearest vertices may be one flat ring, which says nothing of a point beside it, so some from all over join them. */
const NEAREST = 8;
const SPREAD = 8;
/** As a share of the vertices' spread. It keeps the weights finite when they all lie in a plane. */
const SOFTENING = 1e-6;

/** In any pose, the point is the sum of these vertices, each times its weight. */
export interface PointWeights {
  readonly vertices: Uint32Array;
  readonly weights: Float64Array;
}

/** `candidates` are a part's vertices, at least one, and `offsetOf` gives each one's place at rest less the point's. */
export function weighVertices(candidates: readonly number[], offsetOf: (vertex: number) => Point): PointWeights {
  const sorted = candidates.map((vertex) => ({ vertex, offset: offsetOf(vertex) }));
  sorted.sort((a, b) => dot(a.offset, a.offset) - dot(b.offset, b.offset));
  const stride = Math.ceil(sorted.length / SPREAD);
  const chosen = sorted.filter((_, rank) => rank < NEAREST || rank % stride === stride - 1);

  const squares = chosen.map(({ offset }) => dot(offset, offset));
  const nearby = squares[Math.min(NEAREST, squares.length) - 1] || 1;
  const pulls = squares.map((square) => (nearby / (square + nearby)) ** 2);
  const total = pulls.reduce((sum, pull) => sum + pull);
  const sumOf = (term: (i: number) => Point): Point =>
    pulls.reduce((sum: Point, pull, i) => moved(sum, term(i), pull / total), [0, 0, 0]);
  const mean = sumOf((i) => chosen[i].offset);
  const arms = chosen.map(({ offset }) => moved(offset, mean, -1));

  // Solve covariance · lean = -mean by Cramer's rule.
  const rows = [0, 1, 2].map((k) => sumOf((i) => scaled(arms[i], arms[i][k])));
  const softening = SOFTENING * (rows[0][0] + rows[1][1] + rows[2][2]) || 1;
  const [x, y, z] = rows.map((row, k) => moved(row, [Number(k === 0), Number(k === 1), Number(k === 2)], softening));
  const cofactors = [cross(y, z), cross(z, x), cross(x, y)];
  const lean = scaled(
    [dot(cofactors[0], mean), dot(cofactors[1], mean), dot(cofactors[2], mean)],
    -1 / dot(x, cofactors[0]),
  );
  return {
    vertices: Uint32Array.from(chosen, ({ vertex }) => vertex),
    weights: Float64Array.from(pulls, (pull, i) => (pull / total) * (1 + dot(lean, arms[i]))),
  };
}
