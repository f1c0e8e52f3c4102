import type { SceneMesh, SceneObject } from '@splitplane/assets';
import type { CutOut } from '@splitplane/geometry';

/** A run of indices that is drawn in one call. */
export interface IndexRange {
  first: number;
  count: number;
  doubleSided: boolean;
  cutOut?: CutOut;
}

export interface PosedObject {
  readonly object: SceneObject;
  /** The mesh's own array, unless the object is skinned or morphed. */
  readonly positions: Float32Array;
  readonly deforms: boolean;
  readonly ranges: readonly IndexRange[];
  /** Set for a copy that is out of view, which a game would not draw. It still casts. */
  culled: boolean;
}

/** The mesh's surfaces, cut where a cut-out starts or ends, and joined where they are drawn alike. */
function rangesOf({ surfaces, cutOuts = [] }: SceneMesh): IndexRange[] {
  const ranges: IndexRange[] = [];
  for (const { firstIndex, indexCount, doubleSided } of surfaces) {
    for (let first = firstIndex, end = first; first < firstIndex + indexCount; first = end) {
      const cutOut = cutOuts.find((run) => run.firstIndex <= first && first < run.firstIndex + run.indexCount);
      const cuts = cutOuts.flatMap((run) => [run.firstIndex, run.firstIndex + run.indexCount]);
      end = Math.min(firstIndex + indexCount, ...cuts.filter((cut) => cut > first));
      const last = ranges.at(-1);
      const joins = last?.doubleSided === doubleSided && last.cutOut === cutOut && last.first + last.count === first;
      if (joins) last.count += end - first;
      else ranges.push({ first, count: end - first, doubleSided, cutOut });
    }
  }
  return ranges;
}

export function toPosedObject(object: SceneObject): PosedObject {
  const deforms = Boolean(object.jointMatrices || object.morphWeights);
  const positions = deforms ? object.mesh.positions.slice() : object.mesh.positions;
  return { object, positions, deforms, ranges: rangesOf(object.mesh), culled: false };
}
