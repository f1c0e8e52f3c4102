import { flattenTriples, type Triples } from '@splitplane/geometry/internal';

/** Each array may be flat, or nested in threes as regl takes them. */
export interface ShadedMesh {
  /** x, y, z per vertex. */
  readonly positions: Triples;
  /** x, y, z per vertex, of any length. */
  readonly normals: Triples;
  /** Three per triangle. Without them or `cells`, vertices are taken in threes. */
  readonly indices?: Triples;
  /** stack.gl's name for `indices`. */
  readonly cells?: Triples;
}

interface Facet {
  /** Of the largest angle between the facet's normal and its corners'. */
  readonly sine: number;
  readonly area: number;
}

/** sin 45°. Normals that stray further are smoothed across a crease, and hiding that would darken the whole mesh. */
const CREASE_SINE = Math.SQRT1_2;
/** Normals that stray less are flat shading, rounded perhaps to a byte each. */
const FLAT_SINE = 0.01;
/** The share of the curved area that may stray further than the result: ears, folds and poor normals. */
const ROUGH_SHARE = 0.25;
/** Curved areas smaller than this share of the mesh are not worth darkening the rest for. */
const SMALL_SHARE = 0.1;

const areaOf = (facets: Facet[]): number => facets.reduce((sum, { area }) => sum + area, 0);

/**
 * The sine of the angle by which a mesh's shading normals stray from its facets: `facetSine` for `shadowLambert`.
 * It is 0 for flat shading, and grows as a smooth mesh gets coarser. It covers three quarters of the curved area, so
 * neither flat caps nor a few creases decide it.
 */
export function measureFacetSine(mesh: ShadedMesh): number {
  const facets = measureFacets(mesh);
  const whole = areaOf(facets);
  if (areaOf(facets.filter(({ sine }) => sine > CREASE_SINE)) > whole / 2) return CREASE_SINE;
  const curved = facets.filter(({ sine }) => sine > FLAT_SINE && sine <= CREASE_SINE);
  let ignored = Math.max(ROUGH_SHARE * areaOf(curved), SMALL_SHARE * whole);
  for (const { sine, area } of facets.filter(({ sine }) => sine <= CREASE_SINE).sort((a, b) => b.sine - a.sine)) {
    ignored -= area;
    if (ignored < 0) return sine;
  }
  return 0;
}

function measureFacets(mesh: ShadedMesh): Facet[] {
  if (!mesh.normals) throw new Error('The mesh has no `normals`. Pass the vertex normals that it is shaded with.');
  const positions = flattenTriples(mesh.positions, 'positions');
  const normals = flattenTriples(mesh.normals, 'normals');
  const triangles = mesh.indices ?? mesh.cells;
  const indices = triangles && flattenTriples(triangles, mesh.indices ? 'indices' : 'cells');
  if (normals.length !== positions.length) {
    throw new Error(
      `There are ${normals.length} normal values for ${positions.length} position values. Give one each.`,
    );
  }
  const facets: Facet[] = [];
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
  return facets;
}

function cross([ax, ay, az]: number[], [bx, by, bz]: number[]): number[] {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}
