import type { CutOut, MeshSource } from '@splitplane/geometry';
import { type ShadowSurface, shadowMeshOf, triangleCountOf } from '@splitplane/geometry/internal';

/** A mesh, and what is known of how it is drawn. A scene's meshes have all of this. */
export interface DrawnMesh extends MeshSource {
  /** Whether the backs of its triangles are drawn too. */
  readonly doubleSided?: boolean;
  /** Its materials, which overrule `doubleSided`. */
  readonly surfaces?: readonly {
    readonly firstIndex: number;
    readonly indexCount: number;
    readonly doubleSided: boolean;
    readonly alphaMode?: 'opaque' | 'mask' | 'blend';
  }[];
}

/** Triangles of one material, counted in corners. */
export interface Run {
  readonly firstIndex: number;
  readonly indexCount: number;
  readonly doubleSided: boolean;
  /** Its UVs decide where it blocks light, so it is never simplified. */
  readonly masked: boolean;
  readonly cutOut?: CutOut;
}

/** By its run's `firstIndex`, with vertices numbered as in the whole mesh. A run without one casts as it is drawn. */
export type ShadowSurfaces = ReadonlyMap<number, ShadowSurface>;

/** Divides all of a mesh's triangles wherever a surface or a cut-out starts or ends. */
export function runsOf(mesh: DrawnMesh): Run[] {
  const { surfaces = [], cutOuts = [], doubleSided = false } = mesh;
  const end = 3 * triangleCountOf(mesh);
  const ends = [...surfaces, ...cutOuts].flatMap(({ firstIndex, indexCount }) => [firstIndex, firstIndex + indexCount]);
  const cuts = [...new Set([0, end, ...ends])].filter((at) => at % 3 === 0 && at >= 0 && at <= end);
  cuts.sort((a, b) => a - b);
  return cuts.slice(0, -1).map((at, i) => {
    const holds = (range: Pick<Run, 'firstIndex' | 'indexCount'>): boolean =>
      range.firstIndex <= at && at < range.firstIndex + range.indexCount;
    const surface = surfaces.find(holds);
    const cutOut = cutOuts.find(holds);
    return {
      firstIndex: at,
      indexCount: cuts[i + 1] - at,
      doubleSided: surface?.doubleSided ?? doubleSided,
      masked: cutOut !== undefined || (surface?.alphaMode === 'mask' && mesh.uvs !== undefined),
      cutOut,
    };
  });
}

export function cornersOf({ indices }: MeshSource, { firstIndex, indexCount }: Run): Uint32Array {
  return new Uint32Array(indexCount).map((_, i) => (indices ? indices[firstIndex + i] : firstIndex + i));
}

function asDrawn(mesh: MeshSource, run: Run): ShadowSurface {
  const corners = cornersOf(mesh, run);
  const sourceVertex = Uint32Array.from(new Set(corners));
  const placeOf = new Map(Array.from(sourceVertex, (vertex, place) => [vertex, place]));
  return {
    sourceVertex,
    positions: new Float32Array(3 * sourceVertex.length).map(
      (_, i) => mesh.positions[3 * sourceVertex[(i / 3) | 0] + (i % 3)],
    ),
    indices: corners.map((vertex) => placeOf.get(vertex) ?? 0),
  };
}

/** The whole shadow mesh, with the drawn mesh's skin, morph targets and cut-outs. */
export function joinSurfaces(mesh: DrawnMesh, lighter: ShadowSurfaces): MeshSource {
  const runs = runsOf(mesh);
  const surfaces = runs.map((run) => lighter.get(run.firstIndex) ?? asDrawn(mesh, run));
  const lengthOf = (list: keyof ShadowSurface): number => surfaces.reduce((sum, each) => sum + each[list].length, 0);
  const joined = {
    sourceVertex: new Uint32Array(lengthOf('sourceVertex')),
    positions: new Float32Array(lengthOf('positions')),
    indices: new Uint32Array(lengthOf('indices')),
  };
  const cutOuts: CutOut[] = [];
  let firstVertex = 0;
  let firstIndex = 0;
  surfaces.forEach(({ sourceVertex, positions, indices }, i) => {
    joined.sourceVertex.set(sourceVertex, firstVertex);
    joined.positions.set(positions, 3 * firstVertex);
    for (let at = 0; at < indices.length; at++) joined.indices[firstIndex + at] = firstVertex + indices[at];
    const { cutOut } = runs[i];
    if (cutOut) cutOuts.push({ ...cutOut, firstIndex, indexCount: indices.length });
    firstVertex += sourceVertex.length;
    firstIndex += indices.length;
  });
  return { ...shadowMeshOf(joined, mesh), behindDrawn: true, ...(cutOuts.length > 0 && { cutOuts }) };
}
