import type { MeshSource } from '@splitplane/geometry';

/** A torus of radius 0.5 and 2 x `rings` x `sides` triangles, with bumps `roughness` of its thickness high. */
export function createTorus(rings: number, sides: number, roughness: number): MeshSource {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0; ring < rings; ring++) {
    for (let side = 0; side < sides; side++) {
      const u = (2 * Math.PI * ring) / rings;
      const v = (2 * Math.PI * side) / sides;
      const thickness = 0.15 * (1 + roughness * Math.sin(9 * u) * Math.sin(5 * v));
      const radius = 0.35 + thickness * Math.cos(v);
      positions.push(radius * Math.cos(u), radius * Math.sin(u), thickness * Math.sin(v));
      const at = (r: number, s: number): number => ((ring + r) % rings) * sides + ((side + s) % sides);
      indices.push(at(0, 0), at(1, 0), at(1, 1), at(0, 0), at(1, 1), at(0, 1));
    }
  }
  return { positions, indices };
}
