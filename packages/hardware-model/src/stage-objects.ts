import type { MeshSource } from '@splitplane/geometry';
import {
  type Body,
  cached,
  checkMeshSource,
  checkPose,
  rememberPose,
  rereadPose,
  type Stage,
  weldOf,
} from '@splitplane/geometry/internal';
import type { SimulatedObject, SimulatedScene } from './scene.ts';

/** Puts a scene's objects on a stage. Returns a function that reads their present matrices and poses. */
export function addObjects(stage: Stage, scene: SimulatedScene): () => void {
  if (!Array.isArray(scene?.objects)) {
    throw new TypeError(
      'The scene has no `objects`. Pass what `await loadScene(…)` gives, or { objects: [{ mesh, matrix }] }.',
    );
  }
  const load = cached((source: MeshSource) => {
    checkMeshSource(source);
    return stage.addMesh(source, weldOf(source));
  });

  function bodiesOf({ mesh, castShadow = true }: SimulatedObject): Body[] {
    const { surfaces, shadowMesh } = mesh;
    const proxy = castShadow ? shadowMesh : undefined;
    const doubleSided = surfaces?.every((surface) => surface.doubleSided) ?? mesh.doubleSided ?? false;
    const receives = surfaces?.length !== 0 && !mesh.cutOuts?.length;
    const own = stage.addBody(load(mesh), { casts: castShadow && !proxy, receives, doubleSided });
    if (!proxy) return [own];
    const isCovered = receives && Boolean(proxy.behindDrawn);
    return [own, stage.addBody(load(proxy), { casts: true, receives: isCovered, doubleSided })];
  }

  const placed = scene.objects.flatMap((object) =>
    bodiesOf(object).map((body) => ({ object, body, memory: rememberPose(object) })),
  );
  return () => {
    for (const { object, body, memory } of placed) {
      stage.place(body, object.matrix);
      checkPose(body.shape, object);
      if (rereadPose(memory)) stage.pose(body, object.jointMatrices || object.morphWeights ? object : null);
    }
  };
}
