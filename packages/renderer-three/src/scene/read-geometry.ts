// From a BufferGeometry and its materials to the triangles that cast.
import type { CutOut, MeshSource } from '@splitplane/geometry';
import { decodeShadowSurface, SHADOW_MESH, shadowMeshOf } from '@splitplane/geometry/internal';
import type { BufferGeometry, Mesh, SkinnedMesh } from 'three';
import type { AlphaOf } from './alpha-images.ts';
import { type Attribute, gather, seeAttribute } from './attributes.ts';
import { type CastingMaterial, type Coverage, coverageOf, multiplyLayers, seeCoverage } from './cut-outs.ts';
import { WAYS_OUT } from './warnings.ts';
import { see, type Watch } from './watch.ts';

/** Corners of a geometry: its draw range, or one geometry of a BatchedMesh. */
export interface Span {
  readonly start: number;
  readonly count: number;
}

interface Run extends Coverage {
  readonly start: number;
  readonly end: number;
}

/** Which of a geometry's triangles cast, and how. Meshes with the same recipe share one prepared mesh. */
export interface Recipe {
  readonly geometry: BufferGeometry;
  readonly runs: readonly Run[];
  readonly isSkinned: boolean;
  /** The sides that are drawn, if a stored shadow mesh may stand in. */
  readonly storedFor: 'front' | 'both' | undefined;
}

export interface GeometryReading {
  readonly source: MeshSource;
  /** The geometry's vertex for each of the source's; undefined if new positions alone cannot bring it up to date. */
  readonly vertices?: Uint32Array | undefined;
}

const INFLUENCES = 4;
/** By the values of three.js's FrontSide, BackSide and DoubleSide. */
const STORED_FOR = ['front', undefined, 'both'] as const;
const DEFORMING_AND_UVS = ['skinIndex', 'skinWeight', 'uv', 'uv1', 'uv2', 'uv3'];

export const isSkinned = (mesh: Mesh): mesh is SkinnedMesh =>
  (mesh as SkinnedMesh).isSkinnedMesh === true && (mesh as SkinnedMesh).skeleton !== undefined;

function storedFor({ geometry, material }: Mesh): Recipe['storedFor'] {
  return geometry.userData[SHADOW_MESH] && !Array.isArray(material) ? STORED_FOR[material.side] : undefined;
}

/** Shows the watch all that `recipeOf` reads. */
export function seeRecipe(watch: Watch, mesh: Mesh, span: Span, alphaOf: AlphaOf): void {
  const { geometry, material } = mesh;
  see(watch, geometry);
  see(watch, span.start);
  see(watch, span.count === Infinity ? -1 : span.count | 0);
  see(watch, isSkinned(mesh));
  see(watch, storedFor(mesh));
  if (!Array.isArray(material)) seeCoverage(watch, material, alphaOf);
  for (let i = 0; Array.isArray(material) && i < geometry.groups.length; i++) {
    const group = geometry.groups[i];
    see(watch, group.start);
    see(watch, group.count);
    seeCoverage(watch, material[group.materialIndex ?? 0], alphaOf);
  }
}

export function recipeOf(mesh: Mesh, span: Span, alphaOf: AlphaOf): Recipe {
  const { geometry, material } = mesh;
  function runOf({ start, count }: Span, own: CastingMaterial | undefined): Run[] {
    const coverage = coverageOf(own, alphaOf);
    const end = Math.min(start + count, span.start + span.count);
    return coverage ? [{ ...coverage, start: Math.max(0, start, span.start), end }] : [];
  }
  const runs = Array.isArray(material)
    ? geometry.groups.flatMap((group) => runOf(group, material[group.materialIndex ?? 0]))
    : runOf(span, material);
  return { geometry, runs, isSkinned: isSkinned(mesh), storedFor: storedFor(mesh) };
}

/** Shows the watch every attribute that `readGeometry` may read, but the positions. */
export function seeAllButPositions(
  watch: Watch,
  { index, attributes, morphAttributes, morphTargetsRelative }: BufferGeometry,
): void {
  seeAttribute(watch, index);
  for (let i = 0; i < DEFORMING_AND_UVS.length; i++) seeAttribute(watch, attributes[DEFORMING_AND_UVS[i]]);
  const targets = morphAttributes.position;
  for (let i = 0; targets && i < targets.length; i++) seeAttribute(watch, targets[i]);
  see(watch, morphTargetsRelative);
  see(watch, attributes.position?.count);
}

function readVertices({ geometry, isSkinned }: Recipe, vertices: Uint32Array): MeshSource {
  const { attributes, morphAttributes, morphTargetsRelative } = geometry;
  const positions = gather(attributes.position, 3, vertices);
  const morphTargets = morphAttributes.position?.map((attribute: Attribute) => {
    const target = gather(attribute, 3, vertices);
    return morphTargetsRelative ? target : target.map((value, i) => value - positions[i]);
  });
  if (!isSkinned || !attributes.skinIndex) return { positions, morphTargets };
  const weights = gather(attributes.skinWeight, INFLUENCES, vertices);
  const joints = gather(attributes.skinIndex, INFLUENCES, vertices).map((joint, i) => (weights[i] ? joint : 0));
  return { positions, morphTargets, joints, weights };
}

function readStored(recipe: Recipe, report: (problem: string) => void): MeshSource | undefined {
  const { geometry, runs, storedFor } = recipe;
  const { index, attributes, userData } = geometry;
  const [run] = runs;
  if (!storedFor || !run || run.layers.length > 0) return undefined;
  if (run.start > 0 || run.end < (index ?? attributes.position).count) return undefined;
  const everyVertex = new Uint32Array(attributes.position.count).map((_, vertex) => vertex);
  const indices = index ? new Uint32Array(index.count).map((_, corner) => index.getX(corner)) : undefined;
  const drawn = { ...readVertices(recipe, everyVertex), indices };
  const surface = decodeShadowSurface(userData, drawn, storedFor === 'both');
  if (!surface && !decodeShadowSurface(userData, drawn)) {
    report(
      'has a stored shadow mesh that no longer fits it, so it casts with its own triangles. Run `splitplane decompose` again.',
    );
  }
  return surface && shadowMeshOf(surface, drawn);
}

/** Adds the run's triangles, with vertices of their own. Returns false if it left any out, as a GPU would. */
function addTriangles({ index, attributes }: BufferGeometry, run: Run, indices: number[], vertices: number[]): boolean {
  const { position } = attributes;
  const isSound = (v: number): boolean =>
    v < position.count &&
    Number.isFinite(position.getX(v) + position.getY(v) + (position.itemSize > 2 ? position.getZ(v) : 0));
  const end = Math.min(run.end, (index ?? position).count);
  const corners = new Uint32Array(Math.max(0, end - run.start)).map((_, i) =>
    index ? index.getX(run.start + i) : run.start + i,
  );
  const lowest = corners.reduce((least, vertex) => Math.min(least, vertex), position.count);
  const highest = corners.reduce((most, vertex) => Math.max(most, Math.min(vertex, position.count)), lowest);
  const placeOf = new Int32Array(highest - lowest + 1).fill(-1);
  const isUsable = (vertex: number): boolean => placeOf[vertex - lowest] >= 0 || isSound(vertex);
  let isWhole = true;
  for (let first = 0; first + 3 <= corners.length; first += 3) {
    const isDrawn = isUsable(corners[first]) && isUsable(corners[first + 1]) && isUsable(corners[first + 2]);
    isWhole &&= isDrawn;
    for (let corner = first; isDrawn && corner < first + 3; corner++) {
      const at = corners[corner] - lowest;
      if (placeOf[at] < 0) placeOf[at] = vertices.push(corners[corner]) - 1;
      indices.push(placeOf[at]);
    }
  }
  return isWhole;
}

function cutOutOf(
  { layers, cutoff }: Run,
  uvs: Float32Array,
  report: (problem: string) => void,
): Omit<CutOut, 'firstIndex' | 'indexCount'> {
  const last = layers[layers.length - 1];
  if (layers.length === 1) return { ...last, cutoff };
  if (layers[0].uv === last.uv) return { ...multiplyLayers(layers, uvs), cutoff };
  report(`is cut by both map and alphaMap on different UV channels, and its shadow by alphaMap alone. ${WAYS_OUT}`);
  return { ...last, cutoff };
}

/** `report` hears of whatever makes the shadow differ from what is drawn. */
export function readGeometry(recipe: Recipe, report: (problem: string) => void): GeometryReading {
  const stored = readStored(recipe, report);
  if (stored) return { source: stored };

  const { geometry, runs } = recipe;
  const indices: number[] = [];
  const used: number[] = [];
  const cutOuts: CutOut[] = [];
  const uvsOfRuns: { firstVertex: number; uvs: Float32Array }[] = [];
  let isWhole = true;
  for (const run of runs) {
    const firstIndex = indices.length;
    const firstVertex = used.length;
    isWhole = addTriangles(geometry, run, indices, used) && isWhole;
    const layer = run.layers.at(-1);
    if (!layer || indices.length === firstIndex) continue;
    const uvs = gather(geometry.attributes[layer.uv], 2, Uint32Array.from(used.slice(firstVertex)));
    uvsOfRuns.push({ firstVertex, uvs });
    cutOuts.push({ ...cutOutOf(run, uvs, report), firstIndex, indexCount: indices.length - firstIndex });
  }
  const vertices = Uint32Array.from(used);
  const uvs = cutOuts.length > 0 ? new Float32Array(2 * used.length) : undefined;
  for (const run of uvsOfRuns) uvs?.set(run.uvs, 2 * run.firstVertex);
  const source = { ...readVertices(recipe, vertices), indices: Uint32Array.from(indices), uvs, cutOuts };
  const hasAbsoluteTargets = source.morphTargets && !geometry.morphTargetsRelative;
  return { source, vertices: isWhole && !hasAbsoluteTargets ? vertices : undefined };
}
