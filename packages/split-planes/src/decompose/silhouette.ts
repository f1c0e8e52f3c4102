import type { Point } from '@splitplane/geometry';
import { CLOSED, triangleOf } from '@splitplane/geometry/internal';
import type { Surface } from './surface.ts';

/** The uncut mesh under one light. Good until the finder's next call. */
export interface Silhouette {
  /** The triangles that cast: all of an open shell, and those of a closed one that face away from the light. */
  readonly casters: Uint32Array;
  /** Their half-edges that have a side. */
  readonly silhouette: Uint32Array;
  /** Whether the edge lies between two casters and has no side, so that a cut along it would give each of them one. */
  gainsSideIfCut(halfEdge: number): boolean;
}

// A triangle's state is a set of these bits. State 0, on a closed shell and facing the light, casts nothing. Any other
// triangle has a side on each edge where its neighbour's state differs from its own.
const AWAY = 1;
const OPEN = 2;
/** The state of the triangle that is missing beyond a boundary edge. */
const MISSING = 4;

export function createSilhouetteFinder(surface: Surface): (light: Point) => Silhouette {
  const { points, triangles, normals, twins, shellKinds, shellOfTriangle } = surface;
  const count = shellOfTriangle.length;
  const offsets = new Float32Array(count);
  const states = new Uint8Array(count + 1).fill(MISSING);
  for (let t = 0; t < count; t++) {
    for (let k = 0; k < 3; k++) offsets[t] += normals[3 * t + k] * points[3 * triangles[3 * t] + k];
    states[t] = shellKinds[shellOfTriangle[t]] & CLOSED ? 0 : OPEN;
  }
  const neighbours = twins.map((twin) => (twin < 0 ? count : triangleOf(twin)));
  const casters = new Uint32Array(count);
  const edges = new Uint32Array(twins.length);
  const gainsSideIfCut = (h: number): boolean =>
    states[triangleOf(h)] !== 0 && states[neighbours[h]] === states[triangleOf(h)];

  return ([x, y, z]) => {
    for (let t = 0; t < count; t++) {
      const height = normals[3 * t] * x + normals[3 * t + 1] * y + normals[3 * t + 2] * z - offsets[t];
      states[t] = (states[t] & OPEN) | (height < 0 ? AWAY : 0);
    }
    let casterCount = 0;
    let edgeCount = 0;
    for (let t = 0; t < count; t++) {
      if (states[t] === 0) continue;
      casters[casterCount++] = t;
      for (let h = 3 * t; h < 3 * t + 3; h++) if (states[neighbours[h]] !== states[t]) edges[edgeCount++] = h;
    }
    return { casters: casters.subarray(0, casterCount), silhouette: edges.subarray(0, edgeCount), gainsSideIfCut };
  };
}
