import type { Scene, SceneMesh, SceneObject } from '@splitplane/assets';
import {
  type Bounds,
  listNames,
  measureBounds,
  measureNodeBounds,
  messageOf,
  posedPositions,
} from '@splitplane/assets/internal';
import { type MeshHealth, measureHealth } from '@splitplane/geometry/internal';
import { countParts, countTriangles } from '../count-scene.ts';
import { type CostlyMesh, findCostliestMeshes } from './costliest-meshes.ts';
import { type Cost, measureCost } from './measure-cost.ts';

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
  /** Null when nothing casts, the scene is too large to measure quickly, or its camera or light is unusable. */
  readonly cost: Cost | null;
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
  const bounds = measureNodeBounds(scene) ?? null;
  const deforms = scene.objects.some(({ jointMatrices, morphWeights }) => jointMatrices ?? morphWeights);
  const drawnBounds = deforms ? (measureBounds(scene.objects, posedPositions) ?? null) : bounds;
  const costliest = drawnBounds ? findCostliestMeshes(scene, drawnBounds, healthOf) : [];

  const warnings = [...scene.warnings];
  if (triangles === 0) warnings.push('The scene has no triangles, so it casts no shadow.');
  warnings.push(...warnOfSolidShadows(casters));
  let cost: Cost | null = null;
  try {
    if (casters.length > 0) cost = measureCost(scene);
  } catch (error) {
    warnings.push(`The cost is not measured. ${messageOf(error)}`);
  }
  return {
    triangles,
    bounds,
    drawnBounds,
    ...health,
    meshes: scene.meshes.length,
    objects: scene.objects.length,
    parts: countParts(scene),
    decomposed: casters.length > 0 && casters.every(({ mesh }) => mesh.decomposition),
    cost,
    costliest,
    warnings,
  };
}

function warnOfSolidShadows(casters: readonly SceneObject[]): string[] {
  const namesOf = (isAffected: (mesh: SceneMesh) => unknown): string =>
    listNames([...new Set(casters.filter(({ mesh }) => isAffected(mesh)).map(({ name }) => name))]);
  const masked = namesOf(({ cutOuts }) => cutOuts);
  const transparent = namesOf(({ surfaces }) => surfaces.some(({ alphaMode }) => alphaMode === 'blend'));
  return [
    masked &&
      `Alpha-masked materials cast solid shadows with volumes: ${masked}. Use algorithm 'traced' to keep their holes.`,
    transparent &&
      `Transparent materials cast solid shadows: ${transparent}. Set extras.castShadow to false on nodes that should cast none.`,
  ].filter(Boolean);
}
