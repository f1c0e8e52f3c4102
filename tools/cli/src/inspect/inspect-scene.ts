import { type Scene, type SceneObject, stageScene } from '@splitplane/assets';
import { type Bounds, measureBounds, posedPositions } from '@splitplane/assets/internal';
import { type MeshHealth, measureHealth } from '@splitplane/geometry/internal';
import { chooseViews, countParts, countTriangles, measureShadows, SCREEN } from '../measure-shadows.ts';
import { listNames } from '../terminal.ts';
import { type CostlyMesh, findCostliestMeshes } from './costliest-meshes.ts';

/** Every count includes each placement of a mesh. */
export interface Inspection extends MeshHealth {
  readonly triangles: number;
  /** Before skinning and morphing. Null when there are no triangles. */
  readonly bounds: Bounds | null;
  /** As the joints and morph weights place the triangles, before any animation. */
  readonly drawnBounds: Bounds | null;
  readonly meshes: number;
  readonly objects: number;
  readonly parts: number;
  /** Whether every caster has its parts stored. */
  readonly decomposed: boolean;
  /** Under split-plane, per view. Null when nothing casts or the scene is too large to measure quickly. */
  readonly cost: { readonly views: number; readonly silhouetteEdges: number; readonly screensFilled: number } | null;
  /** Costliest first. */
  readonly costliest: readonly CostlyMesh[];
  readonly warnings: readonly string[];
}

/** `scene` must be at rest; it is left posed. */
export function inspectScene(scene: Scene): Inspection {
  const health: MeshHealth = {
    boundaryEdges: 0,
    nonManifoldEdges: 0,
    degenerateTriangles: 0,
    shells: 0,
    closedShells: 0,
  };
  const healthOf = new Map(scene.meshes.map((mesh) => [mesh, measureHealth(mesh)]));
  for (const { mesh } of scene.objects) {
    for (const key of Object.keys(health) as (keyof MeshHealth)[]) health[key] += healthOf.get(mesh)?.[key] ?? 0;
  }
  const casters = scene.objects.filter(({ castShadow }) => castShadow);
  const triangles = countTriangles(scene);
  const bounds = measureBounds(scene.objects) ?? null;
  const deforms = scene.objects.some(({ jointMatrices, morphWeights }) => jointMatrices ?? morphWeights);
  const drawnBounds = deforms ? (measureBounds(scene.objects, posedPositions) ?? null) : bounds;
  const costliest = drawnBounds ? findCostliestMeshes(scene, drawnBounds, healthOf) : [];

  const warnings = [...scene.warnings];
  if (triangles === 0) warnings.push('The scene has no triangles, so it casts no shadow.');
  warnings.push(...warnOfSolidShadows(casters));
  return {
    triangles,
    bounds,
    drawnBounds,
    ...health,
    meshes: scene.meshes.length,
    objects: scene.objects.length,
    parts: countParts(scene),
    decomposed: casters.length > 0 && casters.every(({ mesh }) => mesh.decomposition),
    cost: casters.length > 0 ? measureCost(scene) : null,
    costliest,
    warnings,
  };
}

function measureCost(scene: Scene): Inspection['cost'] {
  const count = chooseViews(scene);
  if (count === 0) return null;
  const { views, silhouetteEdges, pixelsProcessed } = measureShadows(stageScene(scene), 'split-plane', count);
  const screens = pixelsProcessed / (SCREEN.width * SCREEN.height);
  return { views, silhouetteEdges: Math.round(silhouetteEdges), screensFilled: Number(screens.toPrecision(3)) };
}

function warnOfSolidShadows(casters: readonly SceneObject[]): string[] {
  const [masked, transparent] = ['mask', 'blend'].map((mode) => {
    const affected = casters.filter(({ mesh }) => mesh.surfaces.some(({ alphaMode }) => alphaMode === mode));
    return listNames([...new Set(affected.map(({ name }) => name))]);
  });
  return [
    masked &&
      `Alpha-masked materials cast solid shadows with volumes: ${masked}. Use algorithm 'traced' to keep their holes.`,
    transparent &&
      `Transparent materials cast solid shadows: ${transparent}. Set extras.castShadow to false on nodes that should cast none.`,
  ].filter(Boolean);
}
