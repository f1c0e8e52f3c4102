import { type Scene, stageScene } from '@splitplane/assets';
import { type Bounds, measureBounds } from '@splitplane/assets/internal';
import { type MeshHealth, measureHealth } from '@splitplane/geometry/internal';
import { chooseViews, countParts, countTriangles, measureShadows, SCREEN } from '../measure-shadows.ts';

/** Every count includes each placement of a mesh. */
export interface Inspection extends MeshHealth {
  readonly triangles: number;
  /** Null when there are no triangles. */
  readonly bounds: Bounds | null;
  readonly meshes: number;
  readonly objects: number;
  readonly parts: number;
  /** Whether every caster has its parts stored. */
  readonly decomposed: boolean;
  /** Under split-plane, per view. Null when nothing casts or the scene is too large to measure quickly. */
  readonly cost: { readonly views: number; readonly silhouetteEdges: number; readonly screensFilled: number } | null;
  readonly warnings: readonly string[];
}

const MOST_NAMES = 3;
const SEE_THROUGH = [
  [
    'mask',
    'Alpha-masked materials cast solid shadows, holes and all',
    'Model the cut-outs as geometry, or give the caster a proxy.',
  ],
  [
    'blend',
    'Transparent materials cast solid shadows',
    'Set extras.castShadow to false on nodes that should cast none.',
  ],
] as const;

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

  const warnings = [...scene.warnings];
  if (triangles === 0) warnings.push('The scene has no triangles, so it casts no shadow.');
  for (const [mode, fact, cure] of SEE_THROUGH) {
    const affected = casters.filter(({ mesh }) => mesh.surfaces.some(({ alphaMode }) => alphaMode === mode));
    const names = [...new Set(affected.map(({ name }) => `"${name}"`))];
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
    if (names.length > 0) warnings.push(`${fact}: ${names.slice(0, MOST_NAMES).join(', ')}${more}. ${cure}`);
  }
  return {
    triangles,
    bounds,
    ...health,
    meshes: scene.meshes.length,
    objects: scene.objects.length,
    parts: countParts(scene),
    decomposed: casters.length > 0 && casters.every(({ mesh }) => mesh.decomposition),
    cost: casters.length > 0 ? measureCost(scene) : null,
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
