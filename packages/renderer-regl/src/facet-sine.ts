export interface ShadedMesh {
  /** x, y, z per vertex. */
  readonly positions: ArrayLike<number>;
  /** x, y, z per vertex, of any length. */
  readonly normals: ArrayLike<number>;
  /** Three per triangle. Without them, vertices are taken in threes. */
  readonly indices?: ArrayLike<number>;
}

/** sin 45°. Normals that stray further are smoothed across a crease, and hiding that would darken the whole mesh. */
const MOST_SINE = Math.SQRT1_2;
/** The share of a mesh's area that may stray further than the result, so that a few slivers do not decide it. */
const IGNORED_AREA = 0.02;

/**
 * The sine of the angle by which a mesh's shading normals stray from its facets: `facetSine` for `shadowLambert`.
 * It is 0 for flat shading, and grows as a smooth mesh gets coarser.
 */
export function measureFacetSine({ positions, normals, indices }: ShadedMesh): number {
  if (normals.length !== positions.length) {
    throw new Error(
      `There are ${normals.length} normal values for ${positions.length} position values. Give one each.`,
    );
  }
  const facets: { sine: number; area: number }[] = [];
  const cornerCount = indices ? indices.length : positions.length / 3;
  for (let corner = 0; corner + 2 < cornerCount; corner += 3) {
    const [a, b, c] = [corner, corner + 1, corner + 2].map((i) => 3 * (indices ? indices[i] : i));
    const edge = (to: number) => [0, 1, 2].map((k) => positions[to + k] - positions[a + k]);
    const facet = cross(edge(b), edge(c));
    const area = Math.hypot(...facet);
    const sines = [a, b, c].map((at) => {
      const normal = [normals[at], normals[at + 1], normals[at + 2]];
      return Math.hypot(...cross(facet, normal)) / (area * Math.hypot(...normal));
    });
    const sine = Math.max(...sines);
    if (Number.isFinite(sine)) facets.push({ sine, area });
  }
  let ignored = IGNORED_AREA * facets.reduce((sum, { area }) => sum + area, 0);
  for (const { sine, area } of facets.sort((a, b) => b.sine - a.sine)) {
    ignored -= area;
    if (ignored < 0) return Math.min(sine, MOST_SINE);
  }
  return 0;
}

function cross([ax, ay, az]: number[], [bx, by, bz]: number[]): number[] {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}
