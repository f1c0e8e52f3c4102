import { poseScene, type Scene, viewScene } from '@splitplane/assets';
import { createSimulator } from '@splitplane/hardware-model';
import type { Algorithm } from '@splitplane/volumes';

/** Laine's 128 by 96 tiles at a quarter of his pixels: ratios come out much the same, and sooner. */
export const SCREEN = { width: 512, height: 384, tileSize: 4 } as const;
const MOST_VIEWS = 8;
/** Large scenes get fewer views, so that measuring takes about as long for all. */
const TRIANGLE_BUDGET = 600_000;
const MOST_TRIANGLES = 5_000_000;

/** Means over the views. */
export interface ShadowCost {
  readonly views: number;
  readonly pixelsProcessed: number;
  readonly silhouetteEdges: number;
  /** Pixels processed at each pixel of the first view. */
  readonly heat: Uint32Array;
}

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

/** Runs one algorithm in the hardware model at `count` moments along a staged scene's camera and light path. */
export function measureShadows(scene: Scene, algorithm: Algorithm, count: number): ShadowCost {
  const views = scene.duration > 0 ? count : 1;
  const simulator = createSimulator(scene, SCREEN);
  const cost = { views, pixelsProcessed: 0, silhouetteEdges: 0, heat: new Uint32Array(SCREEN.width * SCREEN.height) };
  try {
    for (let view = 0; view < views; view++) {
      poseScene(scene, (view * scene.duration) / views);
      const { camera, light } = viewScene(scene, SCREEN.width / SCREEN.height);
      simulator.setView(camera, light);
      const { counters, stats, perPixel } = simulator.run({ algorithm });
      cost.pixelsProcessed += counters.pixelsProcessed / views;
      cost.silhouetteEdges += stats.silhouetteEdges / views;
      if (view === 0) cost.heat.set(perPixel.pixelsProcessed);
    }
    return cost;
  } finally {
    simulator.dispose();
  }
}
