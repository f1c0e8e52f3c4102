// The glTF extension that holds a mesh's decomposition. docs/gltf-extension.md is its specification.
import type { Decomposition, MeshSource, PartPlane } from '@splitplane/geometry';
import { triangleCountOf } from '@splitplane/geometry/internal';
import { addBufferView, declareExtension } from '../gltf/build-gltf.ts';
import { extensionOf, follow, type GltfFile } from '../gltf/gltf.ts';
import type { SceneMesh } from '../scene.ts';
import { checksum } from './checksum.ts';
import { decodeRuns, encodeRuns } from './whole-numbers.ts';

const NAME = 'SPLITPLANE_shadow_parts';
const VERSION = 1;
const POINTS_OF_METHOD = new Map([
  ['point-camera-light', 1],
  ['point-point-light', 2],
]);

interface StoredParts {
  checksum: string;
  parts: readonly PartPlane[];
  triangleParts: number;
  weld?: number;
}

interface ShadowParts extends StoredParts {
  version: number;
  shadowMesh?: StoredParts;
}

function extensionOfMesh(file: GltfFile, index: number): Partial<ShadowParts> | null | undefined {
  return extensionOf<Partial<ShadowParts> | null>(follow(file.json.meshes, index, 'mesh'), NAME);
}

/** The decomposition stored for mesh `index`: undefined when there is none, 'stale' when it is not true of `mesh`. */
export function readShadowParts(file: GltfFile, index: number, mesh: SceneMesh): Decomposition | 'stale' | undefined {
  const stored = extensionOfMesh(file, index);
  if (stored === undefined) return undefined;
  if (Number(stored?.version) > VERSION) {
    throw new Error(
      `it has version ${stored?.version} of ${NAME}, and this Splitplane reads version ${VERSION}. Update Splitplane.`,
    );
  }
  return (stored?.version === VERSION && decodeParts(file, stored, mesh)) || 'stale';
}

/** The decomposition stored for the shadow mesh of mesh `index`, if it is true of `shadowMesh`. */
export function readShadowMeshParts(file: GltfFile, index: number, shadowMesh: MeshSource): Decomposition | undefined {
  return decodeParts(file, extensionOfMesh(file, index)?.shadowMesh ?? {}, shadowMesh);
}

function decodeParts(file: GltfFile, stored: Partial<StoredParts>, mesh: MeshSource): Decomposition | undefined {
  const { parts } = stored;
  if (!Array.isArray(parts) || !parts.every(isPlane)) return undefined;
  const partRuns = bytesOf(file, stored.triangleParts);
  const weldRuns = bytesOf(file, stored.weld);
  if (stored.checksum !== checksumOf(mesh, parts, [partRuns, weldRuns])) return undefined;
  const partOfTriangle = decodeRuns(partRuns, triangleCountOf(mesh));
  if (!partOfTriangle?.every((part) => part < parts.length)) return undefined;
  const weld = decodeRuns(weldRuns, mesh.positions.length / 3)?.map((back, vertex) => vertex - back);
  return { planes: parts, partOfTriangle, weld };
}

/** Stores the decompositions of each mesh and its shadow mesh, in place of any it had. `meshes` go by glTF index. */
export function writeShadowParts(file: GltfFile, meshes: readonly (SceneMesh | undefined)[]): void {
  const { json } = file;
  // The views of an earlier run are removed only from the end of the list, so that no other view's index changes.
  while (json.bufferViews?.at(-1)?.name === NAME) json.bufferViews.pop();
  json.meshes?.forEach((definition, index) => {
    delete definition.extensions?.[NAME];
    const mesh = meshes[index];
    const own = mesh && encodeParts(file, mesh);
    if (!own) return;
    const stored: ShadowParts = {
      version: VERSION,
      ...own,
      shadowMesh: mesh.shadowMesh && encodeParts(file, mesh.shadowMesh),
    };
    definition.extensions = { ...definition.extensions, [NAME]: stored };
    declareExtension(file, NAME);
  });
}

function encodeParts(file: GltfFile, mesh: MeshSource): StoredParts | undefined {
  if (!mesh.decomposition) return undefined;
  const { planes, partOfTriangle, weld = [] } = mesh.decomposition;
  const parts = planes.map(({ method, points }) => ({
    method,
    points: points.map((point) => point.map(shorten)),
  })) as unknown as PartPlane[];
  const partRuns = encodeRuns(partOfTriangle);
  const weldRuns = encodeRuns(Uint32Array.from(weld, (twin, vertex) => vertex - twin));
  return {
    checksum: checksumOf(mesh, parts, [partRuns, weldRuns]),
    parts,
    triangleParts: addBufferView(file, partRuns, { name: NAME }),
    weld: weldRuns.length > 0 ? addBufferView(file, weldRuns, { name: NAME }) : undefined,
  };
}

function isPlane(plane: Partial<PartPlane> | null): boolean {
  const points: unknown = plane?.points;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);
  return Array.isArray(points) && points.length === POINTS_OF_METHOD.get(plane?.method ?? '') && points.every(isPoint);
}

/** Nine digits tell all 32-bit floats apart. Adding 0 turns -0, which JSON cannot hold, into 0. */
function shorten(value: number): number {
  return Number(Math.fround(value).toPrecision(9)) + 0;
}

/** Empty where another tool has removed or compressed the view. */
function bytesOf({ json, buffers }: GltfFile, index: number | undefined): Uint8Array {
  const { buffer = -1, byteOffset = 0, byteLength = 0 } = json.bufferViews?.[index ?? -1] ?? {};
  return buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength) ?? new Uint8Array();
}

function checksumOf(mesh: MeshSource, parts: readonly PartPlane[], runs: Uint8Array[]): string {
  const { positions, indices = [], joints = [], weights = [], morphTargets = [] } = mesh;
  return checksum([
    new Float32Array(positions),
    new Uint32Array(indices),
    new Uint16Array(joints),
    ...[weights, ...morphTargets, parts.flatMap(({ points }) => points.flat())].map(
      (values) => new Float32Array(values),
    ),
    ...runs,
  ]);
}
