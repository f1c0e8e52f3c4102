// Every way to a shadow pays for each triangle that casts, so meshes are ranked by those.
import type { Scene, SceneMesh, SceneObject } from '@splitplane/assets';
import { type Bounds, measureBounds, posedPositions } from '@splitplane/assets/internal';
import { type MeshHealth, triangleCountOf } from '@splitplane/geometry/internal';
import { vec3 } from 'gl-matrix';

export interface CostlyMesh {
  readonly name: string;
  /** Those that cast. */
  readonly placements: number;
  /** Of its shadow mesh if it has one, in all those placements. */
  readonly triangles: number;
  /** Of all the triangles that cast. */
  readonly share: number;
  /** Sentences. Empty when there is nothing to gain. */
  readonly advice: readonly string[];
}

/** What the reader calls a mesh without a name. Its node may have one. */
const UNNAMED = /^mesh \d+$/;
const MOST_MESHES = 5;
/** A mesh with a smaller share is not worth anyone's time. */
const LEAST_SHARE = 0.02;
/** A mesh with fewer triangles has little to lose to a shadow mesh. */
const DENSE = 300;
/** A mesh this much smaller than the scene, and placed this often, is clutter. */
const CLUTTER = { size: 0.01, placements: 20 };
/** Ground is at most this high for its width. */
const FLAT = 0.002;

export function findCostliestMeshes(
  scene: Scene,
  sceneBounds: Bounds,
  healthOf: ReadonlyMap<SceneMesh, MeshHealth>,
): CostlyMesh[] {
  const castersOf = new Map(scene.meshes.map((mesh): [SceneMesh, SceneObject[]] => [mesh, []]));
  for (const object of scene.objects) if (object.castShadow) castersOf.get(object.mesh)?.push(object);
  const costs = [...castersOf].map(([mesh, casters]) => {
    return { mesh, casters, triangles: casters.length * triangleCountOf(mesh.shadowMesh ?? mesh) };
  });
  const total = costs.reduce((sum, { triangles }) => sum + triangles, 0);
  return costs
    .filter(({ triangles }) => triangles > 0)
    .sort((a, b) => b.triangles - a.triangles)
    .filter(({ triangles }, rank) => rank === 0 || (rank < MOST_MESHES && triangles >= LEAST_SHARE * total))
    .map(({ mesh, casters, triangles }) => ({
      name: UNNAMED.test(mesh.name) ? casters[0].name : mesh.name,
      placements: casters.length,
      triangles,
      share: triangles / total,
      advice: advise(mesh, casters, sceneBounds, healthOf.get(mesh)),
    }));
}

function advise(mesh: SceneMesh, casters: SceneObject[], scene: Bounds, health: MeshHealth | undefined): string[] {
  const own = measureBounds(casters.slice(0, 1), posedPositions) ?? scene;
  if (isGround(measureBounds(casters, posedPositions) ?? scene, scene)) {
    return ['It is flat, with nothing below it: give it castShadow: false.'];
  }
  const isCutOut = mesh.cutOuts !== undefined;
  const isClutter = casters.length >= CLUTTER.placements && sizeOf(own) < CLUTTER.size * sizeOf(scene);
  const isOpen = health !== undefined && health.boundaryEdges > triangleCountOf(mesh) / 2;
  // Leaf cards have no triangle to spare.
  const isDense = triangleCountOf(mesh.shadowMesh ?? mesh) >= DENSE && !(isOpen && isCutOut);
  return [
    isCutOut && "It has cut-outs: use algorithm 'traced', as volumes cast them solid.",
    mesh.surfaces.every(({ alphaMode }) => alphaMode === 'blend') &&
      'It is transparent and casts a solid shadow: give it castShadow: false.',
    isClutter && 'It is small and placed often: try castShadow: false.',
    isDense && !mesh.shadowMesh && 'Give it a shadow mesh: splitplane decompose --tolerance 0.005.',
    isDense && !mesh.shadowMesh && mesh.decomposition && 'If that has left it as it is, try a larger share.',
    isDense && mesh.shadowMesh && 'It has a shadow mesh. A larger --tolerance may make that lighter.',
    isOpen && !isCutOut && "It is mostly loose sheets, whose every rim draws a volume's side: try algorithm 'traced'.",
  ].filter((sentence) => typeof sentence === 'string');
}

const sizeOf = ({ min, max }: Bounds): number => vec3.distance(min, max);

/** Whether a box is flat and level, and lies at the bottom of the scene. In glTF, y is up. */
function isGround(box: Bounds, scene: Bounds): boolean {
  const width = Math.min(box.max[0] - box.min[0], box.max[2] - box.min[2]);
  return width >= sizeOf(scene) / 4 && box.max[1] - scene.min[1] <= FLAT * width && scene.max[1] > box.max[1];
}
