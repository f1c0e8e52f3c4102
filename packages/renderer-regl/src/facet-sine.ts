import { cross, flattenTriples, type Triples, triangleNormal } from '@splitplane/geometry/internal';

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
  const normals = Float64Array.from(flattenTriples(mesh.normals, 'normals'));
  const triangles = mesh.indices ?? mesh.cells;
  const indices = triangles && flattenTriples(triangles, mesh.indices ? 'indices' : 'cells');
  if (normals.length !== positions.length) {
    throw new Error(
      `There are ${normals.length} normal values for ${positions.length} position values. Give one each.`,
    );
  }
  const facets: Facet[] = [];
  const corners = indices ?? new Uint32Array(positions.length / 3).map((_, i) => i);
  const facet = new Float64Array(3);
  const across = new Float64Array(3);
  for (let first = 0; first + 2 < corners.length; first += 3) {
    triangleNormal(facet, positions, 3, corners, first);
    const area = Math.hypot(...facet);
    const sines = [0, 1, 2].map((corner) => {
      const at = 3 * corners[first + corner];
      cross(across, 0, facet, 0, normals, at);
      return Math.hypot(...across) / (area * Math.hypot(normals[at], normals[at + 1], normals[at + 2]));
    });
    const sine = Math.max(...sines);
    if (Number.isFinite(sine)) facets.push({ sine, area });
  }
  return facets;
}
