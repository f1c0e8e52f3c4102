import type { Scene } from '@splitplane/assets';

/** Laine's 128 by 96 tiles at a quarter of his pixels: ratios come out much the same, and sooner. */
export const SCREEN = { width: 512, height: 384, tileSize: 4 } as const;
const MOST_VIEWS = 8;
/** Large scenes get fewer views, so that measuring takes about as long for all. */
const TRIANGLE_BUDGET = 600_000;
const MOST_TRIANGLES = 5_000_000;

export function countTriangles(scene: Scene): number {
  return scene.objects.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0);
}

/** Counts every placement of a mesh that casts. */
export function countParts(scene: Scene): number {
  return scene.objects.reduce(
    (sum, { mesh, castShadow }) =>
      sum + (castShadow ? ((mesh.shadowMesh ?? mesh).decomposition?.planes.length ?? 1) : 0),
    0,
  );
}

/** How many views to measure a staged scene from, unless the user says; 0 when it is too large to measure quickly. */
export function chooseViews(scene: Scene): number {
  const triangles = countTriangles(scene);
  return triangles > MOST_TRIANGLES ? 0 : Math.max(1, Math.min(Math.floor(TRIANGLE_BUDGET / triangles), MOST_VIEWS));
}
